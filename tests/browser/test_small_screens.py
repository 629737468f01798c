"""Phones and tablets, by touch."""

import math
import re
from itertools import combinations

import pytest
from playwright.sync_api import expect

from mdst.view.export.html import replay_html
from tests.browser.driving import PLAYER, idle, seen
from tests.view.runs import sample_run

SCREENS = {"phone": {"width": 390, "height": 844}, "tablet": {"width": 820, "height": 1180}}
CLIPPED = """(root) => [...root.querySelectorAll("button, select, dd, dt, .mdst-legend li")].filter((part) => {
  const [box, frame] = [part, part.closest(".mdst-legend") ?? root].map((one) => one.getBoundingClientRect());
  const outside = box.left < frame.left || box.right > frame.right
    || box.top < frame.top - 1 || box.bottom > frame.bottom + 1;
  return box.width && (outside || box.bottom > innerHeight);
}).map((part) => part.textContent || part.title)"""


def touch_screen(visit, address, screen):
    page = visit("about:blank", has_touch=True, is_mobile=True)
    page.set_viewport_size(SCREENS[screen])
    page.goto(address)
    return page


@pytest.mark.parametrize("screen", SCREENS)
def test_every_page_is_one_tap_away_and_nothing_in_its_player_is_clipped(visit, app, screen):
    page = touch_screen(visit, f"{app}/?v=1&sample=layers&step=33", screen)
    expect(page.locator(PLAYER)).to_have_attribute("data-step", "33")
    for name in ("Watch", "Lesson", "Practice"):
        if name != "Watch":
            page.get_by_role("link", name=name, exact=True).tap()
            expect(page.locator(f'{PLAYER}[data-name="{name.lower()}"]')).to_be_visible()
        idle(page)
        shapes = seen(page)["shapes"]
        assert all(shape["degreeShown"] and shape["name"] for shape in shapes), name
        assert page.locator(PLAYER).evaluate(CLIPPED) == [], name
        assert page.evaluate("document.documentElement.scrollWidth") <= SCREENS[screen]["width"]
    for name in ("Editor", "Compare"):
        link = page.get_by_role("link", name=name, exact=True)
        expect(link).to_be_in_viewport(ratio=1)
        link.tap()
        expect(page).to_have_url(re.compile(f"/{name.lower()}"))


def test_no_text_lies_under_the_menu_button(visit, app):
    page = touch_screen(visit, app, "phone")
    menu = page.get_by_test_id("stExpandSidebarButton").bounding_box()
    assert page.locator(".st-key-headline").bounding_box()["y"] >= menu["y"] + menu["height"]
    assert page.get_by_role("link", name="Watch").bounding_box()["x"] >= menu["x"] + menu["width"] - 4


@pytest.mark.parametrize("screen", SCREENS)
def test_the_lessons_figure_stays_in_view_while_its_text_scrolls(visit, app, screen):
    page = touch_screen(visit, f"{app}/lesson?chapter=search", screen)
    page.get_by_role("button", name="Show the dead end").tap()
    expect(page.locator(".mdst-narration")).to_contain_text("Dead end")
    seen(page)
    assert page.locator(PLAYER).evaluate(CLIPPED) == []
    for part in (page.locator(PLAYER), page.get_by_role("button", name="Next", exact=True)):
        expect(part).to_be_in_viewport(ratio=1)


@pytest.mark.parametrize(("width", "height"), [(390, 664), (844, 340)])
def test_between_a_phones_bars_the_graph_and_play_are_in_sight(visit, app, tmp_path, width, height):
    (tmp_path / "replay.html").write_text(replay_html(*sample_run("layers"), "Layers", step=23), encoding="utf-8")
    for address in (app, (tmp_path / "replay.html").as_uri()):
        page = visit(address, viewport={"width": width, "height": height}, has_touch=True)
        for part in (page.get_by_role("button", name="Play"), page.locator(".mdst-stage")):
            expect(part).to_be_in_viewport(ratio=0.99)
        page.wait_for_function("document.querySelector('.mdst-stage').clientHeight >= 180")
        shapes = seen(page)["shapes"]
        assert all(math.dist((a["x"], a["y"]), (b["x"], b["y"])) > 2 * a["r"] for a, b in combinations(shapes, 2))


def test_without_a_full_screen_the_player_fills_the_window(visit, app):
    page = visit("about:blank", viewport={"width": 390, "height": 664})
    page.add_init_script("delete Element.prototype.requestFullscreen")
    page.goto(app)
    for filled in (True, False):
        page.get_by_role("button", name="Full screen").click()
        assert (page.locator(PLAYER).bounding_box() == {"x": 0, "y": 0, "width": 390, "height": 664}) == filled
