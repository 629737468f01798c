"""The story on any graph and with any method: short, paced, in order, and true."""

import re
from dataclasses import replace
from functools import cache
from itertools import pairwise

import networkx as nx
import numpy as np
import pytest

from mdst.formats import read_file
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import METHODS, Options
from mdst.trace.frames import channels_at
from mdst.trace.wording import render
from mdst.view.content.diagram import SIDE
from mdst.view.content.drawn import crossings
from mdst.view.story import story_of
from tests.shared_graphs import FOLDER, needs_shared_graphs
from tests.solver.graphs import needs_weights, problems
from tests.view.runs import awkward_run, run_of, sample_run, sample_runs

# Each word, and the scenes that may be the first to use it, since they show what it means.
FIRST_SHOWN = {
    r"\bΔ": {"The busiest vertex"},
    r"\bspanning": {"A spanning tree", "A spanning forest"},
    r"\bcycle": {"A cycle", "A swap that would help"},
    r"\bswap": {"A swap", "A swap that would help", "More swaps", "No chain"},
    r"\b(full|too busy|limit)\b": {"Too busy, and full"},
    r"\broom": {"Blocked"},
    r"\bchain": {"A chain of swaps", "No chain"},
    r"\baugmenting": {"A chain of swaps"},
    r"\blayer|B_": {"Layers"},
    r"\bpiece": {"Pieces"},
    r"\bweight": {"Weights"},
}
JARGON = re.compile(r"component|marked|witness|degree|\bround\b|candidate|Δ\*|[≥≤→ε]|[^\d ] ?=|\b[khWTw]\b|\b[^B]_")


def named(nx_graph):
    return Graph.from_networkx(nx.relabel_nodes(nx_graph, "v{}".format))


@cache
def stories():
    tiny = [nx.empty_graph(1), nx.empty_graph(3), nx.path_graph(2), nx.cycle_graph(3), nx.star_graph(4)]
    forests = [nx.disjoint_union_all([nx.karate_club_graph(), nx.path_graph(2), nx.empty_graph(2), nx.wheel_graph(9)])]
    forests += [nx.disjoint_union(*[nx.complete_bipartite_graph(2, 7)] * 2), nx.disjoint_union(*[nx.path_graph(2)] * 2)]
    hard = [nx.petersen_graph(), nx.complete_bipartite_graph(3, 5), nx.barabasi_albert_graph(70, 2, seed=3)]
    runs = [run_of(named(graph), Options(method)) for graph in (*tiny, *forests, *hard) for method in METHODS]
    runs += [run_of(FAMILIES[family].build(size)) for family, size in [("chain", 41), ("chain", 500), ("wheel", 1100)]]
    runs += [*sample_runs(), *(run_of(*problem) for problem in problems()[::3])]
    runs += [run_of(graph, Options(METHODS[2 + i % 2])) for i, (graph, _) in enumerate(problems()[1::7])]
    runs += [run_of(named(needs_weights()), Options("exact"))]
    wordy = samples()["layers"].graph
    for words in (2, 6):
        runs.append(run_of(replace(wordy, names=[" ".join([name] * words) for name in wordy.names])))
    told = [(graph, frames, story_of(graph, frames, i % 2 == 0, 2000).scenes) for i, (graph, frames) in enumerate(runs)]
    graph, frames = sample_run("karate")
    return [*told, (graph, frames, story_of(graph, frames, False, 10).scenes)]


def ideas(scenes):
    return [scene.idea for scene in scenes]


def written_on(sight):
    diagram = sight.diagram
    if not diagram:
        return [*(role.label for role in sight.roles.values()), *(edge[3] for edge in sight.edges), sight.note]
    words = [text for shape in diagram.shapes for text in (shape.text, shape.caption)]
    return [*words, *(part.label for part in (*diagram.links, *diagram.bands)), *(note.text for note in diagram.notes)]


def assert_short_and_paced(graph, scenes):
    for scene in scenes:
        words = len(render(scene.caption, graph.names).split())
        assert words <= 25 and scene.seconds >= words * 60 / 200 + 0.99, scene.caption
    assert sum(scene.seconds for scene in scenes) < 119, ideas(scenes)


def assert_in_order(scenes):
    said = [" ".join([scene.caption, *written_on(scene.sight)]).replace("\n", " ") for scene in scenes]
    assert [text for text in said if JARGON.search(text)] == []
    for word, showing in FIRST_SHOWN.items():
        first = next((scene for scene, text in zip(scenes, said, strict=True) if re.search(word, text)), None)
        assert first is None or first.idea in showing, (word, first.caption, ideas(scenes))
    assert all(a.sight.step <= b.sight.step for a, b in pairwise(scenes)), ideas(scenes)


