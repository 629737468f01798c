import json
import random

import networkx as nx
import pytest

from mdst.formats import read_bytes
from mdst.formats.writing import write_graph
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.samples import samples
from mdst.solver.options import Options
from mdst.teaching.editor.actions import NUDGES, TOOLS, Editor
from mdst.teaching.editor.board import board_payload, narration_of
from mdst.teaching.editor.edge_list import from_list, listed
from mdst.teaching.editor.loading import TooLargeToEditError, sketch_of
from mdst.teaching.editor.sketch import MOST_EDGES, MOST_VERTICES, Sketch
from mdst.trace.recorder import record
from mdst.trace.wording import render


def said(editor):
    return render(narration_of(editor).text, list(editor.sketch.places))


def links(text):
    return {frozenset(pair) for pair in text.split()}


def reopened(sketch):
    return sketch_of(read_bytes(write_graph(sketch.graph, "json"), "sketch.json").graph, sketch.title)[0]


@pytest.fixture
def triangle():
    editor = Editor()
    for point in [(100, 50), (300, 50), (200, 250)]:
        editor.click_point(point)
    for name in "ABBCCA":
        editor.click_vertex(name)
    return editor


def test_the_tree_says_what_is_missing_and_which_edge_closes_a_cycle(triangle):
    assert triangle.check_ready() and triangle.sketch.graph.given_tree is None
    triangle.press("tree")
    triangle.click_edge("A", "B")
    assert "needs 1 more edge: it does not connect A to C" in said(triangle)
    assert not triangle.check_ready()
    triangle.click_vertex("B")
    triangle.click_vertex("C")
    triangle.click_edge("A", "C")
    assert "A–C would close a cycle" in said(triangle)
    assert (narration_of(triangle).path, triangle.sketch.tree) == ([0, 1, 2], links("AB BC"))
    assert triangle.check_ready()


def test_a_graphs_y_points_up(triangle):
    (_, top), _, (_, bottom) = triangle.sketch.graph.positions
    assert top > bottom


def test_a_click_on_a_vertex_that_is_not_drawn_yet_is_a_click_on_it():
    editor = Editor()
    for point in [(100, 50), (300, 50), (102, 48), (299, 53)]:
        editor.click_point(point)
    assert (list(editor.sketch.places), editor.sketch.edges) == (["A", "B"], links("AB"))


@pytest.mark.parametrize(
    ("name", "why"), [("B", "already"), (" B\n", "already"), ("\u200b", "empty"), ("x" * 41, "40")]
)
def test_a_bad_name_changes_nothing(triangle, name, why):
    before = triangle.sketch
    triangle.click_vertex("A")
    triangle.rename(name)
    assert why in triangle.news and triangle.sketch is before and triangle.selected == "A"


def test_a_name_is_never_markup(triangle):
    triangle.click_vertex("A")
    triangle.rename("⟦9⟧ x_i <b>")
    assert "Renamed it to ⟦9⟧ x_i <b>." in said(triangle)
    assert reopened(triangle.sketch) == triangle.sketch


@pytest.mark.parametrize("seed", range(6))
def test_any_actions_keep_a_forest_and_can_be_undone_and_redone(seed):
    rng, editor = random.Random(seed), Editor()
    for _ in range(200):
        a, b = rng.choices("ABCDEF", k=2)
        point = rng.uniform(0, 640), rng.uniform(0, 370)
        button = rng.choice([*TOOLS, "draw", "draw", *NUDGES, "add", "undo", "redo", "complete", "clear", "fit"])
        typed = editor.edge_list[0] + rng.choice([f"{a} {b}\n", f"{a} {b} *\n", f"{a}\n"])
        actions = [("click_point", point), ("click_edge", a, b), ("drag", a, point), ("rename", a), ("press", button)]
        actions += [("join", a, b), ("join", a, point), ("press", "remove"), ("press", "cancel")]
        actions += [("type_list", typed), ("type_list", listed(editor.sketch).partition("\n")[2])]
        method, *arguments = rng.choice(actions + [("click_vertex", a)] * 3)
        getattr(editor, method)(*arguments)
        sketch = editor.sketch
        assert sketch.tree <= sketch.edges and all(len(edge & sketch.places.keys()) == 2 for edge in sketch.edges)
        assert not sketch.tree or nx.is_forest(nx.Graph(map(tuple, sketch.tree)))
        editing = json.loads(board_payload(editor))["editing"]
        assert editing["problem"] or from_list(editing["list"], sketch) == sketch
    whole = sketch.completed()
    assert whole.tree >= sketch.tree and whole.missing == 0
    editor.start(sketch_of(FAMILIES["wheel"].build(6), "Wheel")[0])
    editor.press("undo")
    assert editor.sketch == sketch
    steps = len(editor.past)
    for button, expected in [("undo", Sketch()), ("redo", sketch)]:
        for _ in range(steps):
            editor.press(button)
        assert editor.sketch == expected


@pytest.mark.parametrize("key", [*samples(), *FAMILIES])
def test_every_start_can_be_saved_and_run_from_its_tree(key):
    graph = FAMILIES[key].build(12, 3) if key in FAMILIES else samples()[key].graph
    if graph.n > MOST_VERTICES or graph.m > MOST_EDGES:
        with pytest.raises(TooLargeToEditError):
            sketch_of(graph, key)
        return
    sketch, notices = sketch_of(graph, key)
    assert (sketch.graph.named_pairs(), notices) == (graph.named_pairs(), [])
    assert graph.given_tree is None or (sketch.chosen == graph.given_tree).all()
    sketch = sketch.completed()
    assert reopened(sketch) == sketch
    assert (record(sketch.graph, Options()).start_tree == sketch.chosen).all()


