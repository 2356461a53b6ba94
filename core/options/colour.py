"""The options of the colour mask."""

from __future__ import annotations

from ..base.i18n import noop
from ..rooftop.colour.settings import MaskSettings
from .option import Option, OptionGroup

SMOOTHING = Option(
    "MASK_SMOOTHING",
    noop("Smoothing of the photo (m)"),
    noop("The width of the median filter, which evens out tiles and noise. 0 turns it off."),
    "smoothing_m",
)

MASK_OPTIONS = OptionGroup(
    MaskSettings,
    Option(
        "MASK_SHIFT",
        noop("Largest shift of the photo (m)"),
        noop(
            "Tall buildings lean in an orthophoto. The photo is moved by up to this much, for each "
            "building, until it lines up with the roof planes or the footprint. 0 leaves it in place."
        ),
        "shift_m",
    ),
    Option(
        "MASK_KEEP_SHADOWS",
        noop("Count shadows in the photo as roof"),
        noop("Within footprints, a large dark patch that may be the roof in shade is not an obstacle."),
        "keep_shadows",
    ),
    Option(
        "MASK_MIN_HOLE",
        noop("Fill holes in the mask under (m²)"),
        noop("Smaller things on a roof are not obstacles."),
        "hole_m2",
    ),
    Option(
        "MASK_MIN_AREA",
        noop("Smallest roof in the mask (m²)"),
        noop("Smaller pieces are dropped, unless they are most of their footprint."),
        "min_area_m2",
    ),
    SMOOTHING,
    Option(
        "MASK_DEVIATIONS",
        noop("Colour tolerance (standard deviations)"),
        noop("With samples or a library: how far from a region's mean a colour may lie."),
        "deviations",
    ),
    Option(
        "MASK_MIN_SPECK",
        noop("Smallest speck of colour (m²)"),
        noop("With samples or a library: smaller specks are dropped before gaps are closed."),
        "speck_m2",
    ),
    Option(
        "MASK_MIN_PATCH",
        noop("Smallest patch of colour (m²)"),
        noop("With samples or a library: smaller patches are dropped once the narrow gaps are closed."),
        "blob_m2",
    ),
    Option(
        "MASK_CLOSING",
        noop("Closing radius of the mask (m)"),
        noop("With samples or a library: gaps up to twice this wide are closed."),
        "closing_m",
    ),
    Option(
        "MASK_KEEP_OBSTACLES",
        noop("Keep obstacles that the closing covers"),
        noop("With samples or a library: chimneys and skylights are cut out again after gaps are closed."),
        "keep_obstacles",
    ),
)
