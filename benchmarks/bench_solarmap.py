"""A solar map of 50,000 buildings: what it loads before its first view, and the wait for a clicked roof."""

from __future__ import annotations

import tempfile
import time
from pathlib import Path
from typing import Any
from urllib.parse import urlparse
from urllib.request import url2pathname

from measure import peak_megabytes, report

from helpers.solar_maps import X0, Y0, chromium, screen_point, town, visit, wait_for_pictures, write_map

BUILDINGS, SPACING_M = 50_000, 24
FULL_HD = {"width": 1920, "height": 1080}


def megabytes(page: Any) -> float:
    wait_for_pictures(page)
    files = {url2pathname(urlparse(url).path) for url in page.requested if url.startswith("file:")}
    return sum(Path(file).stat().st_size for file in files) / 1e6


def wait_for_roof(page: Any, start: float) -> float:
    page.wait_for_selector("#kwh, #reason")
    page.evaluate("new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn)))")
    return time.perf_counter() - start


def main() -> None:
    layers = town(BUILDINGS, most_panels=40, spacing=SPACING_M)
    with tempfile.TemporaryDirectory() as folder, chromium() as browser:
        start = time.perf_counter()
        written = write_map(Path(folder), *layers, address_field="street")
        report(f"Writing the map, with {written.panel_count:,} panels", time.perf_counter() - start, "s")
        report("Memory, with the layers", peak_megabytes(), "MB")
        report("The site", sum(path.stat().st_size for path in Path(folder).rglob("*")) / 1e6, "MB")
        waits = []
        for place in (20, 110, 200):
            with visit(browser, written.page, size=FULL_HD) as page:
                first_view = megabytes(page)
                point = screen_point(page, X0 + SPACING_M * place + 8, Y0 + SPACING_M * place + 5)
                start = time.perf_counter()
                page.mouse.click(*point)
                waits.append(wait_for_roof(page, start))
        report("Loaded before the first view", first_view, "MB", at_most=2)
        report("From a click on the whole city to the roof, longest of three", max(waits), "s", at_most=1)
        with visit(browser, written.page, "#building=31416", FULL_HD) as page:
            report("Loaded before the first view of a link to a roof", megabytes(page), "MB", at_most=2)
            start = time.perf_counter()
            page.fill("#search", "fabrica 77 numero 12")
            page.wait_for_selector("#match-0")
            report("The first search", time.perf_counter() - start, "s")


if __name__ == "__main__":
    main()
