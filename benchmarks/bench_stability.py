"""How much the panels of every real site change when its cloud is shifted, put in feet, or thinned.

Name sites on the command line to run only those.
"""

from __future__ import annotations

import sys
import tempfile
from dataclasses import dataclass, replace
from pathlib import Path

import laspy
import numpy as np
import shapely
from delft import delft_footprints
from measure import data, report

from heliotect.core.geo.units import HeightUnit
from heliotect.core.io.lidar.cloud import Cloud, PlacedCloud
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.layout.records import System
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from helpers.data import DELFT_GHI
from helpers.places import place

FOOT = 0.3048
# The cloud, its CRS and its monthly means. Only Delft comes with weather, so the others get a clear sky.
SITES = {
    "delft": ("delft/lidar", "EPSG:28992", DELFT_GHI),
    "montpellier": ("montpellier/lidar", "EPSG:2154", ()),
    "flat_roofs": ("flat_roofs/lidar.laz", "EPSG:2154", ()),
    "village": ("village/lidar.laz", "EPSG:2154", ()),
    "tarragona": ("tarragona/lidar.laz", "EPSG:25831", ()),
    "square_km": ("square_km/lidar.laz", "EPSG:2154", ()),
}


@dataclass(frozen=True)
class Change:
    """`shift` is in metres, `unit` is the new file's in metres, and a `seed` drops a tenth of the points."""

    label: str
    shift: tuple[float, float] = (0.0, 0.0)
    unit: float = 1.0
    seed: int | None = None


CHANGES = (
    Change("shifted 0.13 m east", shift=(0.13, 0.0)),
    Change("shifted 0.37 m east and 0.71 m north", shift=(0.37, 0.71)),
    Change("in feet", unit=FOOT),
    Change("a tenth dropped", seed=1),
    Change("another tenth dropped", seed=2),
)


def changed(name: str, change: Change, folder: Path) -> tuple[PlacedCloud, list[shapely.Geometry] | None]:
    """The site's cloud, written anew in the folder, and its footprints in ground metres."""
    path, crs, _ = SITES[name]
    original, _ = place(Cloud.open(data(path)), crs, HeightUnit.FROM_FILE)
    random = np.random.default_rng(change.seed)
    for number, header in enumerate(original.cloud.headers):
        old = laspy.read(header.path)
        if change.seed is not None:
            old.points = old.points[random.random(len(old.points)) >= 0.1]
        new = laspy.create(point_format=old.header.point_format.id, file_version=old.header.version)
        new.header.scales = old.header.scales
        new.header.offsets = (old.header.offsets + np.array([*change.shift, 0])) / change.unit
        if change.unit != 1:
            new.header.offsets = (old.header.mins / change.unit).round()
        new.x, new.y, new.z = ((old.xyz + np.array([*change.shift, 0])) / change.unit).T
        for field in ("classification", "withheld", "return_number", "number_of_returns"):
            new[field] = np.array(old[field])
        new.write(folder / f"{number}.las")
    cloud, site = Cloud.open(folder), replace(original.site, metres_per_unit=change.unit)
    footprints = None
    if name == "delft":
        footprints = list(shapely.transform(np.array(delft_footprints()), lambda xy: xy + change.shift))
    return PlacedCloud(cloud, site, cloud.height_units(change.unit, change.unit)), footprints


def analysed(name: str, change: Change) -> tuple[list[shapely.Geometry], list[System]]:
    with tempfile.TemporaryDirectory() as folder:
        cloud, footprints = changed(name, change, Path(folder))
        weather, settings = (
            SkySettings(monthly_ghi=SITES[name][2]),
            RooftopSettings(rules=Rules.CURRENT_PRACTICE),
        )
        found = rooftop_chain(cloud, weather, settings, footprints=footprints)
    return [building.geometry for building in found.buildings], found.systems


def by_building(outlines: list[shapely.Geometry], systems: list[System], change: Change) -> np.ndarray:
    """(panels or kWh, building). Panels go by their place, since a change may renumber or join buildings."""
    panels = [panel for system in systems for panel in system.panels]
    centres = shapely.get_coordinates(shapely.centroid([panel.geometry for panel in panels])) - change.shift
    building = shapely.STRtree(outlines).nearest(shapely.points(centres))
    kwh = [panel.kwh_year for panel in panels]
    return np.array([np.bincount(building, weights, len(outlines)) for weights in (None, kwh)])


def compare(name: str, change: Change, before: np.ndarray, after: np.ndarray) -> None:
    thinned, label = change.seed is not None, f"{name}, {change.label}"
    report(f"{label}: kWh", 100 * abs(after[1].sum() / before[1].sum() - 1), "%", at_most=2 if thinned else 1)
    if thinned:
        steady = abs(after[0] - before[0]) <= np.maximum(1, 0.1 * before[0])
        with_panels = before[0] + after[0] > 0
        report(f"  within a panel or 10 %, of {len(steady)} buildings", 100 * steady.mean(), "%", at_least=92)
        report(
            f"  of the {with_panels.sum()} with panels in either run", 100 * steady[with_panels].mean(), "%"
        )


def main() -> None:
    for name in sys.argv[1:] or SITES:
        outlines, systems = analysed(name, Change(""))
        before = by_building(outlines, systems, Change(""))
        report(f"{name}: panels", before[0].sum(), "")
        for change in CHANGES:
            compare(name, change, before, by_building(outlines, analysed(name, change)[1], change))


if __name__ == "__main__":
    main()
