import numpy as np
import pytest
import shapely
from scipy import ndimage

from heliotect.core.base.errors import Cancelled, InputError
from heliotect.core.base.progress import Progress
from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.rooftop.colour.edits import Drawn
from heliotect.core.rooftop.colour.library.region import Region
from heliotect.core.rooftop.colour.library.roof_types import ColourLibrary, RoofType, build_library
from heliotect.core.rooftop.colour.library.samples import Sample
from heliotect.core.rooftop.colour.pixels import to_hsv
from heliotect.core.rooftop.colour.settings import MaskSettings
from heliotect.core.rooftop.colour.whole import mask_photo
from helpers.photos import GLASS, GREY, TILE, WHITE, box, paint, point, share_kept

ROOF, CHIMNEY = box(5, 5, 20, 12), box(10, 10, 1, 1)
# The published method, for pixels of 0.25 m.
PUBLISHED = MaskSettings(
    smoothing_m=1.25, speck_m2=6.25, blob_m2=31.25, keep_obstacles=False, hole_m2=0, min_area_m2=10
)


def roofs(photo, *samples, edits=None, **settings):
    library = build_library(photo, [Sample(each) for each in samples or [point(20, 12)]])
    return list(mask_photo(photo, library, MaskSettings(**settings), **edits or {}).areas())


def marbled(seed):
    """Winding patches of every size, and two regions that overlap in colour."""
    rng = np.random.default_rng(seed)
    field = ndimage.gaussian_filter(rng.normal(size=(3, 200, 260)), (0, 6, 6))
    rgb = np.array([150, 110, 90])[:, None, None] + 16 * field / field.std() + rng.normal(0, 6, field.shape)
    photo = Raster(
        np.dstack([*rgb, np.full((200, 260), 255)]).astype(np.uint8), Grid(0, 50, 0.25, 0.25, 200, 260)
    )
    regions = [
        Region(str(mean)).with_pixels(rng.normal(mean, 6, (60, 3)).T.astype(np.uint8))
        for mean in ((160, 110, 85), (135, 100, 95))
    ]
    return photo, ColourLibrary((RoofType("tile", tuple(regions)),))


def large(mask, pixels):
    labels = ndimage.label(mask)[0]
    return mask & (np.bincount(labels.ravel())[labels] >= pixels)


def published_mask(photo, library):
    """The thesis's steps, one after the other, with scipy."""

    def cleaned(mask):
        mask = large(ndimage.binary_opening(np.pad(mask, 10)), 100)
        mask = large(ndimage.binary_closing(mask, iterations=2), 500)
        return ndimage.binary_closing(mask, iterations=4)[10:-10, 10:-10]

    def touching(mask, other):
        labels = ndimage.label(mask)[0]
        return mask & np.isin(labels, labels[ndimage.binary_dilation(other)])

    def fused(first, second):
        return touching(first, second) | touching(second, first)

    def both_tests(image, sampled):
        mean, reach = sampled.mean(axis=0), 3 * sampled.std(axis=0)
        in_range = ((image >= sampled.min(axis=0)) & (image <= sampled.max(axis=0))).all(axis=-1)
        return fused(cleaned(in_range), cleaned((abs(image - mean) <= reach).all(axis=-1)))

    def hsv(rgb):
        # Half a turn takes these reds away from the ends of the scale.
        return (to_hsv(rgb.T).T.astype(int) + np.array([128, 0, 0])) % 256

    rgb = ndimage.median_filter(photo.values[..., :3], (5, 5, 1), mode="nearest")
    joined = np.zeros(photo.grid.shape, bool)
    for region in library.regions:
        sampled = np.array([colour for colour, count in region.pixels for _ in range(count)], np.uint8)
        joined |= fused(both_tests(rgb, sampled), both_tests(hsv(rgb), hsv(sampled)))
    return large(joined, 160)


@pytest.mark.parametrize("seed", range(3))
def test_the_published_settings_give_the_published_steps(seed):
    photo, library = marbled(seed)
    expected = published_mask(photo, library)
    assert 0.1 < expected.mean() < 0.9
    assert (mask_photo(photo, library, PUBLISHED).window(photo.grid.whole) == expected).all()


