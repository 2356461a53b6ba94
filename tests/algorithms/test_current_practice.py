"""RULES and the user's limits, through the algorithms."""

from collections import Counter

import pytest
import shapely
from qgis.core import QgsProcessingException
from shapely import box

from helpers.clouds import hamlet, hamlet_footprints, write_las
from helpers.data import DELFT_GHI, VALENCIA_GHI
from helpers.qgis_io import Log, memory_layer, rows, run

# Near Amsterdam.
X, Y, CRS = 629_000, 5_804_000, "EPSG:25831"
ROOF = box(X, Y, X + 20, Y + 12)
OUTPUTS = {"PANELS": "memory:", "ARRAYS": "memory:"}


def layout(surfaces, log=None, **parameters):
    return run(
        "panellayout", log, SURFACES=surfaces, MONTHLY_GHI=list(DELFT_GHI), RULES=1, **OUTPUTS, **parameters
    )


def from_planes(planes):
    return layout(run("suitableareas", PLANES=planes, RULES=1, SUITABLE="memory:")["SUITABLE"])


@pytest.fixture(scope="module")
def chain(tmp_path_factory):
    cloud = write_las(tmp_path_factory.mktemp("hamlet") / "hamlet.las", hamlet())

    def analyse(**parameters):
        outputs = {**OUTPUTS, "BUILDINGS": "memory:"}
        return run(
            "rooftoppotential", POINT_CLOUD=cloud, MONTHLY_GHI=list(VALENCIA_GHI), **outputs, **parameters
        )

    return analyse


def test_a_clear_flat_roof_in_amsterdam():
    assert from_planes(memory_layer([box(X, Y, X + 40, Y + 30)], CRS))["TOTAL_KWH"] >= 140_000


def test_both_faces_of_a_house_get_24_panels():
    faces = [box(X, Y, X + 5, Y + 12), box(X + 5, Y, X + 10, Y + 12)]
    planes = memory_layer(faces, CRS, building_id=[1, 1], slope=[30.0, 30.0], aspect=[271.5, 91.5])
    panels = rows(from_planes(planes)["PANELS"])
    assert Counter((panel["azimuth"], panel["watts"]) for panel in panels) == {
        (271.5, 450): 24,
        (91.5, 450): 24,
    }
    inner = box(X + 0.25, Y + 0.3, X + 9.75, Y + 11.7)
    assert all(inner.covers(panel["geometry"]) for panel in panels)


def test_a_parameter_overrides_its_rule():
    (array,) = rows(layout(memory_layer([ROOF], CRS), TILTS="20", FACINGS=[0], RESTING_SIDES=[0])["ARRAYS"])
    assert (array["tilt"], array["resting_side"], array["module"]) == (20, "short", "450 W")
    assert array["load_kg_m2"] == 30


def test_keep_outs_in_another_crs_stay_free():
    bow_tie = shapely.Polygon([(X + 2, Y + 2), (X + 9, Y + 9), (X + 9, Y + 2), (X + 2, Y + 9)])
    # The same grid, with the zone's number before the easting.
    crs = "PROJ:+proj=tmerc +lon_0=3 +k=0.9996 +x_0=31500000 +ellps=GRS80 +units=m"
    drawn = memory_layer([shapely.affinity.translate(bow_tie, 31e6), None], crs)
    panels = rows(layout(memory_layer([ROOF], CRS), KEEP_OUT=drawn)["PANELS"])
    assert len(panels) > 40
    assert not any(panel["geometry"].intersects(shapely.make_valid(bow_tie)) for panel in panels)


def test_keep_outs_that_lie_elsewhere_get_a_warning():
    log = Log()
    layout(memory_layer([ROOF], CRS), log, KEEP_OUT=memory_layer([box(X - 90, Y, X - 80, Y + 9)], CRS))
    assert any("keep-out" in warning for warning in log.warnings)


def test_a_load_limit_from_a_field_of_the_surfaces():
    roofs = [shapely.affinity.translate(ROOF, 50 * place) for place in range(3)]
    log, surfaces = Log(), memory_layer(roofs, CRS, building_id=[7, 8, 9], Carga=["10,5", "17", None])
    arrays = rows(layout(surfaces, log, MAX_ROOF_LOAD="carga")["ARRAYS"])
    assert {array["building_id"] for array in arrays} == {8, 9}
    assert "load limit" in log.text
    assert "which get any layout: 1" in log.text
    assert layout(surfaces, MAX_ROOF_LOAD=12)["PANEL_COUNT"] == 0


@pytest.mark.parametrize(
    ("limit", "said"),
    [("peso", "Its fields are: carga"), ("carga", "feature 1: 'mucho'"), (-3, "at least 0")],
)
def test_a_bad_load_limit_is_refused(limit, said):
    with pytest.raises(QgsProcessingException, match=said):
        layout(memory_layer([ROOF], CRS, carga=["mucho"]), MAX_ROOF_LOAD=limit)


def test_the_chain_obeys_every_limit_and_states_its_rules(chain, tmp_path):
    outlines = hamlet_footprints()
    footprints = memory_layer(outlines, limit=[50.0, 50.0, 5.0, 50.0])
    steered = {"KEEP_OUT": memory_layer(outlines[:1]), "MAX_KWP": 3, "MAX_ROOF_LOAD": "limit"}
    result = chain(RULES=1, FOOTPRINTS=footprints, REPORT=tmp_path / "report.html", **steered)
    found = [(row["status"], row["panels"]) for row in rows(result["BUILDINGS"])]
    assert found[:3] == [("not_suitable", 0), ("ok", 6), ("too_heavy", 0)]
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    for words in ("Current practice", "Rows tilted 10°, 15°", "Blocks of at least 4", "no structural check"):
        assert words in page


def test_a_load_field_needs_footprints(chain):
    with pytest.raises(QgsProcessingException, match="add footprints"):
        chain(MAX_ROOF_LOAD="limit")
