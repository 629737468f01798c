"""What the five views put on the stage, as `seen()` reports it."""

import math
from itertools import combinations

import networkx as nx
import numpy as np
from playwright.sync_api import expect

from mdst.formats.writing import write_graph
from mdst.generators import FAMILIES
from mdst.view.content.drawn import crossings
from tests.browser.driving import PLAYER, ask, edge_list, press, seen, upload
from tests.shared_graphs import FOLDER, needs_shared_graphs

SCALE_FREE = edge_list(nx.barabasi_albert_graph(600, 2, seed=1))


def go_to(page, moment):
    page.get_by_role("group", name="Moments").get_by_role("button", name=moment).click()
    return seen(page)


def assert_a_plane_tree(page):
    expect(page.locator(PLAYER)).to_have_attribute("data-view", "tree")
    picture = seen(page)
    points, ends = np.array([[shape["x"], shape["y"]] for shape in picture["shapes"]]), np.array(picture["treeEdges"])
    assert len(points) == ask(page, "player.cursor.vertices")
    assert crossings(points[ends[:, 0]], points[ends[:, 1]]) == 0
    stage = page.locator(".mdst-stage").bounding_box()
    assert (np.ptp(points, axis=0) > 0.8 * np.array([stage["width"], stage["height"]])).all()


def assert_a_proof_of(page, vertices):
    shapes = go_to(page, "The proof")["shapes"]
    expect(page.locator(PLAYER)).to_have_attribute("data-view", "proof")
    assert sum(shape["count"] for shape in shapes) == vertices and len(shapes) <= 150
    assert all(math.dist((a["x"], a["y"]), (b["x"], b["y"])) > a["r"] + b["r"] for a, b in combinations(shapes, 2))
    return shapes


def assert_the_sentence_is_on_stage(page):
    named = set(page.locator(".mdst-narration .mdst-name").evaluate_all("(all) => all.map((name) => name.title)"))
    large = {shape["name"] for shape in seen(page)["shapes"] if shape["r"] >= 12 and shape["degreeShown"]}
    assert named and named <= large


def test_each_moment_has_its_view(page):
    upload(page, "hubs.txt", SCALE_FREE)
    assert_a_plane_tree(page)
    assert page.locator(".mdst-values dd").all_inner_texts()[1:] == ["Δ* ≥ 2"]
    expect(page.locator(".mdst-values")).to_contain_text("proved lower bound")
    for moment, view in [("First swap", "close-up"), ("Longest sequence", "close-up"), ("Stuck", "layers")]:
        go_to(page, moment)
        expect(page.locator(PLAYER)).to_have_attribute("data-view", view)
        if moment != "Stuck":
            assert_the_sentence_is_on_stage(page)
    picture = seen(page)
    points, ends = np.array([[shape["x"], shape["y"]] for shape in picture["shapes"]]), np.array(picture["lines"])
    assert len(ends) >= 3 and crossings(points[ends[:, 0]], points[ends[:, 1]]) == 0
    assert_a_proof_of(page, 600)


def test_a_chosen_view_holds_until_automatic_and_vertices_glide(page):
    page.emulate_media(reduced_motion="no-preference")
    upload(page, "hubs.txt", SCALE_FREE)
    page.get_by_role("button", name="As a tree").click()
    start = seen(page)["shapes"]
    early = ask(page, "(player.transport.jumpTo(player.cursor.lastStep), player.stage.canvas(), player.seen().shapes)")
    end = seen(page)["shapes"]

    def moved(to):
        return np.mean([math.hypot(a["x"] - b["x"], a["y"] - b["y"]) for a, b in zip(start, to, strict=True)])

    assert moved(early) < moved(end) / 2
    assert_a_plane_tree(page)
    page.get_by_role("button", name="Automatic").click()
    expect(page.locator(PLAYER)).to_have_attribute("data-view", "proof")
    page.get_by_role("button", name="Proof", exact=True).click()
    press(page, "Home")
    expect(page.locator(PLAYER)).to_have_attribute("data-view", "proof")
    expect(page.get_by_text("This step has no witness")).to_be_visible()


def test_a_long_sequence_is_followed_one_swap_at_a_time(page):
    upload(page, "chain.graphml", write_graph(FAMILIES["chain"].build(41), "graphml"))
    go_to(page, "Longest sequence (40)")
    for presses in (0, 1, 19, 20):
        press(page, *["ArrowRight"] * presses)
        assert_the_sentence_is_on_stage(page)
    expect(page.locator(".mdst-narration")).to_contain_text("Swap 40 of 40")


def test_a_trivial_bound_ends_on_the_tree_at_any_size_of_window(page):
    upload(page, "wheel.txt", edge_list(nx.wheel_graph(150)))
    press(page, "End")
    stages = []
    for width, height in [(1920, 1080), (1366, 768), (390, 844)]:
        page.set_viewport_size({"width": width, "height": height})
        page.wait_for_timeout(500)
        assert_a_plane_tree(page)
        stages.append(page.locator(".mdst-stage").bounding_box())
    assert stages[0]["width"] - stages[1]["width"] > 500 and stages[0]["height"] - stages[1]["height"] > 280


def test_a_graph_too_large_to_draw_has_its_moments_too(page):
    graph = nx.star_graph(50_010)
    graph.add_edges_from((v, v + 1) for v in range(1, 2000))
    upload(page, "star.txt", edge_list(graph))
    go_to(page, "First swap")
    assert_the_sentence_is_on_stage(page)
    assert assert_a_proof_of(page, 50_011)[0]["name"] == "v0"


@needs_shared_graphs
def test_public_graphs(page):
    for name, vertices, pieces in [("asoiaf-all-edges.csv", 796, 14), ("power.gml", 4941, 10)]:
        upload(page, name, (FOLDER / name).read_bytes())
        assert len(assert_a_proof_of(page, vertices)) == 1 + pieces
    upload(page, "alb1000.hcp", (FOLDER / "alb1000.hcp").read_bytes())
    press(page, "End")
    assert_a_plane_tree(page)


def test_a_name_that_is_a_number_wears_quotes(page):
    for name in ("33", "Ant"):
        upload(page, f"{name}.csv", "source,target\n" + "".join(f"{name},{leaf}\n" for leaf in "abc"))
        quote = page.locator(".mdst-name").first.evaluate("(name) => getComputedStyle(name, '::before').content")
        seen(page)
        assert (quote == '"“"') == ("a name" in page.locator(".mdst-legend").inner_text()) == name.isdigit()
