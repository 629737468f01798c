import math
import re
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

from mdst.errors import InputError
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.trace.frames import channels_at
from mdst.trace.wording import render
from mdst.view.export import replay_html, step_svg, step_tikz
from mdst.view.export.labels import Overlay
from mdst.view.export.primitives import Pill
from mdst.view.export.state import HUBS_DRAWN, State
from mdst.view.export.svg import SVG
from mdst.view.export.tikz import TIKZ
from mdst.view.scene.drawn import drawn_positions
from mdst.view.scene.looks import PALETTES, STROKES
from tests.view.runs import awkward_run, last_step, run_of, sample_run, sample_runs

COLOURS = PALETTES["light"]


def parsed(*arguments, **options):
    return ElementTree.fromstring(step_svg(*arguments, **options).encode())


def texts(svg):
    return ["".join(text.itertext()) for text in svg.findall("{*}text")]


def points_of(line):
    return np.array([point.split(",") for point in line.get("points").split()], dtype=float)


def lines_in(svg, colour, state):
    """The straight lines of a colour that join two vertices, as pairs of vertices."""
    found = set()
    for line in svg.findall(f"{{*}}polyline[@stroke='{COLOURS[colour]}']"):
        gaps = np.linalg.norm(points_of(line)[:, None] - state.at, axis=2)
        if gaps.min(axis=1).max() < 0.02:
            found.add(frozenset(gaps.argmin(axis=1).tolist()))
    return found


@pytest.mark.parametrize("key", ["layers", "dead-end", "witness"])
def test_every_step_draws_its_tree_with_degrees_and_names(key):
    graph, frames = sample_run(key)
    for step in range(len(frames)):
        svg, state = parsed(graph, frames, step), State(graph, frames, step, None, False, SVG)
        tree = channels_at(graph, frames, step)["tree"] > 0
        expected = set(map(frozenset, zip(graph.tails[tree].tolist(), graph.heads[tree].tolist(), strict=True)))
        assert lines_in(svg, "ink", state) | lines_in(svg, "green", state) == expected
        written = {(round(float(text.get("x")), 1), text.text) for text in svg.findall("{*}text")}
        for (x, _), degree in zip(state.at, graph.degrees(tree), strict=True):
            assert (round(round(x, 2), 1), str(degree)) in written
        assert set(graph.names) <= {text.split(" = ")[0] for text in texts(svg)}


def test_every_kind_of_step_has_its_words_and_a_legend_of_its_edges():
    examples = {frame.kind: (*run, step) for run in sample_runs() for step, frame in enumerate(run[1])}
    for graph, frames, step in examples.values():
        scene, found = frames[step].scene, texts(parsed(graph, frames, step))
        for words in (scene.title, scene.text, *scene.working):
            assert render(words, graph.names, subscript=str) in " ".join(found)
        for _, _, look, _ in scene.edges:
            assert STROKES[look]["legend"].replace("_", "") in found
        assert ("tree path" in found) == (len(scene.path) > 1)


def test_the_pieces_left_by_a_witness_are_numbered():
    graph, frames = sample_run("witness")
    witness = channels_at(graph, frames, len(frames) - 1)["witness"]
    rest = nx.Graph(zip(graph.tails.tolist(), graph.heads.tolist(), strict=True)).subgraph(np.flatnonzero(witness == 0))
    numbers = {text for text in texts(parsed(graph, frames, len(frames) - 1)) if text.startswith("#")}
    assert numbers == {f"#{count + 1}" for count in range(nx.number_connected_components(rest))}


@pytest.mark.parametrize("medium", [SVG, TIKZ])
def test_names_in_a_crowd_cover_no_label_and_the_vertex_in_focus_is_named(medium):
    graph, frames = sample_run("les-miserables")
    for step in [step for step, frame in enumerate(frames) if frame.kind == "Swapped"][::6]:
        overlay = Overlay(State(graph, frames, step, None, False, medium))
        assert set(frames[step].scene.rings) <= set(overlay.named)
        pills = [item for item in overlay.primitives if isinstance(item, Pill)]
        for a, b in combinations(pills, 2):
            if COLOURS["paper"] in (a.fill, b.fill):
                assert (np.abs(np.subtract(a.box[:2], b.box[:2])) >= np.add(a.box[2:], b.box[2:]) - 1e-6).any()


