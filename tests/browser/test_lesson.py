import json
import re
from pathlib import Path

from playwright.sync_api import expect

from mdst.teaching.lesson import CONTENTS
from tests.browser.driving import PLAYER, press

NOTES = (Path(__file__).parents[1] / "saved" / "fixtures" / "lesson-v1.json").read_text(encoding="utf-8")


def button(page, name):
    return page.get_by_role("button", name=name, exact=True)


def expect_chapter(page, key):
    expect(page.get_by_role("heading", level=1)).to_have_text(CONTENTS[key].title)
    expect(page).to_have_url(re.compile(f"chapter={key}$"))


def test_a_linked_chapter_is_kept_with_its_answer_through_a_page_switch_and_reload(visit, app):
    page = visit(f"{app}/lesson?chapter=sequences")
    expect_chapter(page, "sequences")
    question = page.get_by_role("region", name="Check yourself")
    question.get_by_role("button", name="One lower").click()
    expect(question).to_contain_text("Not quite. Look again.")
    question.get_by_role("button", name="The same").click()
    button(page, "Show the sequence →").click()
    press(page, "End")
    button(page, "Show the sequence →").click()
    expect(page.locator(PLAYER)).to_have_attribute("data-step", "0")

    page.get_by_role("link", name="Watch", exact=True).click()
    expect(page.locator(".st-key-headline")).to_contain_text("Three layers")
    page.get_by_role("link", name="Lesson").click()
    expect_chapter(page, "sequences")
    page.reload()
    expect(question).to_contain_text("Right.")
    page.get_by_role("link", name=CONTENTS["history"].title).click()
    expect_chapter(page, "history")
    button(page, "Glossary").click()
    expect(page.get_by_text("A component with no marked vertex.")).to_be_attached()
    button(page, "Close").click()
    page.get_by_role("link", name="Now practise").click()
    expect(page).to_have_url(re.compile("/practice"))


def test_released_notes_open_and_newer_ones_are_left_alone(visit, app):
    page = visit(f"{app}/lesson?chapter=nonsense")
    expect(page.get_by_text("a chapter that this lesson does not have")).to_be_visible()
    expect_chapter(page, "problem")
    page.evaluate("(notes) => localStorage.setItem('mdst-lesson', notes)", NOTES)
    page.goto(f"{app}/lesson")
    expect_chapter(page, "sequences")
    expect(page.get_by_role("region", name="Check yourself")).to_contain_text("Right.")
    newer = json.dumps(json.loads(NOTES) | {"version": 2})
    page.evaluate("(notes) => localStorage.setItem('mdst-lesson', notes)", newer)
    button(page, "Next").click()
    expect(page.get_by_role("alert")).to_contain_text("newer mdst")
    assert page.evaluate("localStorage.getItem('mdst-lesson')") == newer
