"""A typical year of weather from PVGIS, the European Commission's service."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from qgis.core import QgsProcessingParameterPoint

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.options.sky import URL
from ..core.solar.sky.settings import PVGIS
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.frame import read_location
from .support.parameters.builders import described, file_output
from .support.parameters.download import read_service
from .support.parameters.group import option_parameter


class DownloadWeather(Algorithm):
    title = noop("Download weather")
    section = Group.DATA
    about = noop(
        "Downloads a typical year of hourly weather from PVGIS, a free service of the European Commission. "
        "Give the file to the other algorithms as their weather file. It already allows for the shade "
        "of hills. Only the location is sent, through QGIS's network settings."
    )
    keywords = noop("PVGIS, TMY, typical meteorological year, climate, EPW")

    def declare(self) -> Iterator[Any]:
        yield described(
            QgsProcessingParameterPoint("LOCATION", tr("Location")),
            noop("Click on the map, or type the longitude and the latitude, as in -0.34,39.47 [EPSG:4326]."),
        )
        yield option_parameter(URL, PVGIS)
        yield file_output(
            "WEATHER",
            noop("Weather file"),
            noop("A typical year, in the format that the file's extension names."),
            noop("CSV files (*.csv);;JSON files (*.json);;EPW files (*.epw)"),
        )

    def compute(self, run: Run) -> None:
        from ..core.solar.sky.weather.download import typical_year

        longitude, latitude = read_location(run)
        path = run.output_file("WEATHER")
        if path is None:
            raise InputError(tr("Choose where to save the weather file."))
        kind = {".json": "json", ".epw": "epw"}.get(path.suffix.lower(), "csv")
        path.write_bytes(typical_year(read_service(run), latitude, longitude, kind, run.progress))
