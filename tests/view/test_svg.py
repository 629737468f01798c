import re
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pytest

from mdst.errors import InputError
from mdst.graph import Graph
from mdst.trace.frames import channels_at
from mdst.trace.view_names import VIEWS
from mdst.trace.wording import render
from mdst.view.content.drawn import drawn_positions
from mdst.view.content.looks import LAYER_COLOURS, PALETTES
from mdst.view.content.views import NOTHING_TO_SHOW
from mdst.view.export import replay_html, step_svg, step_tikz
from mdst.view.export.figure.page import Pages
from mdst.view.export.svg import SVG, svg_of
from mdst.view.export.tikz import TIKZ
from mdst.view.picture.parts import Room
from tests.view.runs import awkward_run, last_step, run_of, sample_run, sample_runs

COLOURS = PALETTES["light"]


def parsed(*arguments):
    return ElementTree.fromstring(step_svg(*arguments).encode())


def picture_of(graph, frames, step, view, positions=None):
    return ElementTree.fromstring(svg_of(Pages(graph, frames, SVG, positions).at(step, view).picture()))


def texts(svg):
    return ["".join(text.itertext()) for text in svg.findall("{*}text")]


def lines_of(svg, *colours):
    lines = [line for line in svg.findall("{*}polyline") if line.get("stroke") in map(COLOURS.get, colours)]
    return [[tuple(map(float, point.split(","))) for point in line.get("points").split()] for line in lines]


@pytest.mark.parametrize("view", ["drawn", "tree"])
@pytest.mark.parametrize("key", ["layers", "dead-end", "witness"])
def test_every_step_draws_its_tree_with_degrees(key, view):
    graph, frames = sample_run(key)
    for step in range(len(frames)):
        svg = picture_of(graph, frames, step, view)
        drawn = nx.Graph(lines_of(svg, "ink", "green"))
        assert nx.is_isomorphic(drawn, nx.Graph(graph.pairs(channels_at(graph, frames, step)["tree"] > 0)))
        written = [(float(text.get("x")), float(text.get("y")), text.text) for text in svg.findall("{*}text")]
        for (x, y), degree in drawn.degree:
            assert any(abs(x - a) < 0.02 and abs(y - b) < 10 and text == str(degree) for a, b, text in written)


def test_every_kind_of_step_has_its_words():
    examples = {frame.kind: (*run, step) for run in sample_runs() for step, frame in enumerate(run[1])}
    for graph, frames, step in examples.values():
        narration, found = frames[step].narration, re.sub("[“”]", "", " ".join(texts(parsed(graph, frames, step))))
        for words in (narration.title, narration.text, *narration.working):
            assert re.sub("[“”]", "", render(words, graph.names, subscript=str)) in found


def test_the_header_calls_the_bound_a_bound_and_leaves_out_what_is_unset():
    graph, frames = sample_run("layers")
    first, later = (texts(parsed(graph, frames, step))[0] for step in (0, last_step(frames, "Swapped")))
    assert first.endswith(f"Δ = {frames[0].delta} · proved lower bound Δ* ≥ {frames[0].bound}")
    assert "k = " in later and "h = " in later


def test_a_name_that_is_a_number_wears_quotes():
    graph, frames = sample_run("karate")
    page, hub = Pages(graph, frames, SVG).at(0, "tree"), f"“{graph.names[frames[0].busiest[0][0]]}”"
    for part in (page.picture(), page.narration()):
        assert hub in " ".join(texts(ElementTree.fromstring(svg_of(part))))


def test_the_layers_have_their_bands():
    graph, frames = sample_run("layers")
    svg = parsed(graph, frames, last_step(frames, "SequenceFound"), "layers")
    bands = [box for box in svg.findall("{*}rect[@opacity]") if box.get("width") == svg.get("width")]
    assert [band.get("fill") for band in bands] == LAYER_COLOURS[:3]
    assert {"B₀", "B₁", "B₂"} <= set(texts(svg))


