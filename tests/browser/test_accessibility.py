"""axe-core on every page, whole."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.driving import PLAYER, idle

STREAMLITS_OWN = ("presentation-role-conflict", "stFileUploaderDropzone")
# The themes differ in colour alone.
RULES = {
    "light": {"resultTypes": ["violations"]},
    "dark": {"resultTypes": ["violations"], "runOnly": ["color-contrast", "link-in-text-block"]},
}


@pytest.mark.parametrize("theme", RULES)
def test_axe_finds_no_fault_of_ours(visit, app, theme):
    page = visit(f"{app}/?v=1&sample=layers&step=33", color_scheme=theme)
    for name in ("Watch", "Lesson", "Practice", "Editor", "Compare"):
        if name != "Watch":
            page.get_by_role("link", name=name, exact=True).click()
        shown = ".js-plotly-plot" if name == "Compare" else f'{PLAYER}[data-name="{name.lower()}"]'
        expect(page.locator(shown).first).to_be_visible()
        idle(page)
        found = Axe().run(page, options=RULES[theme]).response
        assert found["passes"]
        faults = [(fault["id"], node["html"][:200]) for fault in found["violations"] for node in fault["nodes"]]
        assert [
            (rule, html) for rule, html in faults if rule != STREAMLITS_OWN[0] or STREAMLITS_OWN[1] not in html
        ] == [], name
