import json

import networkx as nx
from playwright.sync_api import expect

from mdst import solve
from tests.browser.driving import PLAYER, ask, choose, edge_list, new_replay, press, seen, upload


def look_up(page, name):
    page.get_by_label("Neighbourhood of a vertex").fill(name)
    page.get_by_label("Neighbourhood of a vertex").press("Enter")


def test_a_long_solve_shows_progress_and_can_be_stopped(page):
    upload(page, "wheel.txt", edge_list(nx.wheel_graph(12_000)))
    expect(page.get_by_text("Marks, layers and searches are left out")).to_be_attached()
    page.get_by_label("Find a vertex by name").fill("v77")
    expect(page.locator(".mdst-tooltip")).to_contain_text("v77degree 1")

    choose(page, "Method", "Fürer–Raghavachari")
    expect(page.get_by_test_id("stProgress")).to_contain_text("Δ 11,999 → 11,")
    with new_replay(page):
        page.get_by_role("button", name="Stop and keep").click()
    press(page, "End")
    expect(page.locator(".mdst-narration")).to_contain_text("Stopped early")
    assert 2 < int(page.locator(PLAYER).get_attribute("data-degree")) < 11_999


def test_a_graph_too_large_to_draw_shows_its_hubs_and_neighbourhoods(page):
    graph = nx.star_graph(50_010)
    graph.add_edges_from((v, v + 1) for v in range(1, 2000))
    upload(page, "star.txt", edge_list(graph) + "v5 <b>$x$</b>\n")
    expect(page.locator(".mdst-hubs li").first).to_have_text("v050,010")
    look_up(page, "V5")
    expect(page.get_by_text("At step 0, v5 has degree 2 in the tree, out of 4 neighbours.")).to_be_visible()
    expect(page.get_by_test_id("stPlotlyChart")).to_contain_text("<b>$x$</b>")
    press(page, "End")
    page.get_by_role("button", name="As a tree").click()
    expect(page.locator(".mdst-hubs li").first).to_have_text("v048,011")


def test_visitors_do_not_see_each_others_graphs(page, visit, app):
    upload(page, "secret.txt", "mine1 mine2\nmine2 mine3\nmine3 mine1\n")
    other = visit(app)
    expect(other.locator(PLAYER)).to_be_visible()
    assert "Ant" in ask(other, "player.cursor.replay.names")
    upload(other, "secret.txt", "yours1 yours2\n")
    choose(page, "Starting tree", "Depth-first")
    expect(page.locator(".mdst-narration")).to_contain_text("depth-first")
    assert ask(page, "player.cursor.replay.names") == ["mine1", "mine2", "mine3"]


def test_the_histogram_drops_its_high_bars_when_s_k_empties(page):
    upload(page, "wheel.txt", edge_list(nx.wheel_graph(1500)))
    high = page.locator(".mdst-column.mdst-high span").filter(has_text="1")
    emptied = ask(page, "player.cursor.replay.frames.findIndex((frame) => frame.dk === 0)")
    ask(page, f"player.transport.jumpTo({emptied - 1})")
    expect(high).to_have_count(1)
    press(page, "ArrowRight")
    expect(high).to_have_count(0)


def test_a_few_hundred_vertices_are_painted_with_exactly_the_trees_edges(page):
    grid = nx.relabel_nodes(nx.grid_2d_graph(24, 13), "{0[0]},{0[1]}".format)
    nodes = [{"id": name, "x": int(name.split(",")[0]), "y": int(name.split(",")[1])} for name in grid]
    upload(
        page, "grid.json", json.dumps({"nodes": nodes, "links": [{"source": u, "target": v} for u, v in grid.edges]})
    )
    press(page, "End")
    page.get_by_role("button", name="As drawn").click()
    seen(page)
    inked = page.locator(PLAYER).evaluate(
        """({ player: { stage, cursor } }, edges) => {
          const canvas = stage.canvas();
          const { left, top } = canvas.getBoundingClientRect();
          return edges.filter((ends) => {
            const [a, b] = ends.map((name) => stage.locate(cursor.replay.names.indexOf(name)));
            const [x, y] = [(a.x + b.x) / 2 - left, (a.y + b.y) / 2 - top];
            const { data } = canvas.getContext("2d").getImageData(x - 1, y - 1, 3, 3);
            return data.some((value, i) => i % 4 === 3 && value > 0);
          });
        }""",
        list(grid.edges),
    )
    assert set(map(frozenset, inked)) == set(map(frozenset, solve(grid).tree.edges))


def test_an_edges_number_never_passes_for_the_degree_of_a_hub(page):
    upload(page, "hubs.txt", edge_list(nx.barabasi_albert_graph(500, 2, seed=1)))
    page.get_by_role("button", name="As drawn").click()
    seen(page)
    gaps = page.locator(PLAYER).evaluate(
        """({ player: { stage, cursor, transport } }) => {
          const ctx = document.createElement("canvas").getContext("2d");
          const { left, top } = stage.canvas().getBoundingClientRect();
          const hub = stage.locate(cursor.degree.indexOf(cursor.frame.delta));
          const gaps = [];
          ctx.fillText = (text, x, y) => text === "1" && gaps.push(Math.hypot(left + x - hub.x, top + y - hub.y));
          for (let step = 0; step < 60; step++) {
            transport.jumpTo(step, 0);
            stage.canvas();
            stage.paintSharp(ctx);
          }
          return gaps;
        }"""
    )
    assert len(gaps) > 5 and min(gaps) > 12
