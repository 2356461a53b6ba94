import numpy as np
import pytest
import shapely
from osgeo import gdal, osr
from qgis.core import QgsProcessingContext, QgsProcessingException

from heliotect.algorithms.irradiation import Irradiation
from heliotect.algorithms.support.framework.run import Run
from heliotect.algorithms.support.io.rasters import raster_frame, read_heights
from heliotect.algorithms.support.io.surfaces import read_planes
from heliotect.algorithms.support.layers.irradiation_raster import best_plane_of
from heliotect.core.base.errors import InputError
from heliotect.core.geo.heights import site_at
from heliotect.core.solar.shading.raster import yearly_irradiation
from heliotect.core.solar.shading.settings import IrradiationSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.solar.sky.source import make_sky
from helpers.data import VALENCIA_GHI, shared
from helpers.qgis_io import Log, memory_layer, read_tiff, rows, run, write_tiff
from helpers.references.irradiation_checks import roof_errors, rsun_errors, weather_case
from helpers.scenes import GREENSBORO, TMY3, raster, rise

UTM = (725_000, 1, 0, 4_372_040, 0, -1)
# A level roof beside a wall to its south, and an east-facing one.
HEIGHTS = np.zeros((40, 40), np.float32) - 5
HEIGHTS[30:34], HEIGHTS[4:14, 20:30] = 5, 10 - 0.5 * np.arange(10)


def irradiation(tmp_path, dsm, log=None, **parameters):
    parameters = {"MONTHLY_GHI": list(VALENCIA_GHI), "IRRADIATION": tmp_path / "año.tif", **parameters}
    return read_tiff(run("irradiation", log, DSM=dsm, **parameters)["IRRADIATION"])[0]


def a_run(**parameters):
    algorithm = Irradiation()
    algorithm.initAlgorithm()
    return Run(algorithm, parameters, QgsProcessingContext(), None)


@pytest.fixture(scope="module")
def dsm(tmp_path_factory):
    return write_tiff(tmp_path_factory.mktemp("dsm") / "dsm.tif", HEIGHTS, UTM)


@pytest.fixture(scope="module")
def expected(tmp_path_factory, dsm):
    return irradiation(tmp_path_factory.mktemp("plain"), dsm)


@pytest.mark.parametrize(
    ("name", "first", "last"), [("year", 1, 365), ("day172", 172, 172), ("day355", 355, 355)]
)
def test_compatible_mode_matches_rsun_on_delft(tmp_path, name, first, last):
    path = shared("delft/dsm_1m.tif")
    found = irradiation(tmp_path, path, RSUN_COMPATIBLE=True, FIRST_DAY=first, LAST_DAY=last)
    files = (shared(f"delft/rsun/{name}_global.tif"), shared("delft/rsun/slope.tif"), path)
    bias, median, tail = rsun_errors(found, *(read_tiff(file)[0] for file in files))
    assert abs(bias) < (0.005 if name == "year" else 0.01)
    assert median < 0.005
    assert tail < 0.03 or name != "year"


def test_delft_roofs_match_a_ray_caster():
    heights, (west, cell, _, north, _, _) = read_tiff(shared("delft/dsm_1m.tif"))
    origin = [west, north - cell * len(heights)]
    footprints = [
        shapely.transform(shapely.make_valid(row["geometry"]), lambda points: points - origin)
        for row in rows(shared("delft/footprints.sqlite"))
    ]
    errors = roof_errors(shared("weather/tmy_45.000_8.000_2005_2023.csv"), raster(heights, cell), footprints)
    assert np.median(errors) < 0.01
    assert np.percentile(errors, 95) < 0.04


@pytest.mark.parametrize(
    ("crs", "turn"),
    [
        ("EPSG:32617", 0),
        ("EPSG:2264", 0),
        ("EPSG:3857", 0),
        ("EPSG:32615", 0),
        ("+proj=stere +lat_0=90 +lat_ts=70 +lon_0=-40 +datum=WGS84", 0),
        ("EPSG:32617", 25),
    ],
    ids=["metres", "US feet", "Web Mercator", "8° from north", "polar stereographic", "turned cells"],
)
def test_any_grid_gives_a_true_east_slope_its_value(tmp_path, crs, turn):
    place = f"+lat_0={GREENSBORO.latitude} +lon_0={GREENSBORO.longitude}"
    ground, grid = osr.SpatialReference(), osr.SpatialReference()
    ground.ImportFromProj4(f"+proj=aeqd {place} +datum=WGS84")
    grid.SetFromUserInput(crs)
    grid.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    x0, y0, _ = osr.CoordinateTransformation(ground, grid).TransformPoint(0, 0)
    cos, sin = np.cos(np.radians(turn)), np.sin(np.radians(turn))
    row, column = np.mgrid[:30, :30].reshape(2, -1) + 0.5
    centres = np.c_[x0 + cos * column + sin * row, y0 + sin * column - cos * row]
    x, y, _ = np.array(osr.CoordinateTransformation(grid, ground).TransformPoints(centres.tolist())).T
    heights = rise(x, y, 45, 90).reshape(30, 30) / grid.GetLinearUnits()
    path = write_tiff(tmp_path / "slope.tif", heights, (x0, cos, sin, y0, sin, -cos), crs)
    found = irradiation(tmp_path, path, WEATHER=TMY3)
    assert found[12:20, 12:20] == pytest.approx(weather_case(TMY3)[0].on_plane(45, 90), rel=0.005)


