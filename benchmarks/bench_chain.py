"""The whole rooftop chain on Delft, at 0.5 m: each stage's time, the peak memory, and how soon it cancels."""

from __future__ import annotations

import time

import laspy
import numpy as np
from delft import delft_chain, delft_footprints
from measure import data, peak_megabytes, report, seconds

from heliotect.core.base.progress import Progress


def main() -> None:
    folder = data("delft/lidar")
    reading = seconds(lambda: [laspy.read(path) for path in folder.iterdir()], repeats=5)
    report("laspy reads the two files", reading, "s")
    for label, footprints in (("with footprints", delft_footprints()), ("without footprints", None)):
        calls: list[float] = []
        start = time.perf_counter()
        result = delft_chain(
            folder, footprints, Progress(lambda _, calls=calls: calls.append(time.perf_counter()))
        )
        whole = time.perf_counter() - start
        print(f"Delft {label}: {sum(building.panels for building in result.buildings):,} panels")
        for stage, taken in result.district.seconds.items():
            report(f"  {stage}", taken, "s")
        report("  the whole chain", whole, "s")
        report("  the whole chain, in laspy's readings", whole / reading, "times", at_most=100)
        report("  longest wait for a cancel", np.diff([start, *calls]).max(), "s", at_most=1)
    report("Peak memory", peak_megabytes(), "MB", at_most=1000)


if __name__ == "__main__":
    main()