@pytest.mark.parametrize("settings", [MaskSettings(hole_m2=3), PUBLISHED])
@pytest.mark.parametrize("window_pixels", [1000, 9000])
def test_the_window_size_changes_nothing(settings, window_pixels):
    photo, library = marbled(7)
    edits = {"add": Drawn([shapely.Point(20, 20).buffer(6)]), "remove": Drawn([shapely.box(9, 9, 15, 44)])}
    at_once = mask_photo(photo, library, settings, **edits)
    windowed = mask_photo(photo, library, settings, window_pixels=window_pixels, **edits)
    assert len(at_once.roof.strips) == 1 < len(windowed.roof.strips)
    assert (windowed.window(photo.grid.whole) == at_once.window(photo.grid.whole)).all()
    assert list(windowed.areas()) == list(at_once.areas())


@pytest.mark.parametrize("pixel", [0.05, 0.1, 0.25])
def test_sizes_are_in_square_metres_at_any_resolution(pixel):
    shed, kiosk = box(30, 5, 5, 4), box(30, 20, 3, 3)
    photo = paint([(ROOF, TILE), (CHIMNEY, WHITE), (shed, TILE), (kiosk, TILE)], pixel=pixel)
    found = roofs(photo)
    assert len(found) == 2
    assert share_kept(found, ROOF) > 0.9
    assert share_kept(found, shed) > 0.7
    assert share_kept(found, CHIMNEY.buffer(-0.15)) < 0.01


def test_a_chimney_stays_a_hole_unless_the_closing_or_the_filling_may_cover_it():
    photo = paint([(ROOF, TILE), (CHIMNEY, WHITE)])
    assert [len(area.geometry.interiors) for area in roofs(photo)] == [1]
    assert share_kept(roofs(photo, keep_obstacles=False), CHIMNEY) == pytest.approx(1)
    assert share_kept(roofs(photo, hole_m2=3), CHIMNEY) == pytest.approx(1)


def test_a_chimney_is_a_hole_though_another_roof_has_its_colour():
    photo = paint([(ROOF, TILE), (CHIMNEY, GREY), (box(5, 20, 9, 8), GREY)])
    found = roofs(photo, point(20, 12), point(9, 24))
    assert len(found) == 2
    assert share_kept(found, CHIMNEY) < 0.1


def test_two_colours_side_by_side_are_one_roof():
    (roof,) = roofs(paint([(ROOF, TILE), (box(5, 5, 10, 12), GREY)]), point(20, 12), point(9, 9))
    assert not roof.geometry.interiors
    assert roof.plan_m2 == pytest.approx(ROOF.area, rel=0.08)


def test_drawn_areas_are_added_and_removed():
    porch, terrace = box(25, 5, 2, 2), box(5, 5, 4, 4)
    edits = {"add": Drawn([porch, porch, None]), "remove": Drawn([terrace])}
    found = roofs(paint([(ROOF, TILE), (porch, GLASS)]), edits=edits)
    assert share_kept(found, porch) > 0.9
    assert share_kept(found, terrace) < 0.02


def test_transparent_pixels_are_not_roof_whatever_their_colour():
    photo = paint([(ROOF, TILE)])
    photo.values[:, :75, 3] = 0
    assert sum(area.plan_m2 for area in roofs(photo)) == pytest.approx(10 * 12, rel=0.08)


@pytest.mark.parametrize(
    ("grid", "words"), [(Grid(0, 0, 0.2, 0.2, 10**6, 10**6), "100000"), (Grid(0, 0, 10, 10, 9, 9), "10 m")]
)
def test_an_absurd_photo_is_refused_before_it_is_read(grid, words):
    with pytest.raises(InputError, match=words):
        mask_photo(Raster(None, grid), marbled(0)[1], MaskSettings())


def test_an_empty_mask_is_reported():
    warnings = []
    mask = mask_photo(paint([]), marbled(0)[1], MaskSettings(), Progress(on_warning=warnings.append))
    assert not list(mask.areas())
    assert "Add samples" in warnings[0]


def test_progress_only_rises_and_can_cancel():
    photo, library = marbled(0)
    steps = []
    mask_photo(photo, library, MaskSettings(), Progress(steps.append), window_pixels=9000)
    assert -1e-9 < np.diff(steps).min() <= np.diff(steps).max() < 0.1
    with pytest.raises(Cancelled):
        mask_photo(photo, library, MaskSettings(), Progress(lambda done: done > 0.6))
