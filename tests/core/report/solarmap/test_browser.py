"""The site in Chromium, from a file address, with the network off."""

import io
import re

import numpy as np
import pytest
from PIL import Image, ImageColor
from playwright.sync_api import expect

from heliotect.core.geo.grid import Grid, Raster
from heliotect.core.report.palette import Ramp
from heliotect.core.report.solarmap.roofs import MONTH_FIELDS
from helpers.solar_maps import (
    PHONE,
    X0,
    Y0,
    chromium,
    screen_point,
    town,
    visit,
    wait_for_pictures,
    write_map,
)

AWKWARD = """</script><script>alert(1)</script> <img src=x onerror=alert(2)> "Peña" O'Neill & \u2028{id} $&"""
TEXT_ID = "way/ñ 7&panels=1#<b>"
MONEY = {
    "savings": 1234.4,
    "payback_years": 7.26,
    "cost": 9100.0,
    "load_kwh": 4321.0,
    "load_from": "number",
    "price": 0.215,
    "export_price": 0.06,
    "billing": "monthly_credit",
    "battery_kwh": 5.0,
    "lifetime": 25,
    "currency": "€",
    "hourly_prices": 1,
}
GREEN, BLUE = (20, 160, 60), (30, 60, 200)


@pytest.fixture(scope="module")
def browser():
    with chromium() as browser:
        yield browser


@pytest.fixture(scope="module")
def layers():
    buildings, panels = town(16)
    for row in buildings.attributes:
        row.update(MONEY, note=None)
    buildings.attributes[2].update(street=AWKWARD, note=AWKWARD)
    buildings.attributes[3].update(payback_years=None)
    buildings.attributes[15].update(building_id=TEXT_ID)
    return buildings, panels


@pytest.fixture(scope="module")
def site(layers, tmp_path_factory):
    grid = Grid(X0 - 10, Y0 + 100, 0.25, 0.25, 440, 440)
    east = np.broadcast_to(grid.centres()[0] > X0 + 20, grid.shape)
    photo = np.where(east[..., None], (*BLUE, 255), (*GREEN, 255)).astype(np.uint8)
    given = {"photo": Raster(photo, grid), "irradiation": Raster(np.where(east, 1600.0, 800.0), grid)}
    folder = tmp_path_factory.mktemp("año <1> & más")
    return write_map(folder, *layers, given, address_field="street", fields=("note",), title=AWKWARD).page


def shown(page, name):
    return float(page.inner_text(f"#{name}").replace(",", ""))


def panels_of(layers, building):
    own = [row for row in layers[1].attributes if row["building_id"] == building]
    return sorted(own, key=lambda row: row["rank"])


def colour_at(page, x, y):
    wait_for_pictures(page)
    return Image.open(io.BytesIO(page.screenshot())).getpixel(screen_point(page, x, y))[:3]


def test_a_click_shows_the_layers_figures(browser, site, layers):
    with visit(browser, site) as page:
        assert shown(page, "total-panels") == len(layers[1].attributes)
        page.mouse.click(*screen_point(page, X0 + 24 + 8, Y0 + 24 + 5))
        row, own = layers[0].attributes[5], panels_of(layers, 6)
        expect(page.locator("#name")).to_have_text(row["street"])
        assert page.url.endswith("#building=6")
        assert (shown(page, "panels"), shown(page, "kwp")) == (len(own), pytest.approx(0.45 * len(own)))
        assert shown(page, "kwh") == round(row["kwh_year"])
        assert [shown(page, name) for name in ("savings", "payback", "cost")] == [1234, 7.3, 9100]
        months = page.locator("#months .number").all_inner_texts()
        assert months == [f"{row[name]:,.0f}" for name in MONTH_FIELDS]
        assert re.search(r"(?s)each month.*0\.215 €, mean.*0\.06 €.*5 kWh", page.inner_text("#assumptions"))
        page.go_back()
        expect(page.locator("#total-panels")).to_be_visible()


def test_the_slider_picks_the_best_panels_and_the_link_keeps_them(browser, site, layers):
    with visit(browser, site, "#building=2") as page:
        page.locator("#count").fill("3")
        best = sorted((row["kwh_year"] for row in panels_of(layers, 2)), reverse=True)[:3]
        assert [shown(page, name) for name in ("panels", "kwp", "kwh")] == [3, 1.35, round(sum(best))]
        assert page.locator("#savings").count() == 0
        link = page.get_attribute("#link", "href")
        assert page.url.endswith(link)
    with visit(browser, site, link) as page:
        assert shown(page, "kwh") == round(sum(best))


