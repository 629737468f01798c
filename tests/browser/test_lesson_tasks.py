"""Every chapter's task, done wrongly and then rightly, by mouse on a projector and by touch on a phone."""

from dataclasses import replace

import pytest
from playwright.sync_api import expect

from mdst.teaching.lesson import PARTS, SIDE_TRIPS, chapter
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.tasks import ClickTask
from mdst.trace.wording import render
from tests.browser.driving import PLAYER, seen

SCREENS = {"projector": (1366, 768), "phone": (390, 844)}
CUT_OFF = """(figure) => [figure, ...figure.querySelectorAll(".mdst-narration, .mdst-meters")]
  .filter((part) => part.scrollHeight > part.clientHeight + 2 || part.scrollWidth > part.clientWidth + 2)
  .map((part) => part.textContent)"""


def way_to_the_answer(responses):
    for click, response in responses.items():
        if response.right:
            return [(click, response)]
        if rest := way_to_the_answer(response.then):
            return [(click, response), *rest]
    return []


def click_on(page, click, touch):
    shapes, stage = seen(page)["shapes"], page.locator(".mdst-stage").bounding_box()
    a, b = (shapes[end] for end in (click if isinstance(click, tuple) else (click, click)))
    x, y = (stage[axis] + (a[axis] + b[axis]) / 2 for axis in "xy")
    (page.touchscreen.tap if touch else page.mouse.click)(x, y)


def expect_response(page, response, names):
    shown = response.shown
    panel = isinstance(shown, Panel)
    title = (
        render(shown.title, names, subscript=str)
        if panel
        else render(shown.narration.title, shown.state.graph.names, subscript=str)
    )
    caption = page.locator(".mdst-panel strong" if panel else ".mdst-narration strong")
    expect(caption).to_have_text(title.replace("^(", "").replace("**", "") if panel else title)
    if not response.then:
        expect(page.get_by_role("region", name="Try it")).to_have_attribute(
            "data-verdict", "right" if response.right else "wrong"
        )
    assert page.locator(".mdst-figure").evaluate(CUT_OFF) == []


def do_task(page, task, names, touch):
    if isinstance(task, ClickTask):
        wrong = next(
            (click, response) for click, response in task.responses.items() if not (response.right or response.then)
        )
        for click, response in [wrong, *way_to_the_answer(task.responses)]:
            click_on(page, click, touch)
            expect_response(page, response, names)
        return
    tried = dict(zip(task.positions(), task.all_responses(), strict=True))
    wrong, right = (next(at for at, response in tried.items() if response.right == wanted) for wanted in (False, True))
    slide(page, task, right)
    expect(page.locator(".mdst-veiled")).to_be_attached()
    page.get_by_role("button", name="That is my guess").click()
    expect_response(page, tried[right], names)
    slide(page, task, wrong)
    expect_response(page, replace(tried[wrong], right=True), names)  # the verdict stays with the guess


def slide(page, task, places):
    sliders = page.locator(".mdst-drag-bars" if task.as_bars else ".mdst-sliders").get_by_role("slider")
    for slider, place in zip(sliders.all(), places, strict=True):
        for key in ["Home", *["ArrowRight"] * place]:
            slider.press(key)


@pytest.mark.parametrize("screen", SCREENS)
@pytest.mark.parametrize("part", PARTS, ids=["one", "two"])
def test_each_task_wrongly_and_rightly(visit, app, part, screen):
    touch = screen == "phone"
    page = visit("about:blank", has_touch=touch, is_mobile=touch)
    page.set_viewport_size(dict(zip(("width", "height"), SCREENS[screen], strict=True)))
    page.goto(f"{app}/lesson?chapter={next(iter(PARTS[part]))}")
    for place, key in enumerate(PARTS[part]):
        if key == SIDE_TRIPS[0]:
            page.locator(".mdst-side-trip").first.click()
        elif place:
            page.get_by_role("button", name="Next", exact=True).click()
        expect(page.locator(".mdst-lesson")).to_have_attribute("data-chapter", key)
        expect(page.locator(".mdst-veiled")).to_be_attached()
        do_task(page, chapter(key).task, chapter(key).names, touch)
        expect(page.locator(".mdst-veiled")).not_to_be_attached()
        for button in page.locator(".mdst-explanation > button").all():
            button.dispatch_event("click")
            assert page.locator(".mdst-figure").evaluate(CUT_OFF) == [], key
    expect(page.locator(PLAYER)).to_have_count(1)
