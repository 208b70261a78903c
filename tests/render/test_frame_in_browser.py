"""The frame in Chromium, served on loopback under /repo/ as GitHub Pages would."""

import shutil
import threading
from functools import partial
from http.server import SimpleHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect, sync_playwright

CHROMIUM = shutil.which("chromium") or shutil.which("chromium-browser") or shutil.which("google-chrome")
pytestmark = pytest.mark.skipif(not CHROMIUM, reason="no browser on the PATH; try `apt install chromium`")


@pytest.fixture(scope="module")
def browser():
    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=CHROMIUM)


@pytest.fixture(scope="module")
def address(frog_site, renderer):
    handler = partial(SimpleHTTPRequestHandler, directory=frog_site(renderer).parent)
    with ThreadingHTTPServer(("127.0.0.1", 0), handler) as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield f"http://127.0.0.1:{server.server_port}/repo/"
        server.shutdown()


@pytest.fixture
def phone(browser, address):
    """A 360 px page on which any error or outside request fails the test."""
    faults = []
    with browser.new_context(base_url=address, viewport={"width": 360, "height": 640}) as context:
        page = context.new_page()
        page.on("pageerror", faults.append)
        page.on("console", lambda message: message.type == "error" and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(address) or faults.append(request.url))
        yield page
    assert faults == []


@pytest.mark.parametrize("path", ["", "id/", "id/chapters/ponds.html", "en/chapters/summary.html"])
def test_no_page_scrolls_sideways(path, phone):
    phone.goto(path)
    assert phone.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)") == 360


def test_the_language_switch_keeps_the_page_the_query_and_the_place(phone, address):
    phone.goto("id/chapters/ponds.html")
    phone.evaluate("history.replaceState(null, '', '?beta=0.3#sec-model')")
    phone.get_by_role("link", name="English").click()
    expect(phone).to_have_url(f"{address}en/chapters/ponds.html?beta=0.3#sec-model")


@pytest.mark.parametrize(
    ("language", "word", "foreign"), [("id", "berudu", "tadpoles"), ("en", "tadpole", "fajar")]
)
def test_search_finds_words_of_its_own_language_only(language, word, foreign, phone, address):
    phone.goto(f"{language}/chapters/summary.html")
    phone.fill("#search-input", foreign)
    expect(phone.get_by_role("status")).to_have_text(phone.get_attribute(".search", "data-none"))
    phone.fill("#search-input", word)
    phone.locator("#search-results a").first.click()
    phone.wait_for_url(f"{address}{language}/chapters/ponds.html*")


@pytest.mark.parametrize("label", ["eq-jacobian", "tbl-crowded"])
def test_what_is_too_wide_scrolls_by_keyboard(label, phone):
    phone.goto("en/chapters/summary.html")
    box = phone.locator(f"#{label} .scroll")
    expect(box).to_have_attribute("tabindex", "0")
    box.press("ArrowRight")
    expect(box).not_to_have_js_property("scrollLeft", 0)


def test_the_menu_leads_to_a_chapter(phone, address):
    phone.goto("en/")
    phone.click(".menu summary")
    phone.locator(".menu").get_by_role("link", name="Conclusion").click()
    expect(phone).to_have_url(f"{address}en/chapters/summary.html")


def test_a_widget_gets_its_script_and_its_style(phone):
    phone.goto("en/chapters/ponds.html")
    expect(phone.locator("#widget")).to_have_attribute("data-ready", "yes")
    expect(phone.locator("#widget")).to_have_css("color", "rgb(1, 2, 3)")
