"""The panel layout: its speed, its yield against PVGIS and pvlib, and polygons against rectangles."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np
from delft import delft_footprints
from measure import data, peak_megabytes, report, seconds
from shapely import affinity

from heliotect.core.geo.grid import Raster
from heliotect.core.geo.planes import Plane
from heliotect.core.geo.site import Site
from heliotect.core.geo.units import HeightUnit
from heliotect.core.io.lidar.cloud import Cloud
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.layout.layout import lay_out
from heliotect.core.rooftop.layout.records import System
from heliotect.core.rooftop.layout.settings import LayoutSettings, Packing
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.series import Sky
from heliotect.core.solar.sky.settings import SkySettings
from helpers.data import DELFT_GHI
from helpers.layouts import SHED_CASES, SITE, rectangle, row_losses, surface, valencia_sky, valencia_yields
from helpers.places import place

# The French sites come with no weather, so they get a clear sky.
SITES = {
    "delft": ("delft/lidar", "EPSG:28992", DELFT_GHI),
    "montpellier": ("montpellier/lidar", "EPSG:2154", ()),
    "flat_roofs": ("flat_roofs/lidar.laz", "EPSG:2154", ()),
}


@dataclass(frozen=True)
class RealSite:
    site: Site
    sky: Sky
    dsm: Raster
    polygons: list[Plane]
    rectangles: list[Plane]

    def systems(self, surfaces: list[Plane], **settings: object) -> list[System]:
        return lay_out(surfaces, self.sky, self.site, LayoutSettings(**settings), dsm=self.dsm)


def real_site(name: str) -> RealSite:
    path, crs, ghi = SITES[name]
    cloud, _ = place(Cloud.open(data(path)), crs, HeightUnit.FROM_FILE)
    footprints = delft_footprints() if name == "delft" else None
    found = rooftop_chain(cloud, SkySettings(monthly_ghi=ghi), RooftopSettings(), footprints=footprints)
    rectangles = [item.as_plane() for item in found.rectangles]
    return RealSite(found.district.site, found.sky, Raster(*found.dsm.read()), found.suitable, rectangles)


def speed_on_rectangles() -> None:
    """As many as the published quarter has, and about as large: 37 m² on average."""
    sizes = np.random.default_rng(0).uniform([4, 2.5, 0], [12, 6.75, 180], (578, 3))
    roofs = [surface(rectangle(*size, at=(20 * n, 0)), building=n) for n, size in enumerate(sizes)]
    sky = valencia_sky()
    taken = seconds(lambda: lay_out(roofs, sky, SITE, LayoutSettings()))
    report("The full search on 578 flat rectangles", taken, "s", at_most=2)


def speed_on_polygons(real: RealSite, count: int, *, at_most: float) -> None:
    """Copies of a site, side by side."""
    side, grid = math.ceil(math.sqrt(count / len(real.polygons))), real.dsm.grid
    dsm = Raster(
        np.tile(real.dsm.values, (side, side)),
        replace(grid, rows=side * grid.rows, columns=side * grid.columns),
    )
    ids = 1 + max(plane.building_id for plane in real.polygons)
    shifts = [
        (i * grid.columns * grid.dx, -j * grid.rows * grid.dy) for i in range(side) for j in range(side)
    ]
    copies = [
        replace(p, building_id=p.building_id + number * ids, geometry=affinity.translate(p.geometry, *shift))
        for number, shift in enumerate(shifts)
        for p in real.polygons
    ][:count]
    taken = seconds(lambda: lay_out(copies, real.sky, real.site, LayoutSettings(), dsm=dsm), repeats=1)
    report(f"{count:,} of Delft's roof polygons, with shade", taken, "s", at_most=at_most)


def accuracy() -> None:
    report("Valencia, 35° south, no losses (PVGIS: 1,842)", valencia_yields([35], [180])[0], "kWh/kWp")
    tilts, azimuths, pvgis = np.loadtxt(data("valencia/pvgis_yield.csv"), delimiter=",", skiprows=1).T
    ours = valencia_yields(tilts, azimuths)
    errors = abs(ours / ours.max() / (pvgis / pvgis.max()) - 1)
    report("Valencia's 133 tilts and azimuths, largest error in shape", 100 * errors.max(), "%", at_most=5)
    for case in SHED_CASES:
        loss, sheds = row_losses(*case)
        label = f"Row shade {loss:.1f} %, infinite sheds {sheds:.1f} %: difference"
        report(label, abs(loss - sheds), "%", at_most=2)


def polygons_against_rectangles(sites: dict[str, RealSite]) -> None:
    totals, worse = np.zeros(2), 0
    for name, real in sites.items():
        polygons, rectangles = (
            real.systems(real.polygons),
            real.systems(real.rectangles, packing=Packing.RECTANGLES),
        )
        kwh = {system.building_id: system.kwh_year for system in polygons}
        worse += sum(system.kwh_year > kwh[system.building_id] * (1 + 1e-5) for system in rectangles)
        energy = [sum(system.kwh_year for system in systems) for systems in (polygons, rectangles)]
        totals += energy
        suitable = sum(plane.area_m2 for plane in real.polygons)
        for label, systems in (("polygons", polygons), ("rectangles", rectangles)):
            report(f"{name}: suitable area per kWp, {label}", suitable / sum(s.kwp for s in systems), "m²")
        report(f"{name}: more energy on polygons", 100 * (energy[0] / energy[1] - 1), "%")
        closed = sum(system.kwh_year for system in real.systems(real.polygons, coplanar_gap=0.02))
        report(f"{name}: more again with coplanar rows 0.02 m apart", 100 * (closed / energy[0] - 1), "%")
    report("All three: more energy on polygons", 100 * (totals[0] / totals[1] - 1), "%", at_least=15)
    report("Buildings that yield more on rectangles", worse, "", at_most=0)


def main() -> None:
    speed_on_rectangles()
    accuracy()
    sites = {name: real_site(name) for name in SITES}
    polygons_against_rectangles(sites)
    speed_on_polygons(sites["delft"], 1000, at_most=30)
    speed_on_polygons(sites["delft"], 15_000, at_most=100)
    report("Peak memory", peak_megabytes(), "MB")


if __name__ == "__main__":
    main()