def test_captions_are_short_and_play_gives_time_to_read_them():
    for graph, _, scenes in stories():
        assert_short_and_paced(graph, scenes)


def test_no_word_comes_before_the_scene_that_shows_it():
    for _, _, scenes in stories():
        assert_in_order(scenes)
    assert {idea for _, _, scenes in stories() for idea in ideas(scenes)} >= set().union(*FIRST_SHOWN.values())


def test_it_opens_on_the_graph_and_closes_on_before_and_after():
    for graph, frames, scenes in stories():
        assert scenes[0].idea == "The graph" and f"{graph.m:,} edge" in scenes[0].caption
        if graph.m:
            assert (scenes[-1].idea, scenes[-1].sight.step) == ("Before and after", len(frames) - 1)
            assert ("What is known" in ideas(scenes)) == (frames[-1].delta > frames[-1].bound)
            assert "What is known" in ideas(scenes) or "The proof" in ideas(scenes)


def test_a_run_shows_a_chain_or_says_that_it_has_none():
    for graph, frames, scenes in stories():
        chained = any(a.kind == b.kind == "Swapped" for a, b in pairwise(frames))
        assert ("A chain of swaps" in ideas(scenes)) == chained
        assert ("No chain" in ideas(scenes)) == (graph.m > 0 and not chained)


def test_the_first_sample_has_the_whole_storyboard():
    wanted = ["The graph", "A spanning tree", "An edge comes in", "A cycle", "A swap", "Blocked", "Layers"]
    wanted += ["A chain of swaps", "Why it is fast", "Stuck", "Pieces", "The proof", "Before and after"]
    assert [idea for idea in ideas(story_of(*sample_run("layers"), True, 2000).scenes) if idea in wanted] == wanted


def test_what_a_label_says_of_a_vertex_is_so_in_that_steps_tree():
    for graph, frames, scenes in stories():
        for scene in (scene for scene in scenes if scene.sight.view != "proof"):
            sight, k = scene.sight, frames[scene.sight.step].k
            degree = graph.degrees(channels_at(graph, frames, sight.step)["tree"] > 0)
            shapes = sight.diagram.shapes if sight.diagram else []
            labels = {vertex: role.label for vertex, role in sight.roles.items()}
            labels |= {shape.vertex: shape.caption for shape in shapes if shape.count_ == 1 and not shape.stacked}
            for vertex, label in labels.items() if k else ():
                true = {"too busy": k <= degree[vertex], "full": degree[vertex] == k - 1}
                true |= dict.fromkeys(["has room", "was full"], degree[vertex] < k - 1)
                assert true.get(label, True), (label, scene.caption)
            if scene.idea == "Stuck":
                assert frames[sight.step].swaps == max(
                    f.swaps for f in frames if f.kind == "Swapped" or f.narration.stuck
                )


def test_the_proof_counts_what_networkx_counts():
    for graph, frames, scenes in stories():
        told = {scene.idea: scene.caption.replace(",", "") for scene in scenes}
        if "Pieces" not in told:
            continue
        whole, out = nx.Graph(graph.pairs(np.arange(graph.m))), channels_at(graph, frames, len(frames) - 1)["witness"]
        witness = set(np.flatnonzero(out).tolist())
        parts = [part for part in nx.connected_components(whole) if part & witness]
        pieces = nx.number_connected_components(whole.subgraph(set().union(*parts) - witness))
        needed = pieces + len(witness) - len(parts)
        assert f"into {pieces} piece" in told["Pieces"] and f" {needed} edges" in told["The proof"]
        assert -(-needed // len(witness)) == frames[-1].bound


def test_no_lines_cross_in_a_close_up_or_in_the_layers():
    for _, _, scenes in stories():
        for diagram in (scene.sight.diagram for scene in scenes if scene.sight.view in ("close-up", "layers")):
            places = np.array(diagram.places, dtype=float)
            ends = np.array([link[:2] for link in diagram.links], dtype=int).reshape(-1, 2)
            assert crossings(places[ends[:, 0]], places[ends[:, 1]]) == 0 and (abs(places - SIDE / 2) <= SIDE / 2).all()


def test_names_stay_out_of_the_markup():
    graph, frames = awkward_run()
    assert not any("input" in scene.caption for scene in story_of(graph, frames, False, 2000).scenes)


@needs_shared_graphs
@pytest.mark.parametrize("name", ["asoiaf-all-edges.csv", "germany50.json", "galFiltered.sif", "power.gml"])
def test_public_graphs(name):
    graph, frames = run_of(read_file(FOLDER / name).graph)
    scenes = story_of(graph, frames, False, 50_000).scenes
    assert_short_and_paced(graph, scenes)
    assert_in_order(scenes)
