"""Surface models and irradiation maps as users bring them, to every algorithm that takes one."""

import numpy as np
import pytest
from osgeo import gdal
from qgis.core import QgsProcessingException

from helpers.jobs import TURNED, US_FOOT, UTM_IN_FEET, taking
from helpers.qgis_io import read_tiff, write_tiff

INPUTS = taking("dsm.tif", "sun.tif")
# These work in the raster's own grid; the others warp it to that of their polygons.
ON_ITS_GRID = ("irradiation", "suitableareas")


def south_up(source, path):
    values, (west, dx, _, north, _, dy) = read_tiff(source)
    return write_tiff(path, values[::-1], (west, dx, 0, north + dy * len(values), 0, -dy))


def oblong_cells(source, path):
    values, (west, dx, _, north, _, dy) = read_tiff(source)
    return write_tiff(path, values.repeat(2, axis=1), (west, dx / 2, 0, north, 0, dy))


def scaled_integers(source, path):
    values, transform = read_tiff(source)
    step = np.nanmax(values) / 30_000
    stored = np.nan_to_num(np.rint((values - 10) / step), nan=-32768).astype(np.int16)
    dataset = gdal.Open(str(write_tiff(path, stored, transform, no_data=-32768)), gdal.GA_Update)
    dataset.GetRasterBand(1).SetScale(step)
    dataset.GetRasterBand(1).SetOffset(10)
    return path


def with_a_void(code, *, declared=True, masked=False):
    """A strip of open ground along the south edge, which would shade all else if it were a height."""

    def write(source, path):
        values, transform = read_tiff(source)
        values[-8:] = code
        write_tiff(path, values.astype(np.float32), transform, no_data=code if declared else None)
        if masked:
            dataset = gdal.Open(str(path), gdal.GA_Update)
            dataset.CreateMaskBand(gdal.GMF_PER_DATASET)
            dataset.GetRasterBand(1).GetMaskBand().WriteArray(np.uint8(255) * (values != code))
        return path

    return write


def warped(crs, **options):
    def write(source, path):
        gdal.Warp(str(path), str(source), dstSRS=crs, **options)
        return path

    return write


def rewritten(jobs, name, key, write, folder):
    return {key: write(jobs.inputs(name)[key], folder / "año <1> & más.tif")}


@pytest.mark.parametrize(("name", "key"), INPUTS)
@pytest.mark.parametrize(
    ("write", "within"),
    [
        pytest.param(south_up, 1e-6, id="south_up"),
        pytest.param(scaled_integers, 0.002, id="integers"),
        pytest.param(with_a_void(9999), 0.002, id="no_data"),
        pytest.param(with_a_void(-9999, declared=False), 0.002, id="undeclared"),
        pytest.param(with_a_void(np.nan, declared=False), 0.002, id="nan"),
        pytest.param(with_a_void(500, declared=False, masked=True), 0.002, id="mask"),
        pytest.param(oblong_cells, 0.02, id="oblong"),
        pytest.param(warped("EPSG:3857"), 0.02, id="mercator"),
        pytest.param(warped(TURNED), 0.02, id="turned"),
        # Its band still states its unit.
        pytest.param(warped(UTM_IN_FEET), 0.02, id="feet_across"),
    ],
)
def test_an_ordinary_raster_gives_what_a_clean_one_does(jobs, tmp_path, name, key, write, within):
    given = rewritten(jobs, name, key, write, tmp_path)
    if key == "IRRADIATION":
        # A rewritten map no longer states the best plane that the default is taken from.
        expected = jobs.figure(name, MIN_IRRADIATION=1400)
        given["MIN_IRRADIATION"] = 1400
    else:
        expected = jobs.clean(name)
    assert jobs.figure(name, **given) == pytest.approx(expected, rel=within)


@pytest.mark.parametrize(("name", "key"), taking("dsm.tif"))
def test_heights_in_feet_need_only_their_unit(jobs, tmp_path, name, key):
    values, transform = read_tiff(jobs.inputs(name)[key])
    feet = write_tiff(tmp_path / "feet.tif", values / US_FOOT, transform)
    assert jobs.figure(name, DSM=feet, HEIGHT_UNIT=3) == pytest.approx(jobs.clean(name), rel=1e-3)


@pytest.mark.parametrize(("name", "key"), INPUTS)
def test_degrees_are_reprojected_or_refused_with_the_remedy(jobs, tmp_path, name, key):
    given = rewritten(jobs, name, key, warped("EPSG:4258"), tmp_path)
    if name in ON_ITS_GRID:
        with pytest.raises(QgsProcessingException, match=r"in degrees.*Reproject"):
            jobs.run(name, **given)
    else:
        assert jobs.figure(name, **given) == pytest.approx(jobs.clean(name), rel=0.02)


@pytest.mark.parametrize(("name", "key"), INPUTS)
def test_a_raster_that_lies_elsewhere_gets_both_extents(jobs, tmp_path, name, key):
    values, (_, *rest) = read_tiff(jobs.inputs(name)[key])
    far = write_tiff(tmp_path / "far.tif", values, (700_000, *rest))
    with pytest.raises(QgsProcessingException, match=r"do not overlap(?=.*x 7270\d\d …)(?=.*x 700000 …)"):
        jobs.run(name, **{key: far})


@pytest.mark.parametrize(("name", "key"), INPUTS)
def test_a_raster_that_is_cut_off_is_named(jobs, tmp_path, name, key):
    # A copy has its header first, so that it still opens.
    path = tmp_path / "half.tif"
    gdal.Translate(str(path), jobs.inputs(name)[key])
    path.write_bytes(path.read_bytes()[: path.stat().st_size // 2])
    with pytest.raises(QgsProcessingException, match=r"half.* cannot be read to its end"):
        jobs.run(name, **{key: path})


@pytest.mark.parametrize(("name", "key"), INPUTS)
def test_a_raster_without_a_crs_takes_that_of_the_polygons_or_is_refused(jobs, tmp_path, name, key):
    bare = write_tiff(tmp_path / "bare.tif", *read_tiff(jobs.inputs(name)[key]), crs=None)
    if name in ON_ITS_GRID:
        with pytest.raises(QgsProcessingException, match=r"bare.* has no CRS\. Set it"):
            jobs.run(name, **{key: bare})
    else:
        assert jobs.figure(name, **{key: bare}) == pytest.approx(jobs.clean(name), rel=1e-6)
