"""Made-up layers for the solar map, and a browser with no network that watches what the site does."""

import shutil
from contextlib import contextmanager
from types import SimpleNamespace

import numpy as np
import pyproj
import shapely
from playwright.sync_api import sync_playwright

from heliotect.core.geo.site import Site
from heliotect.core.report.solarmap.roofs import MONTH_FIELDS
from heliotect.core.report.solarmap.settings import MapSettings
from heliotect.core.report.solarmap.site import write_solar_map

X0, Y0, CRS = 727_000, 4_373_000, "EPSG:25830"
TO_LONLAT = pyproj.Transformer.from_crs(CRS, 4326, always_xy=True).transform
SEASONS = np.array([5, 6, 8, 9, 11, 12, 12, 11, 9, 7, 5, 5]) / 100
DESKTOP, PHONE = {"width": 1280, "height": 800}, {"width": 375, "height": 700}


def town(count, most_panels=24, spacing=24):
    """Houses of 16 by 10 m on a square grid. Every seventh has no panels."""
    random, side = np.random.default_rng(1), int(np.ceil(count**0.5))
    buildings = SimpleNamespace(name="buildings", attributes=[], geometries=[])
    panels = SimpleNamespace(name="panels", attributes=[], geometries=[])
    for index in range(count):
        x, y = X0 + spacing * (index % side), Y0 + spacing * (index // side)
        number = 0 if index % 7 == 6 else int(random.integers(4, most_panels + 1))
        kwh = random.uniform(400, 700, number)
        left, bottom = x + 1 + 1.15 * (np.arange(number) % 12), y + 1 + 1.8 * (np.arange(number) // 12)
        panels.geometries += list(shapely.box(left, bottom, left + 1.13, bottom + 1.76))
        ranks = (-kwh).argsort().argsort() + 1
        panels.attributes += [
            {"building_id": index + 1, "watts": 450.0, "kwh_year": each, "rank": rank}
            for each, rank in zip(kwh.tolist(), ranks.tolist())
        ]
        buildings.geometries.append(shapely.box(x, y, x + 16, y + 10))
        buildings.attributes.append(
            {
                "building_id": index + 1,
                "status": "ok" if number else "too_small",
                "sky": "monthly",
                "kwh_year": kwh.sum(),
                **dict(zip(MONTH_FIELDS, SEASONS * kwh.sum())),
                "street": f"Calle de la Fábrica {index // side + 1}, número {index % side + 1}",
                "owner": f"Owner-{index}",
            }
        )
    return buildings, panels


def write_map(folder, buildings, panels, given=None, **settings):
    site = Site.from_crs(CRS, X0, Y0)
    return write_solar_map(folder, buildings, panels, site, TO_LONLAT, MapSettings(**settings), **given or {})


@contextmanager
def chromium():
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=shutil.which("chromium"), args=["--disable-gpu"])
        yield browser
        browser.close()


@contextmanager
def visit(browser, page_file, address="", size=DESKTOP, **options):
    """Fails on a console error or a request beyond the site. The page's `requested` lists the files."""
    context = browser.new_context(viewport=size, offline=True, **options)
    page, errors = context.new_page(), []
    page.requested = []
    page.on("console", lambda message: message.type == "error" and errors.append(message.text))
    page.on("pageerror", errors.append)
    page.on("dialog", errors.append)
    page.on("request", lambda request: page.requested.append(request.url))
    try:
        page.goto(page_file.as_uri() + address)
        page.wait_for_selector("body[data-ready]")
        yield page
    finally:
        context.close()
    assert errors == []
    assert [url for url in page.requested if not url.startswith((page_file.parent.as_uri(), "data:"))] == []


def wait_for_pictures(page):
    page.wait_for_function("[...document.querySelectorAll('.leaflet-tile')].every(t => t.style.opacity >= 1)")


def screen_point(page, x, y):
    """Where a point of the layers is in the window, by pyproj and Leaflet alone."""
    longitude, latitude = TO_LONLAT(x, y)
    place = page.evaluate("(point) => map.latLngToContainerPoint(point)", [latitude, longitude])
    box = page.locator("#map").bounding_box()
    return box["x"] + place["x"], box["y"] + place["y"]
