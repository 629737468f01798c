from collections import Counter

import networkx as nx
import pytest
from playwright.sync_api import expect

from mdst.formats import read_bytes
from mdst.samples import samples
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.trace.frames import build_frames, channels_at
from mdst.trace.recorder import record
from mdst.trace.wording import render
from tests.browser.driving import (
    PLAYER,
    ask,
    choose,
    edge_list,
    new_replay,
    place_of,
    press,
    seen,
    send_file,
    settle,
    step_of,
    tree_shown,
    upload,
)
from tests.shared_graphs import FOLDER, needs_shared_graphs

EDGE_LIST = edge_list(nx.barabasi_albert_graph(24, 2, seed=3), "n")


def test_the_first_screen_fits_a_projector(page):
    expect(page.locator(PLAYER)).to_be_in_viewport(ratio=1)
    expect(page.locator(".mdst-column b").nth(1)).to_be_visible()


def test_what_is_shown_is_what_the_solver_did(page):
    graph = read_bytes(EDGE_LIST.encode(), "mine.txt").graph
    run = record(graph, Options())
    frames = build_frames(run)
    upload(page, "mine.txt", EDGE_LIST)
    page.get_by_role("button", name="As drawn").click()
    player = page.locator(PLAYER)
    expect(player).to_have_attribute("data-steps", str(len(frames)))

    def check(step):
        tree = nx.Graph(graph.named_pairs(channels_at(graph, frames, step)["tree"] == 1))
        assert step_of(page) == step
        assert nx.is_tree(tree)
        assert tree_shown(page) == set(map(frozenset, tree.edges))
        assert player.get_attribute("data-degree") == str(max(degree for _, degree in tree.degree))
        assert page.locator(".mdst-narration p").text_content() == render(
            frames[step].narration.text, graph.names, subscript=str
        )
        return tree

    for step in range(1, 13):
        press(page, "ArrowRight")
        check(step)
    for step in range(11, 5, -1):
        press(page, "ArrowLeft")
        check(step)

    box = page.get_by_label("Timeline").bounding_box()
    page.mouse.move(box["x"] + box["width"] * 0.2, box["y"] + 10)
    page.mouse.down()
    page.mouse.move(box["x"] + box["width"] * 0.7, box["y"] + 10, steps=4)
    page.mouse.up()
    assert 0.6 < step_of(page) / len(frames) < 0.8
    tree = check(step_of(page))
    now, start = Counter(dict(tree.degree).values()), set(graph.degrees(run.start_tree).tolist())
    bars = page.locator(".mdst-column").evaluate_all(
        "(all) => all.map((bar) => [bar.lastChild.textContent, bar.firstChild.textContent, !!bar.querySelector('i')])"
    )
    assert bars == [[str(degree), str(now[degree] or ""), degree in start] for degree in sorted(start | set(now))]

    press(page, "End")
    solved = set(map(frozenset, graph.pairs(run.start_tree)))
    for swap in (event for event in run.events if isinstance(event, ev.Swapped)):
        solved ^= {frozenset(swap.added), frozenset(swap.removed)}
    check(len(frames) - 1)
    assert tree_shown(page) == {frozenset(graph.names[v] for v in edge) for edge in solved}
    press(page, "Home")
    check(0)


def test_playing_pausing_and_step_sizes(page):
    player = page.locator(PLAYER)
    for size, kind in [("by sequence", "SequenceApplied"), ("by round", "RoundEnded"), ("by k", "RunEnded")]:
        page.get_by_label("Step size").select_option(label=size)
        press(page, "Home", "ArrowRight")
        expect(player).to_have_attribute("data-kind", kind)
    page.get_by_label("Jump to step").fill("7")
    page.get_by_label("Jump to step").press("Enter")
    assert step_of(page) == 7
    press(page, "Space")
    expect(page.get_by_label("Pause (Space)")).to_be_visible()
    press(page, "Space")
    expect(page.get_by_label("Play (Space)")).to_be_visible()
    page.get_by_label("Step size").select_option(label="by line")
    page.get_by_label("Jump to step").fill("40")
    page.get_by_label("Speed").select_option("16")
    page.get_by_label("Play (Space)").click()
    expect(player).to_have_attribute("data-kind", "Certified")
    expect(page.locator(".mdst-code")).to_contain_text("The graph falls into 3 pieces")
    expect(page.locator(".mdst-narration")).to_contain_text("Δ = 3: optimal")


