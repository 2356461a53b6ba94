"""A short job on the hamlet for every algorithm, so that one test can hold them all to a promise."""

from pathlib import Path

import numpy as np
import shapely
from qgis.core import QgsApplication, QgsProcessingParameterDefinition, QgsVectorFileWriter

from helpers.clouds import X0, Y0, hamlet, hamlet_footprints, write_las
from helpers.data import VALENCIA_GHI
from helpers.qgis_io import memory_layer, read_tiff, rows, run, write_tiff

OUT = "TEMPORARY_OUTPUT"
US_FOOT = 1200 / 3937
UTM_IN_FEET = "+proj=utm +zone=30 +ellps=GRS80 +units=us-ft +type=crs"
# Its central meridian lies 16° west of Valencia, which turns the grid by 10°.
TURNED = "+proj=tmerc +lon_0=-16.4 +ellps=GRS80 +type=crs"

SKY = {"MONTHLY_GHI": list(VALENCIA_GHI)}
CLOUD = {"POINT_CLOUD": "hamlet.laz"}
PHOTO = {"ORTHOPHOTO": "photo.tif", "ROOF_SAMPLES": "samples.gpkg"}
FOOTPRINTS = {"FOOTPRINTS": "footprints.gpkg"}
# The files that each reads, and settings that keep it short.
JOBS = {
    "buildingplacement": (
        {"SITE": "plot.gpkg", "NEIGHBOURS": "footprints.gpkg"},
        {**SKY, "COUNT": 2, "ROWS": 3, "COLUMNS": 3, "NEIGHBOUR_HEIGHT": 20},
    ),
    "facadeexposure": (
        {"BUILDINGS": "footprints.gpkg", "NEIGHBOURS": "plot.gpkg"},
        {**SKY, "HEIGHT": 10, "NEIGHBOUR_HEIGHT": 30},
    ),
    "installpackages": ({}, {}),
    "irradiation": ({"DSM": "dsm.tif", "PLANES": "planes.gpkg", "ROOFS": "footprints.gpkg"}, SKY),
    "panellayout": ({"SURFACES": "suitable.gpkg", "DSM": "dsm.tif"}, SKY),
    "panelyield": ({"LAYOUT": "panels.gpkg", "DSM": "dsm.tif"}, SKY),
    # The hamlet's sides are whole numbers of the default cell, where a millimetre less is a row less.
    "rectangles": ({"SUITABLE": "suitable.gpkg"}, {"RECTANGLE_CELL": 0.35}),
    "roofcolours": (PHOTO, {}),
    "roofmask": (PHOTO | FOOTPRINTS, {}),
    "roofplanes": (CLOUD | FOOTPRINTS, {}),
    "rooftoppotential": (CLOUD | FOOTPRINTS | PHOTO, SKY),
    "sampledata": ({}, {}),
    "selfconsumption": (
        {"LAYOUT": "panels.gpkg"} | FOOTPRINTS,
        {**SKY, "YEARLY_KWH": 9000, "PRICE": 0.2},
    ),
    "shelloptimiser": (
        {"FOOTPRINT": "yard.gpkg", "DSM": "dsm.tif"},
        {**SKY, "FACETS": 24, "ITERATIONS": 3, "POLISH": False},
    ),
    "solarmap": ({"BUILDINGS": "buildings.gpkg", "PANELS": "panels.gpkg"}, {}),
    "suitableareas": ({"PLANES": "planes.gpkg", "IRRADIATION": "sun.tif", "ROOFS": "footprints.gpkg"}, {}),
    "surfacemodel": (CLOUD, {}),
}


def write_geopackage(path, layer):
    options = QgsVectorFileWriter.SaveVectorOptions()
    assert not QgsVectorFileWriter.writeAsVectorFormatV3(layer, str(path), layer.transformContext(), options)[
        0
    ]
    return path


class Jobs:
    def __init__(self, folder):
        self.folder, self._clean = folder, {}
        write_las(folder / "hamlet.laz", hamlet(density=2))
        pixels = np.random.default_rng(0).normal(150, 3, (3, 128, 128)).astype(np.uint8)
        write_tiff(folder / "photo.tif", pixels, (X0, 0.5, 0, Y0 + 64, 0, -0.5))
        for name, layer in {
            "footprints": memory_layer(hamlet_footprints()),
            "samples": memory_layer([shapely.Point(X0 + 15, Y0 + 15)], kind="Point"),
            "plot": memory_layer([shapely.box(X0 + 62, Y0, X0 + 152, Y0 + 90)]),
            # Between the tower and the block north of it.
            "yard": memory_layer([shapely.box(X0 + 43, Y0 + 21, X0 + 49, Y0 + 25)]),
        }.items():
            write_geopackage(folder / f"{name}.gpkg", layer)
        made = {
            "BUILDINGS": "buildings.gpkg",
            "DSM": "dsm.tif",
            "IRRADIATION": "sun.tif",
            "PANELS": "panels.gpkg",
            "PLANES": "planes.gpkg",
            "SUITABLE": "suitable.gpkg",
        }
        self.run("rooftoppotential", **{key: folder / name for key, name in made.items()})

    def inputs(self, name):
        files, settings = JOBS[name]
        return {key: str(self.folder / file) for key, file in files.items()} | settings

    def run(self, name, log=None, **changes):
        """Outputs that cannot be skipped are temporary."""
        optional = QgsProcessingParameterDefinition.Flag.FlagOptional
        needed = {d.name(): OUT for d in outputs_of(name) if not d.flags() & optional}
        return run(name, log, **self.inputs(name) | needed | changes)

    def figure(self, name, log=None, **changes):
        """The number that a user would quote. It is metric, so that no CRS should change it."""
        found = self.run(name, log, **changes)
        if name == "roofcolours":
            return Path(found["COLOURS"]).read_text(encoding="utf-8").count("\n")
        for key in ("TOTAL_KWH", "FLAT_OBJECTIVE"):
            if key in found:
                return found[key]
        for key in ("IRRADIATION", "DSM"):
            if key in found:
                return np.nanmean(read_tiff(found[key])[0])
        if "ROOFS" in found:
            return sum(row["plan_m2"] for row in rows(found["ROOFS"]))
        (layer,) = (found[key] for key in ("PLANES", "SUITABLE", "RECTANGLES") if key in found)
        return sum(row["area_m2"] for row in rows(layer))

    def clean(self, name):
        if name not in self._clean:
            self._clean[name] = self.figure(name)
        assert self._clean[name] > 0
        return self._clean[name]


def algorithm(name):
    return QgsApplication.processingRegistry().algorithmById(f"heliotect:{name}")


def outputs_of(name):
    return algorithm(name).destinationParameterDefinitions()


def taking(*endings):
    """Each job's inputs of these kinds of file, as pairs of the algorithm and the parameter."""
    return [
        (name, key)
        for name, (files, _) in JOBS.items()
        for key, file in files.items()
        if file.endswith(endings)
    ]
