"""Roof planes: speed on Delft against laspy's time to read it, and agreement with its reference faces."""

from __future__ import annotations

import laspy
import numpy as np
import shapely
from delft import delft_footprints
from measure import data, report, seconds

from heliotect.core.io.lidar.points import Points
from heliotect.core.rooftop.planes.find import Roof, find_planes
from heliotect.core.rooftop.planes.outlines.alpha_shapes import outline_buildings
from heliotect.core.rooftop.planes.outlines.footprints import clean_footprints
from heliotect.core.rooftop.planes.roof import house_by_house
from heliotect.core.rooftop.planes.settings import AttachedHouses, PlaneSettings
from helpers import roof_clouds
from helpers.references.plane_scores import SITE, read_geopackage, read_points, score, thinned

DELFT = data("delft")
DEFAULTS = PlaneSettings()
SEEDS = 10


def roofs_of(points: Points, outlines: list | None = None) -> list[Roof]:
    outlines = outline_buildings(points, DEFAULTS) if outlines is None else outlines
    return find_planes(points, clean_footprints(outlines), SITE, DEFAULTS)


def speed(points: Points) -> None:
    footprints = delft_footprints()
    reading = seconds(lambda: [laspy.read(path) for path in DELFT.rglob("*.laz")])
    report("laspy reads Delft", reading, "s")
    for label, outlines in (("its 160 footprints", footprints), ("no footprints", None)):
        took = seconds(lambda outlines=outlines: roofs_of(points, outlines), repeats=2)
        report(f"Delft's planes, {label}", took, "s")
        report("  against reading", took / reading, "times", at_most=30)
    x, y = np.mgrid[0:5000:10, 0:8000:20].reshape(2, -1)
    terraces = list(shapely.box(x, y, x + 10, y + 12))
    report("Cleaning 200,000 terraced footprints", seconds(lambda: clean_footprints(terraces), 1), "s")


def agreement(points: Points) -> None:
    footprints = list(read_geopackage(DELFT / "reference_footprints.gpkg", "footprints")[0])
    result = score(roofs_of(points, footprints), DELFT)
    report("Area within 5°", 100 * result.area_within_5deg, "%", at_least=95)
    report("  faces matched", 100 * result.faces_matched, "%", at_least=90)
    report("  median vertices", result.median_vertices, "", at_most=12)
    sparse = [score(roofs_of(thinned(points, seed), footprints), DELFT)[0] for seed in range(SEEDS)]
    report(
        f"Area within 5°, 5 % of the points, mean of {SEEDS} seeds", 100 * np.mean(sparse), "%", at_least=78
    )
    report("  the worst seed", 100 * min(sparse), "%")
    report("Area within 5°, no footprints", 100 * score(roofs_of(points), DELFT)[0], "%", at_least=85)


def houses(points: Points) -> None:
    """How many of Delft's footprints a building found without them matches, with an IoU of a half or more."""
    true = np.array([shape for shape in delft_footprints() if shape.area > 25])
    outlines = clean_footprints(outline_buildings(points, DEFAULTS))
    for choice in AttachedHouses:
        roofs = find_planes(points, outlines, SITE, PlaneSettings(attached_houses=choice))
        found = np.array([item.geometry for item in house_by_house(outlines, roofs)[0]])
        one, other = shapely.STRtree(found).query(true)
        pairs = true[one], found[other]
        matched = shapely.area(shapely.intersection(*pairs)) >= shapely.area(shapely.union(*pairs)) / 2
        report(f"Of {len(true)} footprints over 25 m², matched with houses {choice.value}", matched.sum(), "")


def generated() -> None:
    for density, slope, aspect in ((10, 1, 2), (0.5, 3, 6)):
        errors = []
        for name, faces in roof_clouds.ROOFS.items():
            for seed in range(SEEDS):
                turn = 37.3 * seed
                points = roof_clouds.survey(faces, density, turn, seed)
                planes = roof_clouds.find_roof(points, roof_clouds.footprint_of(faces, turn)).planes
                # At the lower density a dormer has some six points, and may be only an obstacle.
                judged = 2 if name == "dormer" and density < 1 else None
                errors += list(roof_clouds.face_errors(faces, planes, turn)[:judged])
        worst = np.max(errors, axis=0)
        report(f"Generated roofs at {density} points/m², worst slope error", worst[0], "°", at_most=slope)
        report("  worst aspect error", worst[1], "°", at_most=aspect)


if __name__ == "__main__":
    cloud = read_points(DELFT)
    speed(cloud)
    agreement(cloud)
    houses(cloud)
    generated()