def test_the_last_step_shows_the_proof_with_its_pieces_numbered():
    graph, frames = sample_run("witness")
    witness = channels_at(graph, frames, len(frames) - 1)["witness"]
    pieces = nx.number_connected_components(nx.Graph(graph.pairs()).subgraph(np.flatnonzero(witness == 0)))
    found = texts(parsed(graph, frames, len(frames) - 1))
    assert {text for text in found if text.startswith("#")} == {f"#{count + 1}" for count in range(pieces)}
    assert f"{pieces} pieces" in found


@pytest.mark.parametrize("view", NOTHING_TO_SHOW)
def test_a_view_with_nothing_to_show_shows_the_tree_and_says_so(view):
    graph, frames = sample_run("layers")
    pages = Pages(graph, frames, SVG)
    assert pages.at(0, view).picture() == pages.at(0, "tree").picture()
    assert NOTHING_TO_SHOW[view] in texts(parsed(graph, frames, 0, view))


def test_pages_in_any_order_are_those_made_one_by_one_and_their_pictures_have_one_size():
    graph, frames = sample_run("layers")
    pages = Pages(graph, frames, SVG)
    wanted = [(step, view) for step in [*range(0, len(frames), 4), len(frames) - 1, 9, 0] for view in VIEWS]
    for (step, view), page in zip(wanted, [pages.at(*pair) for pair in wanted], strict=True):
        assert svg_of(page.figure()) == step_svg(graph, frames, step, view)
        assert (page.picture().width, page.picture().height) == Room()[:2]


def test_any_name_stays_text():
    graph, frames = awkward_run()
    svg = parsed(graph, frames, 0, "tree")
    assert {"$x$", r"\input{x}", "<b>&amp;~^|", "東京", "😀", "</script>", "⟦0⟧ x_1 ]]>", "a�����b"} <= set(texts(svg))
    for step in range(0, len(frames), 3):
        for view in VIEWS:
            tags = {element.tag.split("}")[1] for element in parsed(graph, frames, step, view).iter()}
            assert tags <= {"svg", "title", "rect", "circle", "polygon", "polyline", "path", "text", "tspan"}


@pytest.mark.parametrize("scale", [1, 40])
def test_the_users_arrangement_is_kept_and_stays_on_the_page(scale):
    graph, frames = sample_run("layers")
    positions = np.random.default_rng(0).uniform(0, 370, drawn_positions(graph).shape) * scale
    drawn = np.unique(np.concatenate(lines_of(picture_of(graph, frames, 0, "drawn", positions), "ink")), axis=0)
    assert (drawn > 0).all() and (drawn < Room()[:2]).all()
    ours, theirs = ((p - p.min(axis=0)) / np.ptp(p, axis=0) for p in (drawn, np.unique(positions, axis=0)))
    assert np.allclose(ours, theirs, atol=1e-3)


@pytest.mark.parametrize("n", [1, 2])
def test_a_graph_without_edges_is_drawn(n):
    graph, frames = run_of(Graph.build(["a", "b"][:n], [], []))
    for step in range(len(frames)):
        for view in (None, "drawn", "tree", "layers", "proof"):
            assert set(graph.names) <= {text.split(" = ")[0] for text in texts(parsed(graph, frames, step, view))}


@pytest.mark.parametrize(("export", "medium", "instead"), [(step_svg, SVG, "HTML"), (step_tikz, TIKZ, "SVG")])
def test_only_views_of_the_whole_graph_have_a_size_limit(export, medium, instead):
    n = medium.most_vertices + 1
    graph, frames = run_of(Graph.build(range(n), np.zeros(n - 1, dtype=int), np.arange(1, n)))
    last = len(frames) - 1
    for view in ("drawn", "tree"):
        with pytest.raises(InputError, match=f"has {n:,}.*close-up or proof view.*{instead}"):
            export(graph, frames, last, view)
    with pytest.raises(InputError, match="nothing for the layers view"):
        export(graph, frames, 0, "layers")
    assert f"{n - 1:,} pieces" in export(graph, frames, last)


def test_an_unknown_view_is_refused():
    with pytest.raises(InputError, match=r"no view “side”.*close-up"):
        step_svg(*sample_run("one-swap"), 0, "side")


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
            step_svg(graph, frames, 0, "drawn", positions)