def test_a_south_up_raster(tmp_path, expected):
    path = write_tiff(tmp_path / "flipped.tif", HEIGHTS[::-1].copy(), (725_000, 1, 0, 4_372_000, 0, 1))
    assert np.array_equal(irradiation(tmp_path, path), expected)


@pytest.mark.parametrize("how", ["parameter", "band", "crs", "scaled integers"])
def test_heights_in_another_unit(tmp_path, expected, how):
    stored = (100 * (HEIGHTS + 5)).astype(np.int16) if how == "scaled integers" else HEIGHTS / 0.3048
    path = write_tiff(tmp_path / "unit.tif", stored, UTM, "EPSG:25830+8228" if how == "crs" else "EPSG:25830")
    dataset = gdal.Open(str(path), gdal.GA_Update)
    if how == "band":
        dataset.GetRasterBand(1).SetUnitType("ft")
    if how == "scaled integers":
        dataset.GetRasterBand(1).SetScale(0.01)
        dataset.GetRasterBand(1).SetOffset(-5)
    del dataset
    found = irradiation(tmp_path, path, HEIGHT_UNIT=2 if how == "parameter" else 0)
    assert found == pytest.approx(expected, rel=0.002)


@pytest.mark.parametrize(
    ("code", "declared"), [(-9999, None), (np.nan, None), (3.4e38, None), (999, 999), (999, "mask")]
)
def test_no_data_stays_no_data_and_casts_no_shadow(tmp_path, expected, code, declared):
    heights = HEIGHTS.copy()
    heights[24:27, :15] = code
    path = write_tiff(tmp_path / "holes.tif", heights, UTM, no_data=declared if declared == 999 else None)
    if declared == "mask":
        dataset = gdal.Open(str(path), gdal.GA_Update)
        dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
        dataset.GetRasterBand(1).GetMaskBand().WriteArray(255 * (heights != code).astype(np.uint8))
        del dataset
    assert irradiation(tmp_path, path) == pytest.approx(
        np.where(heights == HEIGHTS, expected, np.nan), nan_ok=True
    )


def test_every_output_has_names_units_and_values_that_agree(tmp_path, dsm, expected):
    names = ("MONTHLY", "COMPONENTS", "SUN_HOURS", "SKY_VIEW", "ABOVE_THRESHOLD")
    paths = {name: tmp_path / f"{name}.tif" for name in names}
    assert np.array_equal(irradiation(tmp_path, dsm, THRESHOLD=1500, **paths), expected)
    months, parts, hours, view, mask = (read_tiff(path)[0] for path in paths.values())
    assert len(months) == 12
    assert months.sum(axis=0) == pytest.approx(expected, rel=1e-4)
    assert parts.sum(axis=0) == pytest.approx(expected, rel=1e-4)
    assert hours[32, 2] == pytest.approx(4380, rel=0.02)
    assert view[32, 2] == pytest.approx(1, abs=0.005)
    assert np.array_equal(mask, expected >= 1500)
    dataset = gdal.Open(str(paths["COMPONENTS"]))
    assert (dataset.GetRasterBand(2).GetDescription(), dataset.GetRasterBand(2).GetUnitType()) == (
        "Diffuse",
        "kWh/m²",
    )


