from playwright.sync_api import expect

from tests.browser.driving import upload

NAMES = ["__proto__", "constructor", "valueOf", "#000001", "%{x}", "a&amp;b", "<b>$x$</b>", "né 日本 🙂"]


def test_every_name_is_drawn_as_it_is(page):
    upload(page, "names.csv", "source,target\n" + "".join(f"hub,{name}\n" for name in NAMES))
    page.get_by_label("Neighbourhood of a vertex").fill("hub")
    page.get_by_label("Neighbourhood of a vertex").press("Enter")
    expect(page.locator(".annotation-text")).to_have_text(["hub", *NAMES])
