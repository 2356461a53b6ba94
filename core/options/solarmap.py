"""The options of the solar map."""

from __future__ import annotations

from ..base.i18n import noop
from ..report.solarmap.settings import MapSettings
from .option import Option, OptionGroup

MAP_OPTIONS = OptionGroup(
    MapSettings,
    Option("TITLE", noop("Title"), noop("At the top of the page and of each printed sheet.")),
    Option(
        "SURVEY",
        noop("Source and date of the survey"),
        noop("Shown with every roof. Put here the credit that the LiDAR's and the photo's licences ask for."),
    ),
    Option(
        "BASE_MAP",
        noop("Add an online base map"),
        noop(
            "OpenStreetMap, with its attribution. Visitors' browsers then contact its servers, "
            "which may answer only once the site is on a web host."
        ),
    ),
    Option(
        "LANGUAGE",
        noop("Language"),
        noop("The one that the site opens in. Visitors can switch to the other."),
        choices=(noop("The one in use"), noop("English"), noop("Spanish")),
    ),
)
