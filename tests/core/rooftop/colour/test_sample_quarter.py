"""The mask on the generated quarter, which has parapets, stains, ribs and cast shadows."""

import numpy as np
import pytest
import shapely

from heliotect.core.rooftop.colour.areas import roof_areas
from heliotect.core.rooftop.colour.library.roof_types import build_library
from heliotect.core.rooftop.colour.library.samples import Sample
from heliotect.core.rooftop.colour.settings import MaskSettings
from heliotect.core.rooftop.records import Footprint
from heliotect.core.sample.quarter import make_quarter
from helpers.photos import share_kept


@pytest.fixture(scope="module")
def quarter():
    return make_quarter()


@pytest.mark.parametrize("sampled", [False, True])
def test_the_roofs_are_kept_and_most_chimneys_cut_out(quarter, sampled):
    samples = [Sample(each.geometry, each.roof_type, each.region) for each in quarter.samples]
    library = build_library(quarter.photo, samples) if sampled else None
    footprints = [Footprint(each.building_id, each.geometry) for each in quarter.footprints]
    found = roof_areas(quarter.photo, footprints, library, MaskSettings(), quarter.planes)
    assert share_kept(found, shapely.union_all([plane.geometry for plane in quarter.planes])) > 0.96
    chimneys = [obstacle for obstacle in quarter.obstacles if obstacle.area < 3]
    assert np.mean([share_kept(found, chimney) < 0.5 for chimney in chimneys]) > 0.75
