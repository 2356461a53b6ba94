"""The solar map."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

from ...core.base.checks import wrong_value
from ...core.base.i18n import tr
from ...core.layers.irradiation import check_yearly
from ...core.options.solarmap import MAP_OPTIONS
from ..arguments import Callback, PathLike, about, destination, is_blank, logged
from ..io.frames import given_crs
from ..io.rasters import RasterInput, open_raster, read_photo
from ..io.vectors import Vector, open_vector
from ..options import Options, keywords
from ..result import Outputs, Result

MAP_KEYWORDS = keywords(MAP_OPTIONS)


def solar_map(
    buildings: Vector,
    panels: Vector,
    folder: PathLike,
    *,
    crs: Any = None,
    irradiation: RasterInput | None = None,
    orthophoto: RasterInput | None = None,
    address_field: str = "",
    fields: Sequence[str] = (),
    progress: Callback = None,
    **options: Any,
) -> Result:
    """Write a static site, `folder`/index.html, on which residents find their roof: `solarmap`.

    Of the buildings' own fields, only `address_field` and `fields` are published. `options` are `title`,
    `survey`, `base_map` and `language`.
    """
    # Pillow and Leaflet are needed by no other job.
    from ...core.report.solarmap.site import write_solar_map

    log, warnings = logged(progress)
    if not isinstance(address_field, str):
        raise wrong_value("address_field", address_field, tr("a text"))
    picked = (fields,) if isinstance(fields, str) else fields
    if not (isinstance(picked, (list, tuple)) and all(isinstance(name, str) for name in picked)):
        raise wrong_value("fields", fields, tr("a list of fields' names"))
    settings = Options(options, MAP_KEYWORDS).settings(
        MAP_OPTIONS, address_field=address_field, fields=tuple(picked)
    )
    target = destination("folder", folder, is_folder=True)
    outlines, modules = open_vector("buildings", buildings), open_vector("panels", panels)
    for argument, names in (("address_field", filter(None, [address_field])), ("fields", picked)):
        for name in set(names) - set(outlines.fields):
            raise wrong_value(argument, name, tr("one of {codes}").format(codes=", ".join(outlines.fields)))
    frame, features = outlines.placed(given_crs(crs), log)
    sun, unit = None, frame.site.metres_per_unit
    if not is_blank(irradiation):
        with about("irradiation"):
            source = open_raster("irradiation", irradiation)
            check_yearly(source.name, source.tags)
            sun = source.band(frame)
    written = write_solar_map(
        target,
        features,
        modules.within(frame),
        frame.site,
        lambda x, y: frame.lonlat(x / unit, y / unit),
        settings,
        note=outlines.note + modules.note,
        irradiation=sun,
        photo=read_photo(orthophoto, frame),
        progress=log,
    )
    totals = {
        "PANEL_COUNT": written.panel_count,
        "TOTAL_KWP": written.total_kwp,
        "TOTAL_KWH": written.total_kwh,
    }
    return Result(Outputs(tr("Solar map"), frame, "", warnings, totals))
