"""A static site on which residents find their roof."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingOutputHtml,
    QgsProcessingParameterField,
    QgsProcessingParameterFolderDestination,
)

from ..core.base.i18n import noop, tr
from ..core.options.solarmap import MAP_OPTIONS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.layers.panels import total_outputs
from .support.parameters.builders import described, raster_input, vector_input
from .support.parameters.group import group_parameters, read_group


class SolarMap(Algorithm):
    title = noop("Solar map")
    section = Group.ROOFTOP
    manual = "solar-map"
    keywords = noop("solar map,cadastre,web,site,publish,html,residents,print,sheet")
    about = noop(
        "Writes a web site on which residents find their roof, see its panels, energy and savings, and print "
        "them on one page. It opens from the disk with no network, and works as it is on any web host.\n"
        "Take the buildings and the panels from one run of 'Rooftop PV potential'.\n"
        "Of the buildings' own fields, only the address and those that you pick are published."
    )

    def declare(self) -> Iterator[Any]:
        yield vector_input("BUILDINGS", noop("Buildings"), noop("With the field building_id."))
        yield vector_input("PANELS", noop("Panels"), noop("With the fields building_id, watts and kwh_year."))
        help = noop("Yearly kWh/m², which visitors can turn on over the roofs.")
        yield raster_input("IRRADIATION", noop("Irradiation"), help, optional=True)
        help = noop("Published around the buildings, so check that its licence allows that.")
        yield raster_input("ORTHOPHOTO", noop("Orthophoto"), help, optional=True)
        of_buildings = {"parentLayerParameterName": "BUILDINGS", "optional": True}
        yield described(
            QgsProcessingParameterField("ADDRESS_FIELD", tr("Field with the address"), **of_buildings),
            noop("Names each building, and lets visitors search for it."),
        )
        yield described(
            QgsProcessingParameterField(
                "FIELDS", tr("Other fields to publish"), allowMultiple=True, **of_buildings
            ),
            noop(
                "Anyone can read them. Savings from buildings' own consumption reveal it, "
                "so they are published only if you pick the field savings."
            ),
        )
        yield from group_parameters(MAP_OPTIONS, basic=True)
        folder = QgsProcessingParameterFolderDestination("FOLDER", tr("Folder for the site"))
        yield described(
            folder, noop("It gets index.html and the folder solarmap. An earlier map is replaced.")
        )
        yield QgsProcessingOutputHtml("PAGE", tr("Solar map"))
        yield from total_outputs()

    def compute(self, run: Run) -> None:
        from ..core.report.solarmap.site import write_solar_map
        from .support.io.frame import layer_frame, lonlat
        from .support.io.photo import read_photo
        from .support.io.rasters import read_band
        from .support.io.vectors import require_features
        from .support.layers.irradiation_raster import best_plane_of

        frame, folder = layer_frame(run, "BUILDINGS"), Path(run.read("FileOutput", "FOLDER"))
        unit = frame.site.metres_per_unit
        fields = tuple(filter(None, run.read("Fields", "FIELDS")))
        # It refuses a raster that is not a year's.
        best_plane_of(run, "IRRADIATION")
        written = write_solar_map(
            folder,
            require_features(run, "BUILDINGS", frame),
            require_features(run, "PANELS", frame),
            frame.site,
            lambda x, y: lonlat(run, frame.crs, x / unit, y / unit),
            read_group(run, MAP_OPTIONS, address_field=run.text("ADDRESS_FIELD"), fields=fields),
            note=_note(run, "PANELS") + _note(run, "BUILDINGS"),
            irradiation=read_band(run, "IRRADIATION", frame),
            photo=read_photo(run, "ORTHOPHOTO", frame),
            progress=run.progress,
        )
        run.results.update(FOLDER=str(folder), PAGE=str(written.page), PANEL_COUNT=written.panel_count)
        run.results.update(TOTAL_KWP=written.total_kwp, TOTAL_KWH=written.total_kwh)
        message = tr("The map of {count} buildings is {file}. To publish it, upload the whole folder.")
        run.progress.info(message.format(count=written.building_count, file=written.page))


def _note(run: Run, name: str) -> str:
    layer = run.read("VectorLayer", name)
    return "" if layer is None else layer.metadata().abstract() + layer.dataComment()
