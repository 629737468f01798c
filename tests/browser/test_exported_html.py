"""The exported files, opened from disk with the network blocked."""

import pytest
from playwright.sync_api import expect

from mdst.generators import FAMILIES
from mdst.trace.frames import channels_at
from mdst.trace.wording import render
from mdst.view.export import replay_html, step_svg
from mdst.view.glossary import GLOSSARY
from tests.browser.driving import PLAYER, ask, settle, step_of, tree_shown
from tests.view.runs import awkward_run, last_step, run_of, sample_run

BARS = ".mdst-column b"


@pytest.fixture
def open_file(visit, tmp_path):
    """Anything that the page's own policy refuses is logged as an error, and fails the test."""
    errors = []

    def open_page(content, name="replay.html", **options):
        (tmp_path / name).write_text(content, encoding="utf-8")
        page = visit("about:blank", offline=True, **options)
        page.on("console", lambda message: message.type == "error" and errors.append(message.text))
        page.goto((tmp_path / name).as_uri())
        return page

    yield open_page
    assert errors == []


def tree_at(graph, frames, step):
    tree = channels_at(graph, frames, step)["tree"] > 0
    return {
        frozenset((graph.names[u], graph.names[v])) for u, v in zip(graph.tails[tree], graph.heads[tree], strict=True)
    }


def test_the_replay_steps_both_ways_without_a_click(open_file):
    graph, frames = sample_run("length-2")
    page = open_file(replay_html(graph, frames, "Two swaps", step=2, view="drawn"))
    expect(page.locator(BARS).first).to_be_attached()
    assert step_of(page) == 2
    forwards = [("ArrowRight", step) for step in range(3, len(frames))]
    for key, step in forwards + [("ArrowLeft", step) for step in reversed(range(len(frames) - 1))]:
        page.keyboard.press(key)
        settle(page)
        assert step_of(page) == step
        assert tree_shown(page) == tree_at(graph, frames, step)
        words = render(frames[step].narration.text, graph.names, subscript=str)
        assert page.locator(".mdst-narration p").text_content() == words


def test_a_large_replay_is_drawn_on_the_canvas(open_file):
    graph, frames = run_of(FAMILIES["geometric"].build(1200))
    page = open_file(replay_html(graph, frames, "Large"))
    expect(page.locator(BARS).first).to_be_attached()
    last, pictures = len(frames) - 1, {}
    for key, step in [("End", last), ("ArrowLeft", last - 1), ("Home", 0), ("ArrowRight", 1)]:
        page.keyboard.press(key)
        settle(page)
        assert step_of(page) == step
        degrees = graph.degrees(channels_at(graph, frames, step)["tree"] > 0)
        assert ask(page, "[...player.cursor.degree]") == degrees.tolist()
        pictures[step] = ask(page, "player.stage.canvas().toDataURL()")
    assert pictures[0] != pictures[last]


def test_the_page_keeps_text_as_text_fills_the_window_and_follows_the_system_theme(open_file):
    graph, frames = awkward_run()
    title = "</title></h1><!--<script></script> &amp; 東京"
    page = open_file(replay_html(graph, frames, title), color_scheme="dark")
    expect(page.locator(PLAYER)).to_be_visible()
    assert page.title() == page.locator("h1").text_content() == title
    assert ask(page, "player.cursor.replay.names.slice(0, 12)") == graph.names[:12]
    box = page.locator(PLAYER).bounding_box()
    assert box["width"] > 1340 and 750 < box["y"] + box["height"] <= 768
    assert page.evaluate("document.documentElement.scrollHeight") == 768
    assert ask(page, "player.theme.name") == "dark"
    page.emulate_media(color_scheme="light")
    expect(page.locator(PLAYER)).to_have_css("color-scheme", "light")


def test_the_policy_refuses_requests_and_the_licences_are_kept(visit, tmp_path):
    html = replay_html(*sample_run("one-swap"), "One swap")
    assert "vis.js is dual licensed" in html
    (tmp_path / "replay.html").write_text(html, encoding="utf-8")
    page = visit((tmp_path / "replay.html").as_uri(), offline=True)
    # Without a policy, even an offline page may fetch a data: URL.
    assert page.evaluate("fetch('data:,x').then(() => 'allowed', () => 'refused')") == "refused"


@pytest.mark.parametrize("run", [awkward_run, lambda: sample_run("les-miserables")], ids=["awkward", "crowded"])
def test_the_text_of_an_svg_stays_on_its_page(open_file, run):
    graph, frames = run()
    page = open_file(step_svg(graph, frames, last_step(frames, "Swapped"), "drawn"), "step.svg")
    sheet = page.locator("svg").bounding_box()
    boxes = page.locator("text").evaluate_all("(all) => all.map((text) => text.getBoundingClientRect().toJSON())")
    assert len(boxes) > graph.n
    assert [box for box in boxes if box["left"] < 0 or box["right"] > sheet["width"]] == []
    assert max(box["bottom"] for box in boxes) < sheet["height"]


def test_a_word_of_the_narration_opens_its_definition_by_tap_and_by_keyboard(open_file):
    graph, frames = sample_run("length-2")
    content = replay_html(graph, frames, "Two swaps", step=last_step(frames, "CandidatesFound"))
    page = open_file(content, viewport={"width": 390, "height": 664}, has_touch=True)
    definition, step = page.locator(".mdst-definition"), step_of(page)
    page.get_by_role("button", name="components").tap()
    expect(definition).to_contain_text(GLOSSARY["layers"]["component"])
    expect(definition).to_be_in_viewport()
    page.get_by_role("button", name="unmarked").press("Space")
    expect(definition).to_contain_text("sure to have room")
    page.keyboard.press("Escape")
    expect(definition).to_be_hidden()
    for _ in range(2):
        page.keyboard.press("ArrowRight")
    assert step_of(page) == step + 2
