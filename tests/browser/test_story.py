"""The story as a newcomer meets it, and the way to every step and back."""

import networkx as nx
import pytest
from playwright.sync_api import expect

from mdst.view.export.html import replay_html
from tests.browser.driving import (
    PLAYER,
    ask,
    choose,
    edge_list,
    idle,
    new_replay,
    press,
    seen,
    upload,
)
from tests.view.runs import sample_run

CAPTION = '[data-testid="mdst-caption"]'
CONTROLS = """() => [...document.querySelectorAll("a[href], button, input, select, textarea, summary")]
  .filter((one) => {
    const box = one.getBoundingClientRect();
    return box.width > 1 && box.top < innerHeight && one.checkVisibility({ visibilityProperty: true });
  }).length"""
CUT_OFF = """(root) =>
  [...root.querySelectorAll(".mdst-caption > *, .mdst-stage, .mdst-delta, .mdst-histogram, .mdst-urge")]
    .filter((part) => {
      const [box, outer] = [part, part.closest(".mdst-caption") ?? root].map((one) => one.getBoundingClientRect());
      const beyond = box.top < outer.top || box.bottom > Math.min(innerHeight, outer.bottom) || box.right > innerWidth;
      return !box.height || beyond;
    }).map((part) => part.className || part.textContent)"""


@pytest.fixture
def newcomer(visit, app):
    def arrive(query="", **options):
        page = visit(app + query, story=True, **options)
        expect(page.locator(PLAYER)).to_be_visible()
        idle(page)
        return page

    return arrive


def scenes(page):
    """Go through them by Next, yielding each caption."""
    for scene in range(int(page.locator(PLAYER).get_attribute("data-scenes"))):
        expect(page.locator(PLAYER)).to_have_attribute("data-scene", str(scene))
        yield page.locator(CAPTION).inner_text()
        page.get_by_role("button", name="Next").click()


def go_to(page, words):
    next(caption for caption in scenes(page) if words in caption)


def level(page):
    return page.get_by_role("group", name="Level").locator("[aria-pressed=true]")


def test_the_first_screen_is_the_graph_and_few_controls(newcomer):
    page = newcomer()
    expect(page.locator("input[type=file]")).to_be_attached()
    expect(page.locator(CAPTION)).to_contain_text("22 vertices and 28 edges")
    assert len(seen(page)["lines"]) == 28 and page.evaluate(CONTROLS) <= 25
    assert page.locator(PLAYER).bounding_box()["y"] < 70
    go_to(page, "closes a loop")
    assert sum(not shape["dimmed"] for shape in seen(page)["shapes"]) == 4
    press(page, "End")
    assert len(seen(page)["treeEdges"]) == 2 * 21


@pytest.mark.parametrize("size", [(390, 664), (844, 340), (1366, 768)])
def test_every_scene_fits_without_scrolling(newcomer, size):
    page = newcomer(viewport={"width": size[0], "height": size[1]})
    for _ in scenes(page):
        assert page.locator(PLAYER).evaluate(CUT_OFF) == []


def test_every_step_opens_at_the_same_moment_and_is_remembered(newcomer):
    page = newcomer()
    go_to(page, "That is a swap")
    player = page.locator(PLAYER)
    scene, step = player.get_attribute("data-scene"), player.get_attribute("data-step")
    page.reload()
    expect(player).to_have_attribute("data-scene", scene)
    page.get_by_role("button", name="Every step").click()
    expect(page.locator(".mdst-narration")).to_contain_text("from the cycle")
    assert (player.get_attribute("data-step"), player.get_attribute("data-scene")) == (step, None)
    assert any(shape["dimmed"] for shape in seen(page)["shapes"])
    page.get_by_role("button", name="Story", exact=True).click()
    expect(player).to_have_attribute("data-scene", scene)
    page.get_by_role("button", name="Every step").click()
    page.reload()
    expect(player).to_have_attribute("data-step", step)
    upload(page, "wheel.txt", edge_list(nx.wheel_graph(9)))
    expect(level(page)).to_have_text("Every step")


def test_a_released_link_and_a_sample_of_one_detail_open_at_every_step_but_only_once(newcomer):
    page = newcomer("/?v=1&step=23&sample=layers")
    expect(page.locator(PLAYER)).to_have_attribute("data-step", "23")
    expect(level(page)).to_have_text("Every step")
    for sample, wanted in [("Karate", "Story"), ("A dead end", "Every step"), ("One swap", "Story")]:
        with new_replay(page):
            choose(page, "Sample", sample)
        expect(level(page)).to_have_text(wanted)


def test_a_link_to_a_scene_opens_there(newcomer):
    page = newcomer()
    go_to(page, "closes a loop")
    page.get_by_role("button", name="Share and export").click()
    expect(page.locator(".mdst-link")).to_contain_text("scene=4")
    other = newcomer("/?" + page.locator(".mdst-link").inner_text().split("?")[1])
    expect(other.locator(CAPTION)).to_contain_text("closes a loop")


def test_the_story_offers_a_sample_with_a_chain_and_to_settle_the_gap(newcomer):
    page = newcomer()
    upload(page, "gap.txt", edge_list(nx.Graph(["ab", "bc", "ca", "ax", "by", "cz"])))
    go_to(page, "cannot tell")
    with new_replay(page):
        page.get_by_role("button", name="Settle it", exact=True).click()
    expect(level(page)).to_have_text("Story")
    press(page, "End")
    expect(page.locator(CAPTION)).to_contain_text(", the lowest possible")
    press(page, "Home")
    go_to(page, "chain")
    with new_replay(page):
        page.get_by_role("button", name="Open that sample").click()
    go_to(page, "augmenting sequence")


@pytest.mark.parametrize("story", [True, False])
def test_play_leaves_time_to_read(visit, tmp_path, story):
    (tmp_path / "replay.html").write_text(replay_html(*sample_run("layers"), "Layers"), encoding="utf-8")
    page = visit("about:blank", story=story)
    page.clock.install(time=0)
    page.clock.pause_at(1)
    page.goto((tmp_path / "replay.html").as_uri())
    words, position = page.locator(CAPTION if story else ".mdst-narration"), "data-scene" if story else "data-step"
    press(page, " ")
    seconds = 0
    for at in range(ask(page, "player.cursor.replay.story.scenes.length - 1") if story else 8):
        reading = len(words.inner_text().split()) * 60 / 200
        page.clock.run_for(round(1000 * reading))
        assert page.locator(PLAYER).get_attribute(position) == str(at)
        seconds += reading
        while page.locator(PLAYER).get_attribute(position) == str(at):
            page.clock.run_for(250)
            seconds += 0.25
    assert not story or (seconds < 120 and not ask(page, "player.transport.playing"))


def test_many_swaps_are_seen_to_happen(newcomer):
    page = newcomer(reduced_motion="no-preference")
    upload(page, "wheel.txt", edge_list(nx.wheel_graph(80)))
    go_to(page, "That is a swap")
    page.locator(".mdst-delta").evaluate(
        "(box) => new MutationObserver(() => (window.deltas ??= []).push(box.firstChild.textContent))"
        ".observe(box, { childList: true })"
    )
    press(page, "PageDown")
    seen(page)
    deltas = [int(text.split()[-1]) for text in page.evaluate("deltas")]
    assert len(deltas) > 5 and deltas == sorted(deltas, reverse=True) and deltas[-1] == 2
