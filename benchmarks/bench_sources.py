"""Other sources against the classified cloud, and an area against the whole site.

bench_sources.py [surface] [classes] [city] [area] [--published]
"""

from __future__ import annotations

import sys
import tempfile
from dataclasses import replace
from functools import cache, partial
from pathlib import Path

import laspy
import numpy as np
import shapely
from delft import CRS, FILES, delft_footprints, repeat, run_chain
from measure import data, report, seconds
from osgeo import gdal, ogr
from scipy.spatial import cKDTree

from headless import start_qgis
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.geo.units import HeightUnit
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.district import TileOptions
from heliotect.core.rooftop.result import Rooftops
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.rooftop.sources import CityModel, Sources, SurfaceRaster
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.tiling.folder import RunFolder
from heliotect.core.tiling.workers import Workers
from helpers.data import DELFT_GHI, VALENCIA_GHI
from helpers.places import place
from helpers.qgis_io import memory_layer, rows
from helpers.references.plane_scores import read_points, score

SITES = {"delft": ("EPSG:28992", DELFT_GHI), "montpellier": ("EPSG:2154", VALENCIA_GHI)}
SETTINGS = RooftopSettings(rules=Rules.PUBLISHED if "--published" in sys.argv else Rules.CURRENT_PRACTICE)


def cloud_of(site: str, folder: Path | None = None) -> Sources:
    cloud = Cloud.open(folder or data(f"{site}/lidar"))
    return Sources.of(place(cloud, SITES[site][0], HeightUnit.FROM_FILE)[0])


def chain(site: str, sources: Sources, footprints: list[shapely.Geometry] | None = None) -> Rooftops:
    sky, tiles = SkySettings(monthly_ghi=SITES[site][1]), TileOptions(RunFolder(), workers=Workers(1))
    return rooftop_chain(sources, sky, SETTINGS, footprints=footprints, tile_options=tiles)


def kwh(found: Rooftops) -> float:
    return sum(building.kwh_year for building in found.buildings)


def against(found: Rooftops, reference: Rooftops) -> str:
    return f"{kwh(found):,.0f} against {kwh(reference):,.0f} kWh ({kwh(found) / kwh(reference) - 1:+.1%})"


def on_true_roofs(site: str, found: Rooftops) -> float:
    """The share of panels with a point of the building class within a metre of their middle."""
    points = read_points(data(f"{site}/lidar"))
    roofs = points[points.classification == 6]
    corners = [shapely.get_coordinates(p.geometry, include_z=True) for s in found.systems for p in s.panels]
    middles = [panel[:4].mean(axis=0) for panel in corners]
    return float(np.mean(cKDTree(np.c_[roofs.x, roofs.y, roofs.z]).query(middles)[0] < 1))


@cache
def delft_model() -> Sources:
    dataset = gdal.Open(str(data("delft/dsm_50cm.tif")))
    (west, cell, _, north, _, _), heights = dataset.GetGeoTransform(), dataset.ReadAsArray()
    surface = SurfaceRaster("dsm_50cm.tif", Raster(heights, Grid(west, north, cell, cell, *heights.shape)))
    return Sources(cloud_of("delft").site, surface=surface)


def shapes_of(name: str, field: str | None = None) -> tuple[list[shapely.Geometry], list[dict]]:
    source = ogr.Open(str(data(name)))
    features = list(source.GetLayer(0))
    shapes = [shapely.from_wkb(bytes(item.GetGeometryRef().ExportToIsoWkb())) for item in features]
    return shapes, [{field: item[field]} for item in features if field]


def surface() -> None:
    for label, footprints in (("with footprints", delft_footprints()), ("without", None)):
        found = chain("delft", delft_model(), footprints)
        print(f"Surface model {label}:", against(found, chain("delft", cloud_of("delft"), footprints)))
        print(f"  on true roofs: {on_true_roofs('delft', found):.1%}")
    found = chain("delft", delft_model(), shapes_of("delft/reference_footprints.gpkg")[0])
    print(" ", score([found], data("delft")))


def erased(site: str, folder: Path) -> Path:
    for path in data(f"{site}/lidar").glob("*.laz"):
        cloud = laspy.read(path)
        cloud.classification[:] = 0
        cloud.write(folder / f"{path.stem}.las")
    return folder


def classes() -> None:
    for site in SITES:
        with tempfile.TemporaryDirectory() as folder:
            found = chain(site, cloud_of(site, erased(site, Path(folder))))
        print(f"{site} without classes:", against(found, chain(site, cloud_of(site))))
        print(f"  on true roofs: {on_true_roofs(site, found):.1%}")


def city() -> None:
    cloud, model = cloud_of("delft"), CityModel("faces", *shapes_of("delft/reference_faces.gpkg", "bag_id"))
    reference = chain("delft", cloud, shapes_of("delft/reference_footprints.gpkg")[0])
    print("City model alone:", against(chain("delft", Sources(cloud.site, city=model)), reference))
    print("With the cloud's shade:", against(chain("delft", replace(cloud, city=model)), reference))


def area() -> None:
    """Delft six times over, 0.36 km², and a square of a tenth of that in its middle, through QGIS."""
    start_qgis()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        cloud = repeat(folder / "cloud", 2, 3)
        site = shapely.box(*Cloud.open(cloud).bounds)
        square = site.centroid.buffer((site.area / 10) ** 0.5 / 2, cap_style="square")
        panels, times = [], []
        for given in (memory_layer([square], crs=CRS), None):
            times.append(seconds(partial(run_chain, cloud, folder, AREA=given), 2))
            buildings = rows(folder / FILES["BUILDINGS"])
            chosen = {row["building_id"] for row in buildings if row["geometry"].intersects(square)}
            found = rows(folder / FILES["PANELS"])
            panels.append({(p["geometry"].wkb, p["kwh_year"]) for p in found if p["building_id"] in chosen})
    report("A tenth of the site, against the time for all of it", times[0] / times[1], "times", at_most=0.5)
    report(f"  of its {len(panels[1])} panels, those that differ", len(panels[0] ^ panels[1]), "", at_most=0)


if __name__ == "__main__":
    parts = [surface, classes, city, area]
    for part in [part for part in parts if part.__name__ in sys.argv] or parts:
        part()
