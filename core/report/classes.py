"""The limits of the coloured classes that layers and the solar map share."""

from __future__ import annotations

import numpy as np

from ..base.numbers import ticks

EVEN_CLASSES = 8
QUANTILE_CLASSES = 5
# The percentiles that an even scale spans, so that a few odd values do not flatten it.
SPAN = (2, 98)


def class_limits(values: np.ndarray, by_quantiles: bool) -> list[float]:
    """The least value, round limits in rising order, and the greatest value."""
    low, high = float(values.min()), float(values.max())
    if by_quantiles:
        quantiles = np.quantile(values, np.linspace(0, 1, QUANTILE_CLASSES + 1)[1:-1])
        inner = sorted({float(f"{value:.2g}") for value in quantiles})
    else:
        start, end = np.percentile(values, SPAN)
        inner = ticks(float(start), float(end), EVEN_CLASSES)[1:-1]
    margin = (high - low) / 1e4 + abs(high) / 1e6
    return [low, *(limit for limit in inner if low + margin < limit < high - margin), high]
