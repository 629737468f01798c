"""axe-core on every page. Streamlit's own markup is not ours to mend, so only what we draw or write is checked."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.driving import PLAYER, idle

OURS = [".mdst-player", ".mdst-lesson", ".mdst-contents", '[data-testid="stHtml"]', '[data-testid="stMarkdown"]']


@pytest.mark.parametrize("theme", ["light", "dark"])
def test_axe_finds_no_fault_of_ours(visit, app, theme):
    page = visit(f"{app}/?v=1&sample=layers&step=33", color_scheme=theme)
    for name in ("Watch", "Lesson", "Practice", "Editor", "Compare"):
        if name != "Watch":
            page.get_by_role("link", name=name, exact=True).click()
        shown = ".js-plotly-plot" if name == "Compare" else f'{PLAYER}[data-name="{name.lower()}"]'
        expect(page.locator(shown).first).to_be_visible()
        idle(page)
        found = Axe().run(page, context={"include": OURS}).response
        assert found["passes"]
        faults = [(fault["id"], node["html"][:120]) for fault in found["violations"] for node in fault["nodes"]]
        assert faults == [], name
