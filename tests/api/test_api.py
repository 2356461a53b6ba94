import numpy as np
import pytest
import shapely

from heliotect import api
from heliotect.core.io.lidar.points import Points
from helpers.clouds import X0, Y0, ground, hamlet, hamlet_footprints, write_las
from helpers.data import VALENCIA_GHI, shared
from helpers.rooftops import assert_sound_panels

US_FOOT = 1200 / 3937


@pytest.fixture(scope="module")
def result(hamlet_laz):
    extra = [
        None,
        shapely.box(X0 + 500, Y0, X0 + 510, Y0 + 10),
        shapely.box(X0 + 5, Y0 + 54, X0 + 15, Y0 + 60),
    ]
    return api.rooftop_potential(
        hamlet_laz,
        footprints=hamlet_footprints() + extra,
        monthly_ghi=VALENCIA_GHI,
        report=hamlet_laz.with_name("report.html"),
    )


def test_panels_lie_on_the_roofs_and_add_up(result):
    assert_sound_panels([p.geometry for p in result.panels], [p.geometry for p in result.planes])
    assert result.panel_count == sum(b.panels for b in result.buildings) > 50
    assert result.total_kwp == pytest.approx(sum(p.watts for p in result.panels) / 1000)
    for records in (result.panels, result.arrays, result.buildings):
        assert result.total_kwh == pytest.approx(sum(record.kwh_year for record in records))
    assert result.total_kwh == pytest.approx(sum(sum(b.monthly_kwh) for b in result.buildings))


def test_an_open_south_roof_yields_what_pvgis_gives_valencia(result):
    # 1,842 kWh/kWp before 14 % of losses, less a few per cent for the tower's morning shade.
    house = result.buildings[0]
    assert 0.9 < house.kwh_year / house.kwp / (1842 * 0.86) < 1.05
    assert {round(p.tilt) for p in result.panels if p.building_id == 1} == {30}


def test_the_tower_shades_the_roof_north_of_it(result):
    loss = {key: np.mean([p.shade_loss for p in result.panels if p.building_id == key]) for key in (2, 4)}
    assert loss[2] > loss[4] + 3


def test_each_building_says_what_became_of_it(result):
    statuses = [building.status.value for building in result.buildings]
    assert statuses == ["ok"] * 4 + ["no_geometry", "outside_cloud", "no_points"]


def test_the_report_is_one_offline_file_with_the_totals(result, hamlet_laz):
    html = hamlet_laz.with_name("report.html").read_text(encoding="utf-8")
    for text in (
        f"<dd>{result.panel_count:,} ",
        "monthly means",
        "Outside the point cloud",
        "m²/kWp",
        "<svg",
    ):
        assert text in html
    assert "upper bound" not in html
    assert "src=" not in html
    assert "<link" not in html


def test_a_clear_sky_is_called_an_upper_bound_and_is_one(result, hamlet_laz, tmp_path):
    clear = api.rooftop_potential(hamlet_laz, report=tmp_path / "r.html")
    assert "upper bound" in clear.sky
    assert any("upper bound" in warning for warning in clear.warnings)
    assert "These figures are an upper bound" in (tmp_path / "r.html").read_text(encoding="utf-8")
    assert clear.total_kwh / clear.total_kwp > result.total_kwh / result.total_kwp


def test_results_come_back_in_the_cloud_s_own_units(result, tmp_path):
    metres = hamlet()
    feet = Points(metres.x / US_FOOT, metres.y / US_FOOT, metres.z / US_FOOT, metres.classification)
    found = api.rooftop_potential(
        write_las(tmp_path / "feet.las", feet, crs=None),
        crs="+proj=utm +zone=30 +ellps=GRS80 +units=us-ft",
        footprints=[shapely.transform(box, lambda xy: xy / US_FOOT) for box in hamlet_footprints()],
        monthly_ghi=VALENCIA_GHI,
    )
    assert found.total_kwh == pytest.approx(result.total_kwh, rel=0.02)
    assert_sound_panels([p.geometry for p in found.panels], [b.geometry for b in found.buildings])
    assert found.buildings[0].geometry.bounds[0] == pytest.approx((X0 + 6) / US_FOOT)


def test_a_skylight_in_the_photo_is_kept_free(result, hamlet_laz):
    skylight = shapely.box(X0 + 14, Y0 + 12, X0 + 17, Y0 + 15)
    pixels = np.random.default_rng(0).normal((182, 123, 112), 3, (320, 320, 3)).astype(np.uint8)
    pixels[245:260, 70:85] = (60, 110, 200)
    found = api.rooftop_potential(
        hamlet_laz,
        footprints=hamlet_footprints(),
        orthophoto=(pixels, (X0, Y0, X0 + 64, Y0 + 64)),
        monthly_ghi=VALENCIA_GHI,
    )
    assert any(p.geometry.intersects(skylight) for p in result.panels)
    assert not any(p.geometry.intersects(skylight) for p in found.panels)
    assert found.buildings[2].panels > 0.5 * result.buildings[2].panels


def test_without_buildings_or_footprints_the_classes_are_listed(tmp_path):
    cause = "no building points, and no roof stands out from the ground"
    with pytest.raises(api.InputError, match=rf"{cause}; its classes are 2\. Add footprints"):
        api.rooftop_potential(write_las(tmp_path / "field.las", ground(10)))


def test_footprints_with_no_roof_give_an_empty_result_and_a_report(tmp_path):
    found = api.rooftop_potential(
        write_las(tmp_path / "field.las", ground(30)),
        footprints=hamlet_footprints(),
        report=tmp_path / "r.html",
    )
    assert (found.panel_count, found.total_kwh) == (0, 0)
    assert "No building gets panels" in (tmp_path / "r.html").read_text(encoding="utf-8")


def test_a_metric_code_with_a_unit_of_feet_lands_in_mississippi():
    from heliotect.core.geo.units import HeightUnit
    from heliotect.core.io.lidar.cloud import Cloud
    from helpers.places import place

    cloud, _ = place(Cloud.open(shared("las_formats/mvk-thin.las")), None, HeightUnit.FROM_FILE)
    assert (cloud.site.longitude, cloud.site.latitude) == pytest.approx((-91.1, 33.0), abs=0.1)
    assert cloud.site.metres_per_unit == pytest.approx(US_FOOT)
