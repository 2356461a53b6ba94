"""Files, GeoDataFrames and DataFrames in, in any CRS; GeoDataFrames, hours and files out."""

import dataclasses
import pickle
import shutil

import geopandas
import numpy as np
import pvlib
import pyogrio
import pytest
import rasterio
import rasterio.warp
import shapely

from heliotect import api
from helpers.clouds import X0, Y0
from helpers.data import VALENCIA_GHI
from helpers.example_files import CRS, write_raster

SKY = {"monthly_ghi": VALENCIA_GHI}


@pytest.fixture(scope="module")
def roofs(files):
    given = {"footprints": files / "buildings.gpkg", "rules": "current_practice", "rasters": True}
    return api.rooftop_potential(files / "town.laz", **given, **SKY, price=0.2, yearly_kwh=9000)


@pytest.fixture(scope="module")
def saved(roofs, tmp_path_factory):
    return roofs.to_file(tmp_path_factory.mktemp("saved") / "año <1>.gpkg")


def test_the_layers_hold_the_records_and_the_footprints_fields(roofs):
    buildings, panels = roofs.layers["buildings"], roofs.layers["panels"]
    assert list(buildings["address"]) == [f"Carrer de Sueca, {n}" for n in range(1, 5)]
    assert buildings["kwh_year"].sum() == pytest.approx(roofs.total_kwh)
    assert buildings["savings"].sum() == pytest.approx(roofs.savings)
    assert set(buildings["sky"]) == {"monthly"}
    assert panels.crs == CRS
    assert list(panels.geometry) == [panel.geometry for panel in roofs.panels]


def test_a_result_is_short_to_read_and_can_be_kept(roofs):
    assert len(repr(roofs).splitlines()) < 20
    assert f"panel_count: {roofs.panel_count}" in repr(roofs)
    assert "<table>" in roofs._repr_html_()
    assert pickle.loads(pickle.dumps(roofs)).totals == roofs.totals
    assert dataclasses.asdict(roofs)["total_kwh"] == roofs.total_kwh


def test_a_notebook_shows_a_file_s_name_as_text(files, tmp_path):
    weather = shutil.copy(files / "town.epw", tmp_path / "<b>.epw")
    html = api.facade_exposure(files / "buildings.gpkg", height=9, weather=weather)._repr_html_()
    assert "&lt;b&gt;.epw" in html


def test_a_geopackage_keeps_the_user_s_other_layers(roofs, files, tmp_path):
    path = shutil.copy(files / "plot.gpkg", tmp_path)
    for _ in range(2):
        roofs.to_file(path)
    assert {name for name, _ in pyogrio.list_layers(path)} == {"plot", *roofs.layers}
    assert len(geopandas.read_file(path, layer="panels")) == roofs.panel_count
    (tmp_path / "notes.gpkg").write_text("to do")
    with pytest.raises(api.InputError, match=r"^path"):
        roofs.to_file(tmp_path / "notes.gpkg")
    assert (tmp_path / "notes.gpkg").read_text() == "to do"


def test_footprints_in_degrees_give_the_same_roofs(roofs, files):
    footprints = geopandas.read_file(files / "buildings.gpkg").to_crs(4326)
    found = api.rooftop_potential(files / "town.laz", footprints=footprints, rules="current_practice", **SKY)
    assert found.total_kwh == pytest.approx(roofs.total_kwh, rel=0.005)


@pytest.mark.parametrize(
    "crs", [CRS, "EPSG:4326", "EPSG:3857", "+proj=utm +zone=30 +ellps=GRS80 +units=us-ft"]
)
def test_a_layout_in_any_crs_gives_its_yield_again_and_hours_that_add_up(roofs, saved, crs):
    panels = roofs.layers["panels"].to_crs(crs)
    if "us-ft" in crs:
        panels.geometry = panels.scale(1, 1, 3937 / 1200, origin=(0, 0, 0))
    found = api.panel_yield(panels, dsm=saved[0].with_name("dsm.tif"), **SKY)
    assert found.total_kwh == pytest.approx(roofs.total_kwh, rel=0.005)
    assert found.hourly["pv_kwh"].sum() == pytest.approx(found.total_kwh)
    by_hour = found.hourly["pv_kwh"].groupby(found.hourly.index.tz_convert("UTC").hour).sum()
    assert by_hour.idxmax() in (11, 12)


