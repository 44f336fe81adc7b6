"""The built site, in a real browser."""

from urllib.parse import unquote, urlparse

import pytest
import yaml
from bs4 import BeautifulSoup
from helpers import ROOT
from playwright.sync_api import expect

TOC = yaml.safe_load((ROOT / "_toc.yml").read_text())
PAGES = [TOC["root"], *(entry["file"] for part in TOC["parts"] for entry in part["chapters"])]
PHONE = {"width": 375, "height": 750}


@pytest.mark.parametrize("name", PAGES)
def test_a_page_is_whole_and_fits_a_phone(page, site, name):
    page.set_viewport_size(PHONE)
    page.goto(f"{site}/{name}.html")
    page.evaluate("window.MathJax?.startup?.promise")
    page.evaluate("document.querySelectorAll('article details').forEach(d => d.open = true)")
    assert page.locator("article .math:not(:has(mjx-container))").count() == 0
    assert page.locator("mjx-merror").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]
    for image in page.locator("article img").all():
        assert image.evaluate("i => i.naturalWidth") > 0
        assert " " in image.get_attribute("alt")
    assert not page.problems


def test_no_internal_link_is_broken(built):
    paths = [built / f"{name}.html" for name in PAGES]
    soups = {path: BeautifulSoup(path.read_text(encoding="utf-8"), "html.parser") for path in paths}
    for path, soup in soups.items():
        for link in soup.select("a[href]"):
            address = urlparse(link["href"])
            if not address.scheme:
                target = (path.parent / unquote(address.path)).resolve() if address.path else path
                assert target.exists(), f"{path.name}: {link['href']}"
                if address.fragment and target in soups:
                    assert soups[target].find(id=address.fragment), f"{path.name}: {link['href']}"


@pytest.mark.parametrize("phone", [False, True])
def test_navigation_and_search(page, site, phone):
    if phone:
        page.set_viewport_size(PHONE)
    page.goto(f"{site}/index.html")
    page.wait_for_url("**/welcome.html")
    if phone:
        page.locator("button.primary-toggle:visible").click()
    page.locator("nav.bd-links:visible").get_by_role("link", name="4. Modes").click()
    expect(page.locator("article h1")).to_contain_text("4. Modes")
    page.wait_for_load_state()
    page.locator("button.search-button__button:visible").first.click()
    page.locator("input[type=search]:visible").fill("semicircle")
    page.keyboard.press("Enter")
    expect(page.locator("#search-results a", has_text="4. Modes").first).to_be_visible()
    assert not page.problems


def test_solutions_are_folded_and_executed(page, site):
    page.goto(f"{site}/notebooks/03_pairs.html")
    output = page.locator(".tag_solution .cell_output").first
    expect(output).to_be_hidden()
    page.get_by_text("Show the solution").first.click()
    expect(output).to_contain_text("11,025")


def test_a_lab_is_a_still_with_no_dead_control(page, site):
    page.goto(f"{site}/notebooks/04_modes.html")
    expect(page.locator(".dnaflex-still img")).to_be_visible()
    expect(page.locator(".dnaflex-still")).to_contain_text("make lab")
    assert page.locator("article input, article script[type*=widget]").count() == 0
