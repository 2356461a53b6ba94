"""Writing the site: `index.html`, and beside it one folder with all that it loads."""

from __future__ import annotations

import os
import shutil
import uuid
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from typing import Any

import numpy as np
import shapely

from ...base.errors import InputError
from ...base.i18n import tr
from ...base.numbers import MARKS, language
from ...base.progress import SILENT, Progress
from ...geo.grid import Raster
from ...geo.polygons import bounds_of
from ...geo.site import Site, check_overlap
from ...io.features import Features
from ...solar.sky.series import SkyKind
from ..classes import class_limits
from ..page import render
from ..palette import COLOURS, RAMPS, Ramp
from .data import DataFiles, write_roofs
from .pictures import Pictures
from .projection import ToLonLat, WebProjection
from .roofs import REVEALING_FIELDS, Roof, published_roofs, sky_of
from .settings import MapSettings
from .words import site_words

PAGE, FILES = "index.html", "solarmap"
# In the page's head. It tells an earlier map, which may be replaced, from a user's own page.
MARK = '<meta name="generator" content="Heliotect solar map 1">'
ASSETS = Path(__file__).with_name("assets")
SCRIPTS = ("data.js", "words.js", "map.js", "sheet.js", "search.js", "main.js")
# The page draws this many outlines at once. Wider views get pictures.
DRAWN_BUILDINGS = 2500
BASE_MAP = {
    "url": "https://tile.openstreetmap.org/{z}/{x}/{y}.png",
    "attribution": '© <a href="https://www.openstreetmap.org/copyright">OpenStreetMap</a> contributors',
}


@dataclass(frozen=True)
class SolarMap:
    """The page to open, and the totals that it shows."""

    page: Path
    building_count: int
    panel_count: int
    total_kwp: float
    total_kwh: float


def write_solar_map(
    folder: Path,
    buildings: Features,
    panels: Features,
    site: Site,
    to_lonlat: ToLonLat,
    settings: MapSettings,
    *,
    note: str = "",
    irradiation: Raster | None = None,
    photo: Raster | None = None,
    progress: Progress = SILENT,
) -> SolarMap:
    """Write the site whole or not at all. All is in ground metres, which `to_lonlat` places on Earth.

    `note` is the layers' description, which may name their sky.
    """
    leaflet = Path(import_module("xstatic.pkg.leaflet").BASE_DIR)
    _check_free(folder)
    roofs = published_roofs(buildings, panels, settings, site, progress.part(0, 0.1))
    bounds = bounds_of(roof.outline for roof in roofs)
    for label, raster in ((tr("Irradiation"), irradiation), (tr("Orthophoto"), photo)):
        if raster is not None:
            check_overlap(buildings.name, bounds, label, raster.grid.bounds, site)
    sky = sky_of(buildings, note)
    _warn(settings, sky, progress)
    projection = WebProjection(to_lonlat, bounds)
    outlines = shapely.transform([roof.outline for roof in roofs], projection.to_map)
    kwh = np.array([roof.kwh.sum() for roof in roofs])
    limits, colours, classes = _classes(kwh)
    result = SolarMap(
        folder / PAGE,
        len(roofs),
        sum(len(roof.panels) for roof in roofs),
        float(sum(roof.watts.sum() for roof in roofs) / 1000),
        float(kwh.sum()),
    )
    with _staged(folder) as staged:
        files = DataFiles(staged / FILES)
        pictures, layers = Pictures(files, outlines, projection), {}
        found = write_roofs(files, roofs, outlines, classes, projection, progress.part(0.1, 0.4))
        if len(roofs) > DRAWN_BUILDINGS:
            layers["overview"] = pictures.overview([colours[i] for i in classes], progress.part(0.4, 0.5))
        if irradiation is not None:
            layers["irradiation"] = pictures.irradiation(irradiation, progress.part(0.5, 0.7))
        if photo is not None:
            layers["photo"] = pictures.photo(photo, progress.part(0.7, 1))
        description = {
            **found,
            **_about(roofs, result, settings, sky),
            "origin": projection.origin.tolist(),
            "scale": projection.scale,
            "minZoom": pictures.min_zoom,
            "pictures": layers,
            "limits": limits,
            "colours": colours,
        }
        files.write("site", description)
        for name in ("leaflet.js", "leaflet.css"):
            files.write_bytes(name, (leaflet / name).read_bytes())
        files.write_bytes("solarmap.js", b"\n".join((ASSETS / name).read_bytes() for name in SCRIPTS))
        files.write_bytes("solarmap.css", (ASSETS / "solarmap.css").read_bytes())
        html = render("solarmap.html", about=description, files=FILES, stamp=files.stamp)
        (staged / PAGE).write_bytes(html.encode(errors="replace"))
        progress(1)
    return result


