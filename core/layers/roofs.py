"""The layers of roof planes and their parts."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, Any

from ..base.i18n import noop
from .declaration import POLYGON_Z, Field, Layer, Style

if TYPE_CHECKING:
    from ..geo.planes import Plane
    from ..geo.site import Site
    from ..rooftop.records import Face

PLANE_ID = Field("plane_id", int, noop("Plane"))
BUILDING_ID = Field("building_id", int, noop("Building"))
SLOPE = Field("slope", float, noop("Slope (°)"))
ASPECT = Field("aspect", float, noop("Aspect (° from true north)"))
AREA = Field("area_m2", float, noop("Area on the slope (m²)"))

PLANE_FIELDS = (
    PLANE_ID,
    BUILDING_ID,
    SLOPE,
    ASPECT,
    AREA,
    Field("z_max", float, noop("Highest point (m)")),
    Field("n_points", int, noop("LiDAR points")),
    Field("rmse_m", float, noop("Error of the fit (m)")),
)
CLEAR = Field("clear_wkt", str, noop("Part that is clear of obstacles (WKT)"))

PLANES = Layer(
    "PLANES",
    noop("Roof planes"),
    noop(
        "One polygon in 3D for each plane. Where it has obstacles, 'clear_wkt' holds the part without them."
    ),
    POLYGON_Z,
    (*PLANE_FIELDS, CLEAR),
    Style("aspect", "aspect", in_3d=True),
)

SUITABLE = Layer(
    "SUITABLE",
    noop("Suitable areas"),
    noop("The parts of the roof planes where panels may stand."),
    POLYGON_Z,
    PLANE_FIELDS,
    Style("suitable"),
)

RECTANGLES = Layer(
    "RECTANGLES",
    noop("Rectangles"),
    noop("Rectangles within the suitable areas, numbered from north to south."),
    POLYGON_Z,
    (
        Field("rect_id", int, noop("Rectangle")),
        PLANE_ID,
        BUILDING_ID,
        Field("length_m", float, noop("Length on the slope (m)")),
        Field("width_m", float, noop("Width on the slope (m)")),
        AREA,
        SLOPE,
        ASPECT,
        Field("medianera", float, noop("Medianera angle (°, east negative)")),
        next(field for field in PLANES.fields if field.name == "z_max"),
    ),
    Style("rectangles"),
)


def plane_rows(planes: Sequence[Plane], site: Site) -> Iterator[dict[str, Any]]:
    """The rows of a layer of planes, in 3D."""
    from ..geo.planes import in_3d

    return ({**vars(plane), "geometry": shape} for plane, shape in zip(planes, in_3d(planes, site)))


def face_rows(faces: Sequence[Face], site: Site, crs: str) -> Iterator[dict[str, Any]]:
    """The rows of PLANES. `clear_wkt` is "EPSG:code;WKT" in map units, or None where all is clear."""
    import shapely

    from ..geo.polygons import scaled

    code = f"{crs};" if crs.startswith("EPSG:") else ""
    for face, row in zip(faces, plane_rows([face.whole for face in faces], site)):
        text = None
        if face.clear != (face.whole.geometry,):
            clear = shapely.multipolygons(face.clear) if face.clear else shapely.MultiPolygon()
            text = code + shapely.to_wkt(scaled(clear, 1 / site.metres_per_unit), rounding_precision=-1)
        yield {**row, CLEAR.name: text}
