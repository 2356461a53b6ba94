"""The main job and its solar map on the generated quarter."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

import geopandas
import numpy as np

from ...core.base.errors import InputError
from ...core.base.i18n import tr
from ...core.sample import place
from ...core.sample.laz import write_laz
from ...core.sample.quarter import make_quarter
from ..jobs.rooftop import rooftop_potential
from ..jobs.solarmap import solar_map
from ..result import Result

# Among the files of a demo. It tells an earlier one, which may be replaced, from a user's own results.
CLOUD = "generated_quarter.laz"


def run_demo(folder: Path, progress: Callable[[float], None]) -> tuple[Result, list[Path]]:
    """The result, and the files that were written."""
    cloud, report, layers, site = (folder / name for name in (CLOUD, "report.html", "rooftop.gpkg", "map"))
    for file in () if cloud.exists() else filter(Path.exists, (report, layers, site)):
        raise InputError(tr("The sample would replace {file}. Choose an empty folder.").format(file=file))
    quarter = make_quarter()
    folder.mkdir(parents=True, exist_ok=True)
    write_laz(quarter.points, cloud)
    footprints = geopandas.GeoSeries([building.geometry for building in quarter.footprints], crs=place.CRS)
    result = rooftop_potential(
        cloud,
        footprints=footprints,
        monthly_ghi=place.MONTHLY_GHI,
        monthly_temperature=place.MONTHLY_TEMPERATURE,
        rules="current_practice",
        report=report,
        progress=lambda share: progress(0.1 + 0.7 * share),
        **place.PRICES,
    )
    result.to_file(layers)
    photo = np.asarray(quarter.photo.values), quarter.photo.grid.bounds
    survey = tr("A generated quarter: its buildings do not exist.")
    solar_map(
        layers,
        layers,
        site,
        orthophoto=photo,
        survey=survey,
        progress=lambda share: progress(0.8 + 0.2 * share),
    )
    return result, [cloud, layers, report, site / "index.html"]