def test_the_keyboard_is_enough(browser, site, layers):
    with visit(browser, site) as page:
        page.keyboard.press("Tab")
        page.keyboard.press("Tab")
        page.keyboard.type("fabrica NUMERO 4")
        expect(page.locator("#matches li")).to_have_count(7)
        page.keyboard.press("ArrowDown")
        page.keyboard.press("Enter")
        expect(page.locator("#name")).to_have_text("Calle de la Fábrica 2, número 4")
        for key in ("Tab", "Tab", "ArrowLeft"):
            page.keyboard.press(key)
        assert shown(page, "panels") == len(panels_of(layers, 8)) - 1
        page.press("#close", "Enter")
        expect(page.locator("#name")).to_have_count(0)
        page.press("#map", "Enter")
        expect(page.locator("#name")).to_have_text("Calle de la Fábrica 2, número 4")


def test_users_text_stays_text(browser, site):
    with visit(browser, site) as page:
        page.fill("#search", "pena o'neill")
        page.click("#match-0")
        expect(page.locator("#name")).to_be_visible()
        assert page.text_content("#name") == page.text_content("#title") == AWKWARD
        assert page.locator(".columns > div .facts td").text_content() == AWKWARD
        assert page.locator("#sheet img, header img, #sheet script").count() == 0
        page.fill("#search", TEXT_ID)
        page.press("#search", "Enter")
        expect(page.locator(".heading .small")).to_have_text(f"Building {TEXT_ID}")
        page.reload()
        expect(page.locator(".heading .small")).to_have_text(f"Building {TEXT_ID}")


def test_it_says_why_a_roof_has_no_panels_or_no_payback_or_is_unknown(browser, site):
    with visit(browser, site, "#building=7") as page:
        assert "too small" in page.inner_text("#reason")
        assert page.locator("#kwh, #savings").count() == 0
        page.goto(f"{site.as_uri()}#building=4")
        expect(page.locator(".figures")).to_contain_text("Not within its lifetime")
        page.goto(f"{site.as_uri()}#building=99")
        expect(page.locator("#alert")).to_have_text("This map has no building 99.")


def test_a_roof_prints_on_one_page(browser, site):
    with visit(browser, site, "#building=3") as page:
        page.evaluate("addEventListener('beforeprint', () => document.body.dataset.printed = '')")
        page.click("#print")
        page.wait_for_selector("body[data-printed]")
    with visit(browser, site, "#building=3&language=es", PHONE) as page:
        for paper in ("A4", "Letter"):
            assert len(re.findall(rb"/Type /Page\b", page.pdf(format=paper))) == 1
        page.emulate_media(media="print")
        parts = ("#plan", "#savings", "#months", "#assumptions", "#map", "#search")
        assert [page.is_visible(part) for part in parts] == [True] * 4 + [False] * 2


def test_it_works_on_a_phone_and_in_spanish(browser, site):
    with visit(browser, site, size=PHONE, has_touch=True, is_mobile=True) as page:
        page.touchscreen.tap(*screen_point(page, X0 + 8, Y0 + 5))
        expect(page.locator("#savings")).to_have_text("1,234")
        page.tap("#language")
        expect(page.locator("#payback")).to_have_text("7,3")
        assert "instalador" in page.inner_text("#assumptions")
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"]


def test_the_pictures_and_colours_lie_where_the_layers_do(browser, site, layers):
    best = max(range(16), key=lambda index: layers[0].attributes[index]["kwh_year"])
    corner = np.array(layers[0].geometries[best].bounds[2:]) - 1.5
    with visit(browser, site) as page:
        assert colour_at(page, X0 + 19, Y0 + 65) == pytest.approx(GREEN, abs=12)
        assert colour_at(page, X0 + 21, Y0 + 65) == pytest.approx(BLUE, abs=12)
        page.uncheck("#show-photo")
        darkest = page.eval_on_selector("#key li i", "swatch => swatch.style.backgroundColor")
        assert colour_at(page, *corner) == ImageColor.getrgb(darkest)
        page.check("#show-irradiation")
        for x, kwh in ((8, 800), (32, 1600)):
            expected = ImageColor.getrgb(Ramp("irradiation", 0, 1600)(kwh))
            assert colour_at(page, X0 + x, Y0 + 8) == pytest.approx(expected, abs=12)


def test_a_town_loads_only_what_is_in_view(browser, tmp_path):
    buildings, panels = town(3000, most_panels=5)
    site = write_map(tmp_path, buildings, panels, address_field="street").page
    with visit(browser, site) as page:
        assert not [url for url in page.requested if re.search("/(outlines|details|search)", url)]
        assert [url for url in page.requested if "/overview/" in url]
        page.mouse.click(*screen_point(page, X0 + 24 * 30 + 8, Y0 + 24 * 20 + 5))
        expect(page.locator("#name")).to_have_text("Calle de la Fábrica 21, número 31")
        assert len([url for url in page.requested if "/details/" in url]) <= 4
