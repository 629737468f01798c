"""The "Share and export" control."""

from io import BytesIO

import networkx as nx
from playwright.sync_api import expect
from pptx import Presentation

from tests.browser.driving import PLAYER, edge_list, idle, press, upload
from tests.browser.test_class import downloaded, share


def test_slides_course_material_and_a_replay_that_opens_where_it_was_saved(page, visit, tmp_path):
    expect(page.get_by_role("button", name="Share and export")).to_be_in_viewport(ratio=1)
    press(page, *["ArrowRight"] * 3)
    page.get_by_role("button", name="As a tree").click()
    (tmp_path / "replay.html").write_bytes(downloaded(page, "Offline HTML"))
    assert b"Before and after" in downloaded(page, "Beamer")
    assert rb"\begin{tikzpicture}" in downloaded(page, "LaTeX")
    assert b"a lesson</title>" in downloaded(page, "Lesson as HTML")

    page.get_by_text("A range of steps").click()
    for last, label in (("2", "GIF"), ("4", None)):
        page.get_by_label("To step, included").fill(last)
        page.keyboard.press("Enter")
        idle(page)
        if label:
            page.get_by_role("button", name=label, exact=True).click()
            expect(page.get_by_test_id("stAlert")).to_contain_text("is reversed")
    expect(page.get_by_test_id("stAlert")).to_have_count(0)
    assert len(Presentation(BytesIO(downloaded(page, "PowerPoint"))).slides) == 2

    replay = visit((tmp_path / "replay.html").as_uri(), beside=page).locator(PLAYER)
    expect(replay).to_have_attribute("data-step", "3")
    expect(replay).to_have_attribute("data-view", "tree")


def test_a_large_graph_limits_only_its_whole_views_and_the_control_fits_a_phone(page):
    upload(page, "large.txt", edge_list(nx.barabasi_albert_graph(2500, 2, seed=1)))
    share(page)
    expect(page.get_by_role("button", name="TikZ").first).to_be_disabled()
    page.keyboard.press("Escape")
    page.get_by_role("button", name="Close-up").click()
    assert b"tikzpicture" in downloaded(page, "TikZ")
    page.keyboard.press("Escape")
    page.set_viewport_size({"width": 390, "height": 844})
    expect(page.get_by_role("button", name="Share and export")).to_be_in_viewport(ratio=1)
