"""Worksheets. Difficulty and solutions are worked out again from the definitions on the sheet, with networkx."""

import re
from functools import cache
from html import unescape
from itertools import combinations, permutations

import networkx as nx
import pytest

from mdst.cli import main
from mdst.errors import InputError
from mdst.teaching.exercises import EXERCISES
from mdst.teaching.exercises.exercise import Move
from mdst.teaching.worksheet import worksheet
from mdst.teaching.worksheet.choice import problems
from mdst.teaching.worksheet.problem import MarkingError, confirm
from mdst.trace.wording import render
from mdst.view.content.step import Step
from tests.view.test_tikz import compiled, needs_tex

SEEDS = [*range(8), -1, 10**19]
sheet = cache(worksheet)
problems_of = cache(lambda seed: problems(seed, 4))


def as_printed(problem):
    """The graph and the tree in the question's picture, and the words of the solution."""
    graph, shown = problem.graph, Step(problem.graph, [problem.frame])
    shown.move_to(0)
    words = " ".join(render(text, graph.names) for stage in problem.solution for text in stage.paragraphs)
    return nx.Graph(graph.named_pairs()), nx.Graph(graph.named_pairs(shown.channels["tree"] > 0)), words


def delta(tree):
    return max(degree for _, degree in tree.degree)


def of_degree(tree, wanted):
    return {vertex for vertex, degree in tree.degree if degree == wanted}


def spare(graph, tree):
    return [ends for ends in graph.edges if not tree.has_edge(*ends)]


def sets_in(words):
    return [set(inside.split(", ")) for inside in re.findall(r"\{(.*?)\}", words)]


def without(graph, vertices):
    return list(nx.connected_components(graph.subgraph(set(graph) - set(vertices))))


def after_written_swaps(graph, tree, words):
    tree, swaps = tree.copy(), re.findall(r"Add (.)–(.), which closes the cycle (\S+), and drop (.)–(.)", words)
    for u, v, cycle, *dropped in swaps:
        assert graph.has_edge(u, v)
        assert cycle.split("–") == [*nx.shortest_path(tree, u, v), u]
        tree.add_edge(u, v)
        tree.remove_edge(*dropped)
        assert nx.is_tree(tree)
    return tree, len(swaps)


def fewest_swaps(graph, tree, words):
    final, written = after_written_swaps(graph, tree, words)
    assert (delta(tree), delta(final)) == (5, 3)
    (hub,) = of_degree(tree, 5)
    for added in combinations(spare(graph, tree), 2):
        for dropped in combinations(tree.edges(hub), 2):
            other = nx.Graph([*tree.edges, *added])
            other.remove_edges_from(dropped)
            if delta(other) <= 3 and nx.is_tree(other):
                return 2
    return written


def layer_vertices_and_candidate(graph, tree, words):
    marked, layers = of_degree(tree, 3), [of_degree(tree, 4)]
    while True:
        parts = without(tree, set().union(*layers))
        assert all(part in sets_in(words) for part in parts)
        part = {vertex: i for i, vertices in enumerate(parts) for vertex in vertices}
        crossing = [{u, v} for u, v in graph.edges if u in part and v in part and part[u] != part[v]]
        if candidates := [ends for ends in crossing if not ends & marked]:
            break
        layers.append({vertex for ends in crossing if ends - marked for vertex in ends & marked})
        assert layers[-1]
    assert sets_in(" ".join(re.findall(r"B_\d = \{.*?\}", words))) == layers
    written = re.search(r"\*\*([^*]*)\*\* ha(s|ve) both ends unmarked", words)[1]
    assert sorted(map(sorted, re.findall(r"(.)–(.)", written))) == sorted(map(sorted, candidates))
    return sum(map(len, layers[1:])) + 1


def shortest_sequence(graph, tree, words):
    marked, (hub,) = of_degree(tree, 3), of_degree(tree, 4)
    turned = [ends for u, v in spare(graph, tree) for ends in ((u, v), (v, u))]
    cycles = {(w, z): set(nx.shortest_path(tree, w, z)) for w, z in turned if z not in marked and hub not in (w, z)}

    def keeps_the_rules(chain):
        ws = [hub, *(w for w, _ in chain)]
        return (
            len({end for ends in chain for end in ends}) == 2 * len(chain)
            and marked.issuperset(ws[1:-1])
            and ws[-1] not in marked
            and all(cycles[ends] & set(ws[: i + 1]) == {ws[i]} for i, ends in enumerate(chain))
        )

    written = re.findall(r"Edge \d: (.)–(.)", words)
    assert keeps_the_rules(written)
    final, swaps = after_written_swaps(graph, tree, words)
    assert (swaps, f"Δ = {delta(final)}" in words, delta(final)) == (len(written), True, 3)
    return next(length for length in (1, 2, 3) if any(map(keeps_the_rules, permutations(cycles, length))))


def smallest_witness(graph, tree, words):
    def proves(witness):
        return (len(without(graph, witness)) + len(witness) - 1) / len(witness) > delta(tree) - 1

    witness, *pieces = sets_in(words)
    assert proves(witness)
    assert sorted(map(sorted, pieces)) == sorted(map(sorted, without(graph, witness)))
    assert witness != of_degree(tree, delta(tree))
    return 1 if any(proves([vertex]) for vertex in graph) else len(witness)


