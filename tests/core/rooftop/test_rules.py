"""Settings that are left unset follow the rules, and those that are set do not."""

from dataclasses import fields, replace

import pytest

from heliotect.core.rooftop.layout.settings import Facing, LayoutSettings
from heliotect.core.rooftop.planes.settings import PlaneSettings
from heliotect.core.rooftop.rules import Rules, following, ruled_values
from heliotect.core.rooftop.suitable.settings import SuitableSettings


@pytest.mark.parametrize("rules", Rules)
@pytest.mark.parametrize("kind", [LayoutSettings, PlaneSettings, SuitableSettings])
def test_every_unset_setting_follows_the_rules_also_in_a_copy(kind, rules):
    expected = {field.name: ruled_values(field)[rules] for field in fields(kind) if ruled_values(field)}
    followed = following(replace(kind()), rules)
    assert expected
    assert {name: getattr(followed, name) for name in expected} == expected


def test_a_setting_that_is_set_to_its_published_value_stays():
    settings = LayoutSettings(facings=("alpha", "beta", "equator"), min_array_panels=2)
    followed = following(settings, Rules.CURRENT_PRACTICE)
    assert followed.facings == (Facing.ALPHA, Facing.BETA, Facing.EQUATOR)
    assert (followed.min_array_panels, followed.tilts) == (2, (10, 15))
