"""The plot and the buildings to place on it."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Any

from qgis.core import QgsProcessingParameterPoint

from ....core.base.errors import InputError
from ....core.base.i18n import noop, tr
from ....core.geo.grid import grown
from ....core.geo.site import check_overlap
from ....core.options.siteplan import SIZE_OPTIONS
from ....core.siteplan.settings import BuildingSize, ExposureSettings
from ..framework.run import Run
from ..io.frame import Frame, read_location, utm_frame
from .builders import described, file_input, vector_input
from .facade_inputs import DRAWN_HEIGHTS, read_centred
from .group import read_group

if TYPE_CHECKING:
    from ....core.siteplan.facades.blocks import Block


def plot_parameters() -> Iterator[Any]:
    help = noop("All the polygons of the layer together form the plot.")
    yield vector_input("SITE", noop("Plot"), help, optional=True)
    location = QgsProcessingParameterPoint("LOCATION", tr("Or a location"), optional=True)
    yield described(location, noop("Without a plot: the middle of a grid of rows and columns."))


def sizes_parameter() -> Any:
    return file_input(
        "SIZES",
        noop("Table of sizes"),
        noop(
            "For buildings that differ, in place of the number and size above: a CSV or XLSX table with the "
            "columns name, count, width, depth and height, in metres."
        ),
        noop("Tables (*.csv *.xlsx *.txt *.CSV *.XLSX *.TXT)"),
        optional=True,
        advanced=True,
    )


def drawn_parameters() -> Iterator[Any]:
    help = noop(
        "Footprints of any shape, in place of the number and sizes above. The search moves and turns them, "
        "and the plan as drawn is scored beside the best one."
    )
    yield vector_input("DRAWN", noop("Or drawn buildings"), help, optional=True)
    yield from DRAWN_HEIGHTS.parameters()


def read_drawn(run: Run, frame: Frame, name: str, plot: Any, objective: ExposureSettings) -> list[Block]:
    from ....core.siteplan.inputs import NEARBY
    from ..io.vectors import require_features

    if not run.given("DRAWN"):
        return []
    if run.given("SIZES"):
        raise InputError(tr("Give either drawn buildings or a table of sizes, but not both."))
    features = require_features(run, "DRAWN", frame)
    check_overlap(name, grown(plot.bounds, NEARBY), features.name, features.bounds, frame.site)
    return DRAWN_HEIGHTS.read(run, features, objective)


def read_programme(run: Run, objective: ExposureSettings) -> tuple[BuildingSize, ...]:
    from ....core.siteplan.rules.sizes import read_sizes

    path = run.path("SIZES")
    if path is None:
        return (read_group(run, SIZE_OPTIONS),)
    sizes = read_sizes(path, objective.storey_height)
    message = tr("The number and the sizes of the buildings come from {file}: {count} buildings.")
    run.progress.info(message.format(file=path.name, count=sum(size.count for size in sizes)))
    return sizes


def read_plot(run: Run) -> tuple[Frame, Any, str]:
    """The frame; the plot, or a point where there is only a location; and a name for it."""
    import shapely

    from ....core.siteplan.inputs import plot_of

    if run.given("SITE") == run.given("LOCATION"):
        raise InputError(tr("Give either a plot as a layer, or a location for a grid, but not both."))
    if run.given("SITE"):
        frame, features = read_centred(run, "SITE")
        return frame, plot_of(features, run.progress.part(0, 0)), features.name
    longitude, latitude = read_location(run)
    frame, x, y = utm_frame(run, longitude, latitude)
    name = tr("latitude {latitude:.4f}, longitude {longitude:.4f}").format(
        latitude=latitude, longitude=longitude
    )
    run.progress.info(tr("The grid lies at {place}.").format(place=name))
    return frame, shapely.Point(x, y), name