def test_pvlib_s_table_gives_what_its_file_gives(saved, files):
    table, _ = pvlib.iotools.read_epw(files / "town.epw")
    from_file, from_table = (
        api.panel_yield(saved[0], weather=weather) for weather in (files / "town.epw", table)
    )
    assert from_table.total_kwh == pytest.approx(from_file.total_kwh, rel=0.005)


def test_a_surface_model_in_degrees_gives_the_same_sun(roofs, saved, tmp_path):
    with rasterio.open(saved[0].with_name("dsm.tif")) as file:
        heights, corner = rasterio.warp.reproject(
            file.read(), src_transform=file.transform, src_crs=file.crs, dst_crs="EPSG:4326",
            src_nodata=-9999, resampling=rasterio.warp.Resampling.bilinear,
        )  # fmt: skip
    in_degrees = write_raster(tmp_path / "a.tif", heights, corner, "EPSG:4326", nodata=-9999)
    as_array = api.irradiation(roofs.rasters["dsm"], crs=CRS, **SKY)
    assert api.irradiation(in_degrees, **SKY).mean_kwh_m2 == pytest.approx(as_array.mean_kwh_m2, rel=0.02)
    # Open, level ground gets the monthly means' own sum, less a little of the tower's shade.
    values, _ = as_array.rasters["irradiation"]
    assert 0.93 < values[-2, 1] / (np.mean(VALENCIA_GHI) * 365) < 1.01


@pytest.mark.parametrize("kind", ["plain", "16 bits, south up", "mercator"])
def test_a_skylight_in_a_photo_s_file_is_kept_free(roofs, files, tmp_path, kind):
    skylight = shapely.box(X0 + 14, Y0 + 12, X0 + 17, Y0 + 15)
    pixels = np.random.default_rng(0).normal((182, 123, 112), 3, (320, 320, 3)).astype(np.uint8)
    pixels[245:260, 70:85] = (60, 110, 200)
    bands, corner, crs = np.moveaxis(pixels, 2, 0), rasterio.Affine(0.2, 0, X0, 0, -0.2, Y0 + 64), CRS
    if kind == "mercator":
        bands, corner = rasterio.warp.reproject(
            bands, src_transform=corner, src_crs=CRS, dst_crs=(crs := "EPSG:3857")
        )
    elif kind != "plain":
        bands, corner = bands[:, ::-1] * np.uint16(256), rasterio.Affine(0.2, 0, X0, 0, 0.2, Y0)
    photo = write_raster(tmp_path / "photo.tif", bands, corner, crs)
    given = {"footprints": files / "buildings.gpkg", "orthophoto": photo, "rules": "current_practice"}
    found = api.rooftop_potential(files / "town.laz", **given, **SKY)
    assert roofs.layers["panels"].intersects(skylight).any()
    assert not found.layers["panels"].intersects(skylight).any()
    assert found.panel_count > 0.8 * roofs.panel_count


def test_a_surface_model_and_a_city_model_stand_in_for_the_cloud(roofs, files):
    given = {"rules": "current_practice", **SKY}
    surface = {"surface_model": roofs.rasters["dsm"], "crs": CRS, "footprints": files / "buildings.gpkg"}
    assert api.rooftop_potential(**surface, **given).total_kwh == pytest.approx(roofs.total_kwh, rel=0.1)
    city = api.rooftop_potential(city_model=roofs.layers["planes"], **given)
    assert city.total_kwh == pytest.approx(roofs.total_kwh, rel=0.1)


def test_options_override_the_settings_and_the_rules_stay_published(files):
    settings = api.RooftopSettings(layout=api.LayoutSettings(tilts=(30,), system_losses=50))
    given = {"footprints": files / "buildings.gpkg", "settings": settings, "system_losses": 14}
    found = api.rooftop_potential(files / "town.laz", **given, **SKY)
    assert {panel.tilt for panel in found.panels if panel.building_id == 2} == {30}
    assert found.total_kwh / found.total_kwp > 1200
    assert found.rectangles
