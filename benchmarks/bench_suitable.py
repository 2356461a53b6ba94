"""Suitable areas and rectangles: the share that rectangles keep on real sites, and the speed of both."""

from __future__ import annotations

import tempfile
from pathlib import Path

from measure import data, report, seconds

from headless import start_qgis
from helpers.data import DELFT_GHI
from helpers.qgis_io import as_layer, rows, run

PLANES_PER_KM2 = 15_000
PUBLISHED = {"RECTANGLE_CELL": 0.5, "MIN_RECTANGLE_AREA": 10}
MONTPELLIER = {"POINT_CLOUD": data("montpellier/lidar")}
SITES = {
    "montpellier": MONTPELLIER,
    "montpellier with its photo": {
        **MONTPELLIER,
        "ORTHOPHOTO": data("montpellier/orthophoto.tif"),
        "ROOF_SAMPLES": data("montpellier/roof_samples.geojson"),
    },
    "flat_roofs": {"POINT_CLOUD": data("flat_roofs/lidar.laz")},
    "delft": {
        "POINT_CLOUD": data("delft/lidar"),
        "CRS": "EPSG:28992",
        "FOOTPRINTS": data("delft/footprints.sqlite"),
        "MONTHLY_GHI": list(DELFT_GHI),
    },
}


def area(layer: object) -> float:
    return sum(row["area_m2"] for row in rows(layer))


def shares(site: str, found: dict) -> None:
    suitable, target = area(found["SUITABLE"]), None if site == "delft" else 65
    report(f"{site}: kept by rectangles", 100 * area(found["RECTANGLES"]) / suitable, "%", at_least=target)
    published = run("rectangles", SUITABLE=found["SUITABLE"], RECTANGLES="memory:", **PUBLISHED)
    report(f"{site}: with the published settings", 100 * area(published["RECTANGLES"]) / suitable, "%")


def speed(found: dict) -> None:
    """Through QGIS, so with reading and writing, and scaled to a square kilometre of such planes."""
    scale = PLANES_PER_KM2 / as_layer(found["PLANES"]).featureCount()
    inputs = {name: found[name] for name in ("PLANES", "IRRADIATION")}
    took = seconds(lambda: run("suitableareas", **inputs, SUITABLE="memory:"))
    report("suitableareas, 15,000 planes like Delft's", took * scale, "s", at_most=15)
    took = seconds(lambda: run("rectangles", SUITABLE=found["SUITABLE"], RECTANGLES="memory:"))
    report("rectangles, on their suitable areas", took * scale, "s", at_most=15)


def main() -> None:
    start_qgis()
    with tempfile.TemporaryDirectory() as folder:
        layers = dict.fromkeys(("PLANES", "SUITABLE", "RECTANGLES"), "memory:")
        for site, inputs in SITES.items():
            found = run("rooftoppotential", **inputs, **layers, IRRADIATION=Path(folder) / f"{site}.tif")
            shares(site, found)
            if site == "delft":
                speed(found)


if __name__ == "__main__":
    main()
