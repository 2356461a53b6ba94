"""The real sites and reference results, which live beside the checkout and may be absent."""

from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
SHARED = ROOT.parent / "shared"

DELFT_GHI = (0.64, 1.36, 2.48, 3.43, 4.81, 4.93, 4.93, 4.07, 2.72, 1.55, 0.82, 0.46)
VALENCIA_GHI = (2.77, 3.53, 4.77, 5.41, 6.82, 7.48, 7.43, 6.46, 4.71, 3.70, 2.53, 2.20)
VALENCIA_TEMPERATURE = (11.0, 10.3, 14.0, 15.8, 19.4, 23.5, 27.2, 26.7, 23.4, 19.0, 14.4, 12.3)


def shared(relative):
    """A path under the reference data; the test is skipped where it is absent."""
    path = SHARED / "data" / relative
    if not path.exists():
        pytest.skip("the real sites and reference files are not in a folder `shared` beside this checkout")
    return path