@pytest.mark.parametrize("seed", SEEDS)
def test_every_solution_is_right_and_every_sheet_is_about_as_hard(seed):
    measures = (fewest_swaps, layer_vertices_and_candidate, shortest_sequence, smallest_witness)
    found = [measure(*as_printed(problem)) for measure, problem in zip(measures, problems_of(seed), strict=True)]
    assert found in ([3, 5, 3, 2], [3, 6, 3, 2])


def test_no_two_seeds_share_a_graph():
    graphs = [frozenset(problem.graph.pairs()) for seed in SEEDS for problem in problems_of(seed)]
    assert len(set(graphs)) == 4 * len(SEEDS)


def test_a_larger_count_adds_to_the_sheet():
    longer = problems(0, 6)
    assert [one.graph.pairs() for one in longer[:4]] == [one.graph.pairs() for one in problems_of(0)]
    assert [one.title for one in longer[4:]] == [one.title for one in longer[:2]]
    assert longer[4].graph.pairs() != longer[0].graph.pairs()


@pytest.mark.parametrize(("kind", "end"), [("html", "</main>"), ("tex", r"\end{document}")])
def test_solutions_follow_the_very_same_exercises(kind, end):
    questions = sheet(kind, 0, 4, False).partition(end)[0]
    assert sheet(kind, 0, 4, True).startswith(questions)
    assert "Solution" not in questions
    assert not re.search("click|press", sheet(kind, 0, 4, True), re.IGNORECASE)


@pytest.mark.parametrize("index", range(4))
def test_no_sheet_is_made_unless_the_marking_accepts_each_solution(monkeypatch, index):
    exercise = list(EXERCISES.values())[index]
    if index:
        monkeypatch.setattr(exercise, "solved", False)
    else:  # the first finds its swaps by asking whether it is solved
        monkeypatch.setattr(exercise, "repeat", lambda *_: None)
    with pytest.raises(MarkingError, match=exercise.title):
        worksheet("html", 0, index + 1, False)


def test_a_move_against_the_rules_is_refused():
    with pytest.raises(MarkingError, match="move 1"):
        confirm(EXERCISES["layer"].on_fresh(0), [Move()])


def test_both_formats_use_only_black_white_and_light_greys():
    html, tex = sheet("html", 0, 4, True), sheet("tex", 0, 4, True)
    greys = {"000000", "ffffff", "c8c8c8", "e0e0e0"}
    assert set(re.findall(r'"#(\w{6})"', html)) == greys
    assert set(re.findall(r"\{html\}\{(\w{6})\}", tex.lower())) == greys


@needs_tex
def test_the_tex_compiles_to_a_page_an_exercise_with_the_answers_of_the_html(tmp_path):
    _, pages = compiled(tmp_path, sheet("tex", 0, 4, True))
    assert [re.findall(r"Exercise (\d)", page) for page in pages[:4]] == [["1"], ["2"], ["3"], ["4"]]
    assert pages[4].startswith("Solutions to sheet 0")
    assert "Solution 1" in pages[4]
    html = unescape(re.sub(r"<[^>]*>", "", sheet("html", 0, 4, True)))
    paths = re.findall(r"\w(?:–\w)+", html)
    assert len(paths) > 30
    assert re.findall(r"\w(?:–\w)+", "".join(pages)) == paths


def test_every_vertex_is_named_in_every_picture():
    for seed in range(3):
        for picture in re.findall(r"<svg.*?</svg>", sheet("html", seed, 4, True), re.DOTALL):
            assert sorted(re.findall(r">([A-Z])</text>", picture)) == list(problems_of(seed)[0].graph.names)


@pytest.mark.parametrize(
    ("name", "flags", "expected"),
    [
        ("a.html", [], ("html", 0, 4, False)),
        ("a.TEX", ["--seed", "7", "--count", "1", "--solutions"], ("tex", 7, 1, True)),
    ],
)
def test_the_command_writes_the_sheet(tmp_path, name, flags, expected):
    assert main(["worksheet", "--output", str(tmp_path / name), *flags]) == 0
    assert (tmp_path / name).read_text(encoding="utf-8") == sheet(*expected)


@pytest.mark.parametrize(
    ("flags", "message"),
    [
        (["--count", "0"], "from 1 to 40, not 0"),
        (["--count", "-3"], "from 1 to 40, not -3"),
        (["--count", "41"], "from 1 to 40, not 41"),
        (["--count", "many"], "--count"),
        (["--seed", "1.5"], "--seed"),
        (["--seed", "9" * 21], "up to 20 digits"),
        (["--output", "sheet.pdf"], "End its name in .html, .tex"),
        (["--output", "absent/sheet.tex"], "there is no folder"),
    ],
)
def test_bad_values_get_a_message_and_no_file(tmp_path, monkeypatch, capsys, flags, message):
    monkeypatch.chdir(tmp_path)
    assert main(["worksheet", "--output", "sheet.html", *flags]) == 2
    assert message in capsys.readouterr().err
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("arguments", [("pdf", 0, 4), ("html", None, 4), ("html", 0.5, 4), ("tex", 0, "4")])
def test_the_function_refuses_bad_values(arguments):
    with pytest.raises(InputError):
        worksheet(*arguments, False)
