"""Guesses, bars, definitions and the map, in the lesson's offline file."""

import json

import pytest
from playwright.sync_api import expect

from mdst.teaching.lesson.offline import lesson_html


@pytest.fixture(scope="module")
def lesson(tmp_path_factory):
    path = tmp_path_factory.mktemp("lesson") / "lesson.html"
    path.write_text(lesson_html(), encoding="utf-8")
    return path.as_uri()


def solved(page):
    return json.loads(page.evaluate("localStorage.getItem('mdst-lesson')"))["solved"]


def test_sweeping_solves_nothing_before_or_after_a_wrong_guess(visit, lesson):
    page = visit(f"{lesson}#phases")
    slider = page.locator(".mdst-sliders input")
    for place in range(8):
        slider.fill(str(place))
    expect(page.locator(".mdst-panel strong")).to_have_text("Before the sweep")
    page.get_by_role("button", name="That is my guess").click()
    slider.fill("2")
    expect(page.locator(".mdst-panel strong")).to_have_text("k = 291: run")
    expect(page.locator(".mdst-verdict")).to_contain_text("Your guess (296) missed")
    assert solved(page) == {}


@pytest.mark.parametrize(("width", "height"), [(390, 664), (844, 340)])
def test_the_bars_are_in_sight_and_follow_pointer_and_keys(visit, lesson, width, height):
    page = visit(f"{lesson}#potential")
    page.set_viewport_size({"width": width, "height": height})
    low, middle, high = bars = page.locator(".mdst-drag-bars").get_by_role("slider").all()
    for part in [*bars, page.locator(".mdst-panel svg")]:
        expect(part).to_be_in_viewport(ratio=1)
    box = low.bounding_box()
    page.mouse.move(box["x"] + 5, box["y"] + 2)
    page.mouse.down()
    expect(low).to_have_attribute("aria-valuetext", "10⁸")
    page.mouse.move(box["x"] + 5, box["y"] + box["height"] + 9)
    page.mouse.up()
    middle.press("ArrowUp")
    high.press("ArrowDown")
    page.get_by_role("button", name="That is my guess").click()
    assert solved(page) == {"potential": True}
    page.get_by_role("button", name="Next", exact=True).click()
    expect(page.locator(".mdst-drag-bars")).to_have_count(0)


def test_a_formula_leads_to_definitions_and_the_map_to_chapters(visit, lesson):
    page = visit(f"{lesson}#boundary")
    page.locator("math .mdst-defined").last.click()
    expect(page.locator(".mdst-meaning")).to_contain_text("How many vertices W has.")
    page.keyboard.press("Escape")
    expect(page.locator(".mdst-meaning")).to_be_empty()
    page.get_by_role("button", name="Show the map of the lemmas").click()
    page.get_by_role("dialog").get_by_role("link", name="Lemma 10").click()
    expect(page.locator(".mdst-lesson")).to_have_attribute("data-chapter", "run-cost")
    page.get_by_role("button", name="Next", exact=True).click()
    expect(page.locator(".mdst-lesson")).to_have_attribute("data-chapter", "phases")