def test_a_files_long_names_and_cyclic_tree_are_mended_with_a_notice():
    names = ["x" * 50, "x" * 41, "x" * 40]
    sketch, notices = sketch_of(Graph.build(names, [0, 1, 2], [1, 2, 0], [True] * 3), "file")
    assert list(sketch.places) == ["x" * 38 + " 2", "x" * 38 + " 3", "x" * 40]
    assert len(sketch.tree) == 2 and "2 names" in notices[0] and "closes a cycle" in notices[1]


def test_limits():
    editor = Editor(sketch_of(FAMILIES["wheel"].build(MOST_VERTICES), "Wheel")[0])
    editor.press("add")
    assert "at most 150" in editor.news and not editor.past
    with pytest.raises(TooLargeToEditError, match="3,003 vertices"):
        sketch_of(FAMILIES["chain"].build(1000), "Chain")


def test_a_drag_joins_adds_or_toggles(triangle):
    triangle.join("A", (500, 200))
    triangle.join("B", (503, 198))  # onto a vertex that the browser has not drawn yet
    assert triangle.sketch.edges == links("AB BC CA AD BD")
    triangle.press("tree")
    for ends in [("A", "D"), ("B", "D"), ("D", "A"), ("C", "D"), ("C", (600, 300)), ("C", "gone")]:
        triangle.join(*ends)
    assert (len(triangle.sketch.places), len(triangle.sketch.edges), triangle.sketch.tree) == (4, 5, links("BD"))


def test_a_spell_of_typing_keeps_places_and_is_undone_as_one(triangle):
    before = triangle.sketch
    for text in ["A B", "A B\nB-", "A B\nB-Cx", "A,B *\n\n B -- C\r\n“New York”->C*\nlone"]:
        triangle.type_list(text)
    assert triangle.edge_list == (text, "")
    assert listed(triangle.sketch) == 'A B *\nB C\nC "New York" *\nlone\n'
    assert triangle.sketch.places.items() >= before.places.items()
    triangle.press("undo")
    assert triangle.sketch == before and triangle.edge_list == ("A B\nA C\nB C\n", "")


@pytest.mark.parametrize("name", ["a-b", "-1", 'say "hi"', "*", "x, y", "“q”", "<b>", "#1", "東京"])
def test_any_name_comes_back_from_the_list(triangle, name):
    sketch = triangle.sketch.renamed("A", name).completed()
    assert from_list(listed(sketch), sketch) == sketch


@pytest.mark.parametrize(
    ("line", "why"),
    [("A B C", "two names"), ('"A B', "quotes"), ("D D", "different"), ("D *", "two names"), ("A C *", "cycle")],
)
def test_a_bad_line_is_named_and_outlasts_changes_on_the_board(triangle, line, why):
    triangle.type_list(good := "A B *\nB C *\n")
    before = triangle.sketch
    triangle.type_list(f"{good}{line}\nC E")
    assert triangle.sketch is before and f"Line 3 ({line})" in triangle.edge_list[1] and why in triangle.edge_list[1]
    assert not triangle.check_ready()
    triangle.join("A", (500, 200))
    text, problem = triangle.edge_list
    assert text.endswith(f"{line}\nC E\n") and "Line 4" in problem
    triangle.type_list(text.replace(f"{line}\n", ""))
    assert triangle.sketch.edges == links("AB BC AD CE")


def test_a_typed_graph_is_laid_out_within_the_limits():
    editor = Editor()
    editor.type_list("".join(f"hub {i}\n" for i in range(MOST_VERTICES)))
    assert "Line 150" in editor.edge_list[1] and not editor.sketch.places
    editor.type_list("".join(f"hub {i}\n" for i in range(9)))
    assert all(editor.sketch.without_vertex(v).vertex_near(at, 30) is None for v, at in editor.sketch.places.items())


def test_a_refused_list_that_was_to_replace_the_graph_is_never_merged_with_it(triangle):
    triangle.type_list(pasted := "P Q\nQ R\nNew York, P")
    triangle.press("complete")
    assert triangle.edge_list[0] == pasted and not triangle.check_ready()
    assert "Not run" in narration_of(triangle).text and "press Run" not in narration_of(triangle).text
    triangle.type_list(pasted.replace("New York", '"New York"'))
    assert list(triangle.sketch.places) == ["P", "Q", "R", "New York"]


def test_starting_afresh_leaves_no_refused_line_behind(triangle):
    sketch = triangle.sketch.completed()
    triangle.type_list("A B\nA C\nB C\nNew York, A")
    triangle.start(sketch)
    assert triangle.edge_list == (listed(sketch), "") and triangle.check_ready()


def test_a_drag_between_empty_spots_is_one_edge_and_one_undo():
    editor = Editor()
    editor.draw((100, 100), (300, 100))
    editor.draw((302, 101), (300, 300))  # from a vertex that the board has not shown yet
    assert editor.sketch.edges == links("AB BC")
    editor.press("undo")
    assert list(editor.sketch.places) == ["A", "B"]
