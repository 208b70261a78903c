"""The frame around a page: navigation, the language switch, search, and a narrow screen."""

import pytest
from playwright.sync_api import expect

from epicore.render.build import build_site
from tests.render.frogs import lay_out_book


@pytest.fixture(scope="module")
def address(serve, tmp_path_factory):
    folder = tmp_path_factory.mktemp("frame")
    build_site(lay_out_book(folder / "book"), folder / "site")
    return serve(folder / "site")


@pytest.fixture
def phone(new_page, address):
    return new_page(width=360, base_url=address)


@pytest.mark.parametrize("path", ["", "id/", "id/chapters/ponds.html", "en/chapters/summary.html"])
def test_a_page_fits_a_phone_and_is_accessible(path, phone, serious_findings):
    phone.goto(path)
    assert phone.evaluate("document.fonts.ready.then(() => document.documentElement.scrollWidth)") == 360
    assert serious_findings(phone) == []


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
