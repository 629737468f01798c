"""Phones and tablets, by touch."""

import re

import pytest
from playwright.sync_api import expect

from tests.browser.driving import PLAYER, idle, seen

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
