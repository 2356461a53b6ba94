"""The whole chain on Delft alone, under current practice: each stage's time, and the time with outputs."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path

import numpy as np
from delft import delft_chain, delft_footprints, reading_seconds, run_chain
from measure import data, peak_megabytes, report, seconds, two_cores

from headless import start_qgis
from heliotect.core.base.progress import Progress
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings


def measure(footprints: Path | None, reading: float, target: float) -> None:
    folder, calls = data("delft/lidar"), [time.perf_counter()]
    result = delft_chain(
        RooftopSettings(rules=Rules.CURRENT_PRACTICE),
        footprints=footprints and delft_footprints(),
        with_rectangles=False,
        progress=Progress(lambda _: calls.append(time.perf_counter())),
    )
    whole, panels = time.perf_counter() - calls[0], sum(building.panels for building in result.buildings)
    print(f"Delft {'with' if footprints else 'without'} footprints: {panels:,} panels")
    for stage, taken in result.district.seconds.items():
        report(f"  {stage}", taken, "s")
    report("  the whole chain", whole, "s")
    report("  the whole chain, in laspy's readings", whole / reading, "times", at_most=target)
    report("  longest wait for a cancel", np.diff(calls).max(), "s", at_most=1)
    with tempfile.TemporaryDirectory() as name:
        written = seconds(lambda: run_chain(folder, Path(name), FOOTPRINTS=footprints), 1)
    report("  through QGIS, with the outputs written", written / reading, "times")


if __name__ == "__main__":
    two_cores()
    start_qgis()
    reading = reading_seconds(data("delft/lidar"), 5)
    report("laspy reads the two files", reading, "s")
    measure(None, reading, 40)
    measure(data("delft/footprints.sqlite"), reading, 20)
    report("Peak memory, with QGIS", peak_megabytes(), "MB", at_most=1000)
