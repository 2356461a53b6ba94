"""The chain on Delft repeated to 0.37 and to 3.7 km², through QGIS, with the dialog's outputs written.

There are no footprints, so every building of the cloud is outlined and gets its panels.
`--small` leaves out the larger area.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
from delft import STEP_M, panels_digest, reading_seconds, repeat, run_chain
from measure import Stopwatch, family_megabytes, report, two_cores

# Columns and rows of copies.
SMALL, LARGE = (3, 2), (10, 6)


def measure_here(cloud: Path, workers: int) -> None:
    from headless import start_qgis

    start_qgis()
    from helpers.qgis_io import Log

    log, watch = Log(), Stopwatch()
    log.isCanceled = watch.look
    found = run_chain(cloud, cloud.parent, log, WORKERS=workers)
    figures = {"s": watch.seconds, "wait": watch.wait, "place": watch.place, "panels": found["PANEL_COUNT"]}
    print(json.dumps({**figures, "digest": panels_digest(cloud.parent)}))


def measure(cloud: Path, size: tuple[int, int], workers: int) -> dict[str, Any]:
    """In a process of its own, which starts as cold as a user's first run."""
    command, megabytes = [sys.executable, __file__, "--here", str(cloud), str(workers)], 0.0
    with tempfile.TemporaryFile("w+") as printed, subprocess.Popen(command, stdout=printed) as process:
        while process.poll() is None:
            megabytes = max(megabytes, family_megabytes(process.pid))
            time.sleep(0.1)
        printed.seek(0)
        found = json.loads(printed.read().splitlines()[-1])
    km2 = np.prod(size) * np.prod(STEP_M) / 1e6
    print(f"{km2:.2f} km², WORKERS={workers}: {found['panels']:,} panels in {found['s']:.1f} s")
    report("  time for a km²", found["s"] / km2, "s")
    report("  peak memory of all processes together", megabytes, "MB", at_most=1500)
    report(f"  longest wait for a cancel, at {found['place']}", found["wait"], "s", at_most=1)
    return {**found, "per_km2": found["s"] / km2}


def main(folder: Path) -> None:
    cloud = repeat(folder / "small", *SMALL)
    reading = reading_seconds(cloud, 3)
    report("laspy reads the smaller area", reading, "s")
    runs = [measure(cloud, SMALL, workers) for workers in (2, 1, 2, 1)]
    two, one = (min(runs[first::2], key=lambda run: run["s"]) for first in (0, 1))
    report("Two workers, in laspy's readings", two["s"] / reading, "times", at_most=25)
    report("Two workers, faster than one", one["s"] / two["s"], "times", at_least=1.7)
    report("They give the same panels (1 is yes)", one["digest"] == two["digest"], "", at_least=1)
    if "--small" not in sys.argv:
        large = measure(repeat(folder / "large", *LARGE), LARGE, 2)
        report("At ten times the area, a km² takes", large["per_km2"] / two["per_km2"], "times", at_most=1.15)


if __name__ == "__main__":
    two_cores()
    if "--here" in sys.argv:
        measure_here(Path(sys.argv[-2]), int(sys.argv[-1]))
    else:
        with tempfile.TemporaryDirectory() as name:
            main(Path(name))