def _about(roofs: list[Roof], result: SolarMap, settings: MapSettings, sky: SkyKind | None) -> dict[str, Any]:
    return {
        "title": settings.title,
        "survey": settings.survey,
        "language": settings.language.value or (language() if language() in MARKS else "en"),
        "words": site_words(sky),
        "upperBound": sky is SkyKind.CLEAR,
        "hasAddresses": bool(settings.address_field),
        "fields": settings.fields,
        "baseMap": BASE_MAP if settings.base_map else None,
        "drawnBuildings": DRAWN_BUILDINGS,
        "irradiationRamp": RAMPS["irradiation"],
        "totals": {
            "buildings": result.building_count,
            "withPanels": sum(len(roof.panels) > 0 for roof in roofs),
            "panels": result.panel_count,
            "kwp": result.total_kwp,
            "kwh": result.total_kwh,
        },
    }


def _warn(settings: MapSettings, sky: SkyKind | None, progress: Progress) -> None:
    if sky is SkyKind.CLEAR:
        progress.warn(
            tr("These layers take the sky to be clear all year. Do not publish them: the map says so.")
        )
    if sky is None:
        progress.warn(
            tr("The layers do not name their weather. Before you publish, check that they had one.")
        )
    if revealing := [name for name in settings.fields if name in REVEALING_FIELDS]:
        message = tr("The map publishes {fields}, from which visitors can tell a building's consumption.")
        progress.warn(message.format(fields=", ".join(revealing)))


def _classes(kwh: np.ndarray) -> tuple[list[float], list[str], np.ndarray]:
    """The legend's limits and colours, and each roof's class. Class 0 has no panels."""
    limits = class_limits(kwh[kwh > 0], by_quantiles=True) if kwh.any() else []
    ramp = Ramp("buildings", 0, len(limits) - 2)
    colours = [COLOURS["building"], *map(ramp, range(len(limits) - 1))]
    return limits, colours, np.where(kwh > 0, 1 + np.searchsorted(limits[1:-1], kwh), 0)


def _check_free(folder: Path) -> None:
    page = folder / PAGE
    if page.is_file() and MARK.encode() in page.read_bytes():
        return
    for path in (page, folder / FILES, *([folder] if folder.is_file() else [])):
        if path.exists():
            raise InputError(tr("The map would replace {file}. Choose an empty folder.").format(file=path))


@contextmanager
def _staged(folder: Path) -> Iterator[Path]:
    """An earlier map goes whole, since it may hold what is no longer to be published."""
    is_new = not folder.exists()
    staged = folder / f".heliotect-partial-{uuid.uuid4().hex}"
    staged.mkdir(parents=True)
    try:
        yield staged
        if (folder / FILES).exists():
            os.replace(folder / FILES, staged / "earlier")
        for name in (FILES, PAGE):
            os.replace(staged / name, folder / name)
    finally:
        shutil.rmtree(staged, ignore_errors=True)
        if is_new:
            with suppress(OSError):
                folder.rmdir()