def test_zoom_and_drag_survive_steps_and_reruns(page):
    x, y = place_of(page, "Ant")
    page.mouse.move(x, y)
    page.mouse.down()
    page.mouse.move(x + 20, y + 70, steps=6)
    page.mouse.up()
    assert place_of(page, "Ant")[1] > y + 40
    before = place_of(page, "Fox")
    page.mouse.wheel(0, -200)
    page.wait_for_function(f"document.querySelector('{PLAYER}').player.stage.view.cameras.drawn")
    places = [place_of(page, name) for name in ("Ant", "Fox")]
    assert places[1] != before
    press(page, *["ArrowRight"] * 12)
    with new_replay(page):
        choose(page, "Starting tree", "Depth-first")
    assert [place_of(page, name) for name in ("Ant", "Fox")] == [pytest.approx(place, abs=1) for place in places]


def test_by_layer_puts_b0_on_top_and_hover_tells_the_layer(page):
    press(
        page,
        *["ArrowRight"] * ask(page, "player.cursor.replay.frames.findLastIndex((f) => f.kind === 'CandidatesFound')"),
    )
    page.get_by_role("button", name="By layer").click()
    heights = [place_of(page, name)[1] for name in ("Ant", "Cod", "Eel", "Fox")]
    assert heights == sorted(set(heights))
    page.mouse.move(*place_of(page, "Cod"))
    expect(page.locator(".mdst-tooltip")).to_have_text("Coddegree 3 · layer B1 · marked")


def test_no_panel_is_clipped_in_any_sample(page):
    for sample in list(samples().values())[::-1]:
        with new_replay(page):
            page.get_by_test_id("stSelectbox").first.get_by_role("combobox").fill(sample.title)
            page.get_by_role("option", name=sample.title).click()
        clipped = page.locator(PLAYER).evaluate(
            """(root) => root.player.cursor.replay.frames.flatMap((frame, step) => {
              root.player.transport.jumpTo(step);
              const panels = [...root.querySelectorAll(".mdst-narration, .mdst-code, .mdst-values")];
              const over = (box) => box.scrollHeight > box.clientHeight + 1 || box.scrollWidth > box.clientWidth + 1;
              return panels.filter(over).map((panel) => panel.textContent);
            })"""
        )
        assert clipped == []


def test_a_bad_file_gets_a_message_and_the_graph_stays(page):
    press(page, "ArrowRight", "ArrowRight")
    shown = ask(page, "player.cursor.replay.id")
    send_file(page, "broken.gml", "graph [\n node [ id 1 ]\n edge [ source 1\n")
    expect(page.get_by_test_id("stAlert")).to_contain_text("ine 3")
    assert (ask(page, "player.cursor.replay.id"), step_of(page)) == (shown, 2)


def test_names_stay_text(page):
    hub = "<img src=x onerror=alert(1)>"
    upload(page, "*a* :smile: www.example.org.csv", f"source,target\n{hub},$x$\n{hub},⟦0⟧\n{hub},a_1\n$x$,a_1\n")
    expect(page.locator(".st-key-headline")).to_contain_text("*a*")
    assert page.get_by_test_id("stMain").locator("a:not(.st-key-tabs a), img, .katex").count() == 0
    expect(page.locator(".mdst-name").first).to_have_attribute("title", hub)
    page.mouse.move(*place_of(page, "a_1"))
    expect(page.locator(".mdst-tooltip b")).to_have_text("a_1")


def test_the_dark_theme_has_its_own_colours(visit, app):
    page = visit(app, color_scheme="dark")
    expect(page.locator(PLAYER)).to_be_visible()
    settle(page)
    assert ask(page, "player.theme.name") == "dark"


@needs_shared_graphs
def test_public_graphs_fall_to_a_proved_optimum(page):
    for name, start, end in [("karate_club.gml", 17, 4), ("power.gml", 19, 10), ("as20000102.txt", 1458, 278)]:
        upload(page, name, (FOLDER / name).read_bytes())
        expect(page.locator(PLAYER)).to_have_attribute("data-degree", str(start))
        press(page, "End")
        expect(page.locator(".mdst-narration")).to_contain_text(f"Δ = {end}: optimal")


def test_a_blob_leaves_no_speck_at_its_corner(page):
    press(page, "End")
    blobs = [shape for shape in seen(page)["shapes"] if not shape["degreeShown"]]
    corners = ask(page, "[player.theme.sizes.blobHalfWidth, player.theme.sizes.blobHalfHeight]")
    blob = max(blobs, key=lambda shape: shape["r"])
    reach = blob["r"] * ask(page, "player.theme.shapes.blob.size")
    x, y = blob["x"] - corners[0] * reach, blob["y"] - corners[1] * reach
    assert not any(ask(page, f"[...player.stage.canvas().getContext('2d').getImageData({x - 1}, {y - 1}, 2, 2).data]"))