def test_any_name_stays_text():
    graph, frames = awkward_run()
    svg = parsed(graph, frames, 0)
    assert {"$x$", r"\input{x}", "<b>&amp;~^|", "東京", "😀", "</script>", "⟦0⟧ x_1 ]]>", "a�����b"} <= set(texts(svg))
    for step in range(len(frames)):
        tags = {element.tag.split("}")[1] for element in parsed(graph, frames, step).iter()}
        assert tags <= {"svg", "title", "rect", "circle", "polygon", "polyline", "text", "tspan"}


def test_the_users_arrangement_is_kept_and_fitted_to_the_page():
    graph, frames = sample_run("layers")
    positions = drawn_positions(graph)[:, ::-1] * 40 - 3000
    at = np.array(State(graph, frames, 0, positions, False, SVG).at)
    scale = np.ptp(at[:, 0]) / np.ptp(positions[:, 0])
    assert np.allclose(at - at[0], (positions - positions[0]) * scale)
    svg = parsed(graph, frames, 0, positions)
    drawn = np.concatenate([points_of(line) for line in svg.findall("{*}polyline")])
    assert (drawn > 0).all() and (drawn < [float(svg.get("width")), float(svg.get("height"))]).all()
    assert np.abs(drawn - at[0]).sum(axis=1).min() < 0.02


def test_only_non_tree_edges_are_curved():
    graph, frames = sample_run("layers")
    step = last_step(frames, "Swapped")
    assert parsed(graph, frames, step).findall("{*}path") == []
    # The edge going out stays straight.
    assert len(parsed(graph, frames, step, curved=True).findall("{*}path")) == graph.m - (graph.n - 1) - 1


def test_a_large_graph_is_its_tree_and_its_hubs():
    graph, frames = run_of(FAMILIES["geometric"].build(600))
    svg = parsed(graph, frames, 0)
    assert len(svg.findall("{*}polyline")) == graph.n - graph.component_count + 1  # one is in the legend
    assert HUBS_DRAWN <= len(svg.findall("{*}circle")) < 2 * HUBS_DRAWN
    assert f"the {HUBS_DRAWN} busiest" in " ".join(texts(svg))


def test_no_hub_covers_another():
    graph, frames = run_of(FAMILIES["scale-free"].build(2000))
    circles = parsed(graph, frames, 0).findall("{*}circle")
    discs = [
        [float(circle.get(key)) for key in ("cx", "cy", "r")] for circle in circles if circle.get("fill") != "none"
    ]
    assert len(discs) > 10
    assert all(math.dist(a[:2], b[:2]) > a[2] + b[2] - 0.1 for a, b in combinations(discs, 2))


@pytest.mark.parametrize("n", [1, 2])
def test_a_graph_without_edges_is_drawn(n):
    graph, frames = run_of(Graph.build(["a", "b"][:n], [], []))
    for step in range(len(frames)):
        assert set(graph.names) <= {text.split(" = ")[0] for text in texts(parsed(graph, frames, step))}


@pytest.mark.parametrize(("export", "medium", "instead"), [(step_svg, SVG, "HTML"), (step_tikz, TIKZ, "SVG")])
def test_too_large_a_graph_is_refused_with_an_alternative(export, medium, instead):
    n = medium.most_vertices + 1
    graph, frames = run_of(Graph.build(range(n), np.arange(n - 1), np.arange(1, n)))
    with pytest.raises(InputError, match=f"has {n:,}.*{instead}"):
        export(graph, frames, 0)


@pytest.mark.parametrize(
    "export", [step_svg, step_tikz, lambda graph, frames, step: replay_html(graph, frames, "", step)]
)
def test_a_step_outside_the_run_is_refused(export):
    graph, frames = sample_run("one-swap")
    for step in (-1, len(frames)):
        with pytest.raises(InputError, match=re.escape(f"no step {step}. This run has steps 0 to {len(frames) - 1}")):
            export(graph, frames, step)


def test_positions_that_do_not_fit_the_graph_are_refused():
    graph, frames = sample_run("one-swap")
    for positions in (np.zeros((graph.n + 1, 2)), np.full((graph.n, 2), np.nan)):
        with pytest.raises(InputError, match="positions"):
            step_svg(graph, frames, 0, positions)
