"""Suitable areas and rectangles: the share that rectangles keep on real sites, and the speed of both."""

from __future__ import annotations

from delft import delft_chain, delft_footprints
from measure import data, report, seconds

from headless import start_qgis
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.rooftop.suitable.areas import suitable_areas
from heliotect.core.rooftop.suitable.rectangles import find_rectangles
from heliotect.core.rooftop.suitable.settings import RectangleSettings, SuitableSettings
from heliotect.core.solar.sky.best_plane import best_plane
from helpers.data import DELFT_GHI
from helpers.qgis_io import rows, run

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


def speed() -> None:
    """As the chain calls both, scaled to a square kilometre of planes like Delft's."""
    delft = delft_chain(RooftopSettings(), footprints=delft_footprints())
    site, best, scale = delft.district.site, best_plane(delft.sky), PLANES_PER_KM2 / len(delft.planes)
    took = seconds(lambda: suitable_areas(delft.planes, site, SuitableSettings(), delft.irradiation, best))
    report("Suitable areas of 15,000 planes", took * scale, "s", at_most=15)
    took = seconds(lambda: find_rectangles(delft.suitable, site, RectangleSettings()))
    report("Their rectangles", took * scale, "s", at_most=15)


def main() -> None:
    speed()
    start_qgis()
    for site, inputs in SITES.items():
        shares(site, run("rooftoppotential", **inputs, SUITABLE="memory:", RECTANGLES="memory:"))


if __name__ == "__main__":
    main()
