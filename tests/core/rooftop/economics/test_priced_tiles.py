import numpy as np
import pytest

from heliotect.core.base.year import Year
from heliotect.core.rooftop.chain import rooftop_chain
from heliotect.core.rooftop.district import TileOptions
from heliotect.core.rooftop.economics.settings import MoneySettings
from heliotect.core.rooftop.rules import Rules
from heliotect.core.rooftop.settings import RooftopSettings
from heliotect.core.solar.sky.settings import SkySettings
from heliotect.core.tiling.folder import RunFolder
from heliotect.core.tiling.workers import Workers
from helpers.clouds import hamlet_footprints, placed
from helpers.data import VALENCIA_GHI


def test_workers_and_kept_tiles_give_the_same_money_until_the_meter_file_changes(hamlet_laz, tmp_path):
    def meters(kw):
        rows = (
            f"{key},{time},{kw * key * (1 + hour % 3)}"
            for key in (1, 2, 4)
            for hour, time in enumerate(Year().iso_times())
        )
        (tmp_path / "meters.csv").write_text("\n".join(["building_id,time,kwh", *rows]))

    def priced(*tiling):
        money = MoneySettings(tmp_path / "meters.csv", 2000, price=0.2, sizing=True, shares="1: 40; 4: 60")
        settings, options = RooftopSettings(rules=Rules.CURRENT_PRACTICE, money=money), TileOptions(*tiling)
        given = placed(hamlet_laz), SkySettings(monthly_ghi=VALENCIA_GHI), settings
        found = rooftop_chain(*given, footprints=hamlet_footprints(), tile_options=options)
        options.close()
        accounts = [account.savings for account in found.appraisal.accounts.values()]
        return [
            *accounts,
            *(building.panels for building in found.buildings),
            *np.ravel(found.appraisal.sums.july),
        ]

    meters(0.5)
    whole = priced(RunFolder())
    assert min(whole[0], whole[1], whole[3]) > 0
    assert priced(RunFolder(tmp_path / "tiles"), None, 64, Workers(2)) == pytest.approx(whole, rel=1e-4)
    assert priced(RunFolder(tmp_path / "tiles"), None, 64) == pytest.approx(whole, rel=1e-4)
    meters(1.0)
    assert priced(RunFolder(tmp_path / "tiles"), None, 64)[0] > 1.2 * whole[0]