def test_with_planes_it_equals_core_and_it_computes_only_the_roofs(tmp_path, dsm):
    planes = memory_layer([shapely.box(725_020, 4_372_026, 725_030, 4_372_036)], slope=[26.6], aspect=[92.0])
    found = irradiation(tmp_path, dsm, PLANES=planes, ROOFS=planes)
    reader = a_run(DSM=str(dsm), PLANES=planes)
    frame = raster_frame(reader, "DSM")
    heights = read_heights(reader, "DSM", frame)
    site = site_at(frame.site, heights)
    sky = make_sky(SkySettings(monthly_ghi=VALENCIA_GHI), site)
    core = yearly_irradiation(
        heights, sky, site, IrradiationSettings(), planes=read_planes(reader, "PLANES", frame)
    )
    assert np.array_equal(found[4:14, 20:30], core[4:14, 20:30])
    assert np.isnan(found[16:]).all()


def test_planes_on_another_datum_are_laid_on_the_surface(tmp_path, dsm, expected):
    roof, log = shapely.box(725_000, 4_372_006, 725_040, 4_372_010), Log()
    found = irradiation(tmp_path, dsm, log, PLANES=memory_layer([roof], slope=[0.0], z_max=[-45.0]))
    assert found[30:34] == pytest.approx(expected[30:34])
    assert "50.0 m" in log.warnings[0]


def test_a_clear_sky_is_called_an_upper_bound_in_the_log_and_the_file(tmp_path, dsm):
    log = Log()
    irradiation(tmp_path, dsm, log, MONTHLY_GHI=None)
    assert "upper bound" in log.warnings[0]
    assert "upper bound" in gdal.Open(str(tmp_path / "año.tif")).GetMetadataItem("TIFFTAG_IMAGEDESCRIPTION")


def test_only_a_yearly_total_tells_its_best_plane(tmp_path, dsm, expected):
    for name, options in (("year", {}), ("mean", {"DAILY_MEAN": True}), ("half", {"LAST_DAY": 180})):
        irradiation(tmp_path, dsm, IRRADIATION=tmp_path / f"{name}.tif", **options)
    assert 1.1 < best_plane_of(a_run(DSM=str(tmp_path / "year.tif")), "DSM") / expected[32, 2] < 1.3
    assert best_plane_of(a_run(DSM=str(dsm)), "DSM") is None
    for name in ("mean", "half"):
        with pytest.raises(InputError, match="whole year"):
            best_plane_of(a_run(DSM=str(tmp_path / f"{name}.tif")), "DSM")


def test_hills_from_a_terrain_model_in_degrees_or_from_a_file(tmp_path, dsm, expected):
    # A plateau 1,000 m high begins 2.22 km south of the site, which lies at 39.4682° N.
    hills = np.zeros((200, 400), np.float32)
    hills[120:] = 1010
    terrain = write_tiff(tmp_path / "hills.tif", hills, (-0.58, 0.001, 0, 39.5682, 0, -0.001), "EPSG:4326")
    horizon = np.degrees(np.arctan(np.maximum(-np.cos(np.radians(np.arange(0, 360, 5))), 0) / 2.22))
    np.savetxt(tmp_path / "horizon.txt", horizon, "%.2f")
    from_file = irradiation(tmp_path, dsm, HORIZON=tmp_path / "horizon.txt")[32, 2]
    assert irradiation(tmp_path, dsm, TERRAIN=terrain)[32, 2] == pytest.approx(from_file, rel=0.01)
    assert from_file < 0.97 * expected[32, 2]


@pytest.mark.parametrize(
    ("values", "transform", "crs", "words"),
    [
        (HEIGHTS, (0, 1e-5, 0, 39, 0, -1e-5), "EPSG:4326", "Reproject"),
        (HEIGHTS, UTM, None, "no CRS"),
        (HEIGHTS * np.nan, UTM, "EPSG:25830", "no heights"),
        (np.zeros((3, 9, 9), np.uint8), UTM, "EPSG:25830", "picture"),
    ],
)
def test_an_unusable_raster_gets_a_message_and_leaves_no_file(tmp_path, values, transform, crs, words):
    with pytest.raises(QgsProcessingException, match=words):
        irradiation(tmp_path, write_tiff(tmp_path / "odd.tif", values, transform, crs))
    assert not (tmp_path / "año.tif").exists()


def test_a_cancel_leaves_no_file(tmp_path, dsm):
    run("irradiation", Log(cancel_at=1), DSM=dsm, IRRADIATION=tmp_path / "map.tif")
    assert not list(tmp_path.iterdir())


def test_the_r_sun_mode_says_that_it_ignores_the_weather(jobs):
    log = Log()
    with_weather = jobs.figure("irradiation", log, RSUN_COMPATIBLE=True)
    assert with_weather == jobs.figure("irradiation", RSUN_COMPATIBLE=True, MONTHLY_GHI=None)
    assert any("weather is ignored" in warning for warning in log.warnings)
