"""The chain on Delft repeated to 0.4 and to 4 km², through QGIS, with the dialog's outputs written.

There are no footprints, so every building of the cloud is outlined and gets its panels.
"""

from __future__ import annotations

import json
import subprocess
import sys
import tempfile
from pathlib import Path

import laspy
import numpy as np
from measure import Stopwatch, data, peak_megabytes, report

from helpers.data import DELFT_GHI

STEP_M = np.array([265, 230])
# Columns and rows of copies, each 0.061 km².
SMALL, LARGE = (7, 1), (11, 6)
FILES = {
    "PANELS": "p.gpkg",
    "BUILDINGS": "b.gpkg",
    "PLANES": "l.gpkg",
    "IRRADIATION": "i.tif",
    "REPORT": "r.html",
}


def repeat(folder: Path, columns: int, rows: int) -> None:
    """Each copy is the same file with another offset, so nothing is compressed again."""
    for path in data("delft/lidar").iterdir():
        content = bytearray(path.read_bytes())
        with laspy.open(path) as reader:
            header = reader.header
        for column, row in np.ndindex(columns, rows):
            x, y = STEP_M * (column, row)
            (x0, y0, z0), low, high = header.offsets, header.mins, header.maxs
            moved = [x0 + x, y0 + y, z0, high[0] + x, low[0] + x, high[1] + y, low[1] + y]
            content[155:211] = np.array(moved, "<f8").tobytes()
            (folder / f"{column}_{row}_{path.name}").write_bytes(content)


def measure_one(columns: int, rows: int) -> None:
    """In a process of its own, so that the peak is this run's."""
    from headless import start_qgis

    start_qgis()
    from helpers.qgis_io import Log, run

    with tempfile.TemporaryDirectory() as name:
        folder, log = Path(name), Log()
        repeat(folder, columns, rows)
        outputs = {key: folder / file for key, file in FILES.items()}
        watch = Stopwatch()
        log.isCanceled = watch.look
        found = run(
            "rooftoppotential",
            log,
            POINT_CLOUD=folder,
            CRS="EPSG:28992",
            MONTHLY_GHI=list(DELFT_GHI),
            **outputs,
        )
        figures = {"s": watch.seconds, "mb": peak_megabytes(), "wait": watch.wait, "place": watch.place}
    print(json.dumps({**figures, "panels": found["PANEL_COUNT"]}))


def main() -> None:
    data("delft/lidar")
    per_km2 = []
    for size in (SMALL, LARGE):
        printed = subprocess.run(
            [sys.executable, __file__, *map(str, size)], stdout=subprocess.PIPE, check=True
        )
        found, km2 = json.loads(printed.stdout.splitlines()[-1]), np.prod(size) * np.prod(STEP_M) / 1e6
        per_km2.append(found["s"] / km2)
        print(f"{km2:.2f} km²: {found['panels']:,} panels in {found['s']:.0f} s")
        report("  time for a km²", per_km2[-1] / 60, "min", at_most=5)
        report("  peak memory", found["mb"], "MB", at_most=2000)
        report(f"  longest wait for a cancel, at {found['place']}", found["wait"], "s", at_most=1)
    report("Ten times the area takes", 10 * per_km2[1] / per_km2[0], "times as long", at_most=12)


if __name__ == "__main__":
    measure_one(*map(int, sys.argv[1:])) if sys.argv[1:] else main()
