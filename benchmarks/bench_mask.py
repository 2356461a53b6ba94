"""The colour mask: speed and memory through QGIS, and accuracy on Montpellier.

The large photo repeats Montpellier's real one, mirrored, so it has a real photo's texture. A side in
pixels may be given in place of 20000. Memory is that of the whole process, QGIS included.
"""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import shapely
import shapely.affinity
from measure import data, peak_megabytes, report, seconds
from osgeo import gdal

from headless import start_qgis
from helpers.photos import CHIMNEYS, PALE_ROOF, PHOTO_BOX
from helpers.qgis_io import Log, memory_layer, rows, run

PHOTO, SAMPLES, OUTLINES = (
    data(f"montpellier/{name}") for name in ("orthophoto.tif", "roof_samples.geojson", "class6_outlines.gpkg")
)
SIDE = int(sys.argv[1]) if len(sys.argv) > 1 else 20_000
FOOTPRINT_SIDE = 4032
# Some of the street, for a grey third region: the published library has three.
STREET = shapely.Point(770553.5, 6277555.0)
CRS = "EPSG:2154"


class Watch(Log):
    """Notes when a cancel would have been seen."""

    def __init__(self) -> None:
        super().__init__()
        self.times = [time.perf_counter()]

    def isCanceled(self) -> bool:
        self.times.append(time.perf_counter())
        return False


def united(layer: object) -> shapely.Geometry:
    return shapely.union_all([row["geometry"] for row in rows(layer)]) & PHOTO_BOX


def accuracy() -> None:
    reference = united(OUTLINES)
    found = united(run("roofmask", ORTHOPHOTO=PHOTO, ROOF_SAMPLES=SAMPLES, ROOFS="memory:")["ROOFS"])
    report("Montpellier, samples: precision", 100 * (found & reference).area / found.area, "%", at_least=97)
    report("Montpellier, samples: recall", 100 * (found & reference).area / reference.area, "%", at_least=65)
    report("Montpellier, samples: large chimneys left out", len(shapely.get_parts(CHIMNEYS - found)), "of 6")
    found = united(run("roofmask", ORTHOPHOTO=PHOTO, FOOTPRINTS=OUTLINES, ROOFS="memory:")["ROOFS"])
    report("Montpellier, no samples: outlines kept", 100 * found.area / reference.area, "%")
    report("Montpellier, no samples: paler roof kept", 100 * (found & PALE_ROOF).area / PALE_ROOF.area, "%")
    report(
        "Montpellier, no samples: large chimneys left out", len(shapely.get_parts(CHIMNEYS - found)), "of 6"
    )


def write_mosaic(path: Path, side: int) -> Path:
    source = gdal.Open(str(PHOTO))
    tile = source.ReadAsArray()
    band = np.pad(tile, ((0, 0), (0, 0), (0, max(side - tile.shape[2], 0))), "symmetric")[:, :, :side]
    mosaic = gdal.GetDriverByName("GTiff").Create(str(path), side, side, 3, options=["TILED=YES"])
    mosaic.SetGeoTransform(source.GetGeoTransform())
    mosaic.SetProjection(source.GetProjection())
    for number, top in enumerate(range(0, side, tile.shape[1])):
        for index, values in enumerate(band[:, ::-1] if number % 2 else band, 1):
            mosaic.GetRasterBand(index).WriteArray(values[: side - top], 0, top)
        mosaic.FlushCache()
    return path


def mosaic_footprints(side: int) -> list[shapely.Geometry]:
    """The row of houses in each copy of the photo."""
    west, south, east, north = PHOTO_BOX.bounds
    row = max(shapely.get_parts(united(OUTLINES)), key=shapely.area)
    copies = range(side // gdal.Open(str(PHOTO)).RasterXSize)
    return [
        shapely.affinity.translate(
            shapely.affinity.scale(row, (-1) ** x, (-1) ** y, origin=PHOTO_BOX.centroid),
            x * (east - west),
            y * (south - north),
        )
        for x in copies
        for y in copies
    ]


def speed(label: str, side: int, folder: Path, **given: object) -> None:
    photo = write_mosaic(folder / f"{side}.tif", side)
    outputs = {"MASK": folder / "mask.tif", "ROOFS": folder / "roofs.gpkg"}
    start, watch = time.process_time(), Watch()
    wall = seconds(lambda: run("roofmask", watch, ORTHOPHOTO=photo, **given, **outputs), repeats=1)
    report(f"{label}, {side} × {side}", side**2 / 1e6 / wall, "megapixels/s", at_least=3)
    report("  by processor time", side**2 / 1e6 / (time.process_time() - start), "megapixels/s")
    report("  longest wait for a cancel", np.diff(watch.times).max(), "s")
    photo.unlink()


def main() -> None:
    start_qgis()
    accuracy()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        samples = memory_layer([row["geometry"] for row in rows(SAMPLES)] + [STREET], CRS, "Point")
        library = run("roofcolours", ORTHOPHOTO=PHOTO, ROOF_SAMPLES=samples, COLOURS=folder / "a.json")[
            "COLOURS"
        ]
        footprints = memory_layer(mosaic_footprints(FOOTPRINT_SIDE), CRS)
        speed("Footprints, own colours", FOOTPRINT_SIDE, folder, FOOTPRINTS=footprints)
        speed("Footprints, three regions", FOOTPRINT_SIDE, folder, FOOTPRINTS=footprints, COLOURS=library)
        speed("Whole photo, three regions", SIDE, folder, COLOURS=library)
    report("Peak memory", peak_megabytes(), "MB", at_most=1000)


if __name__ == "__main__":
    main()
