"""Build or extend a library of roof colours."""

from __future__ import annotations

from collections.abc import Iterator
from typing import Any

from ..core.base.errors import InputError
from ..core.base.i18n import noop, tr
from ..core.options.colour import SMOOTHING
from ..core.rooftop.colour.settings import MaskSettings
from .support.framework.base import Algorithm, Group
from .support.framework.run import Run
from .support.io.photo import extended_library, photo_frame, require_photo
from .support.parameters.builders import file_input, file_output
from .support.parameters.group import option_parameter
from .support.parameters.rooftop.colour import LIBRARY_FILTER, photo_parameter, samples_parameter


class RoofColours(Algorithm):
    title = noop("Roof colours from samples")
    section = Group.STAGES
    about = noop(
        "Saves the colours under points or polygons that you put on roofs, as a library for the roof mask. "
        "Sample each kind of roof in several places, away from chimneys and edges. "
        "A library can be extended later, and suits other photos of the same flight."
    )
    keywords = noop("orthophoto, colour, color, samples, library, roof type")

    def declare(self) -> Iterator[Any]:
        yield photo_parameter()
        yield samples_parameter(optional=False)
        yield file_input(
            "LIBRARY",
            noop("Library to extend"),
            noop("Its colours are kept, and the samples are added to them."),
            LIBRARY_FILTER,
            optional=True,
        )
        yield option_parameter(SMOOTHING, MaskSettings.smoothing_m)
        yield file_output(
            "COLOURS",
            noop("Library of roof colours"),
            noop("Roof types and their colour regions, as JSON."),
            noop("Roof colours (*.json)"),
        )

    def compute(self, run: Run) -> None:
        frame = photo_frame(run, "ORTHOPHOTO", "ROOF_SAMPLES")
        photo = require_photo(run, "ORTHOPHOTO", frame)
        library = extended_library(run, run.path("LIBRARY"), photo, frame, run.progress)
        if library is None:
            raise InputError(
                tr("{label} is missing. Choose a layer.").format(label=run.label("ROOF_SAMPLES"))
            )
        line = tr("Roof type {type}, region {region}: {count} pixels, mean RGB {colour}.")
        for kind in library.types:
            for region in kind.regions:
                mean = "{:.0f}, {:.0f}, {:.0f}".format(*region.rgb.mean)
                run.progress.info(
                    line.format(type=kind.name, region=region.name, count=region.pixel_count, colour=mean)
                )
        if path := run.output_file("COLOURS"):
            library.save(path)
