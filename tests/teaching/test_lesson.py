import re
from functools import cache
from itertools import combinations

import networkx as nx
import numpy as np
import pytest

from mdst.graph import Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.teaching.lesson import CONTENTS, chapter
from mdst.teaching.lesson.clean import clean_bounds
from mdst.teaching.lesson.figure import frames_of
from mdst.teaching.lesson.introduced import as_known, known_by
from mdst.teaching.lesson.markup import html
from mdst.teaching.lesson.meters import Panel
from mdst.teaching.lesson.steps import Steps
from mdst.teaching.lesson.tasks import ClickTask, SliderTask
from mdst.teaching.lesson.terms import TERMS as GLOSSARY
from mdst.trace.frames import channels_at
from mdst.view.content.looks import SHAPES, STROKES

KEYS = list(CONTENTS)
TERMS = [(key, term) for key, terms in GLOSSARY.items() for term in terms]
SPELLINGS = {
    "Δ": r"Δ(?!\*)",
    "Δ*": r"Δ\*",
    "d_k": r"d_(k|\(k−1\))",
    "w_0": r"w_0",
    "(w_i, z_i)": r"[wz]_[i1-9]",
    "B_0": r"B_[\d(ih]",
    "|N_i|": r"\|N_[ik]\|",
    "c": r"\bc(?![a-z])ⁱ?",
    "log": r"\blog",
    "marked": r"\bmark",
    "tagged": r"\btag",
    "round": r"\brounds?\b",
    "relieve": r"\brelie[vf]",
}
# A Greek letter, anything with a subscript, or a lone letter that is not an English word.
SYMBOL = re.compile(r"[Α-ω]\*?|\|?\w+_(?:\([^)]*\)|\w+)\|?|(?<![\w'])[b-zB-Z](?![\w'])")


def pattern(term):
    ending = r"\b" if len(term) == 1 else ""
    return re.compile(SPELLINGS.get(term, rf"(?<![\w']){re.escape(term)}{ending}"), re.I if len(term) > 4 else 0)


def prose(key):
    return " ".join([chapter(key).lead, *(passage.text for passage in chapter(key).passages)])


def all_shown(key):
    written = chapter(key)
    shown = [*written.figure, *(passage.step for passage in written.passages if passage.step)]
    if written.task:
        shown += [response.shown for response in written.task.all_responses()]
        shown += [written.task.start] if isinstance(written.task, ClickTask) else []
    if getattr(written.task, "posed", None):
        shown += [written.task.posed(*places) for places in written.task.positions()]
    return list(dict.fromkeys(shown))


@cache
def on_screen(key):
    """All that a chapter can show: text, buttons, task, question, captions, meters, values and legend."""
    written, question = chapter(key), chapter(key).question
    parts = [CONTENTS[key].title, prose(key), written.task.prompt if written.task else ""]
    parts += [question.text, question.why, *question.choices] if question else []
    parts += [slider.label for slider in getattr(written.task, "sliders", ())]
    for passage in written.passages:
        parts += [passage.button, passage.folded]
    for shown in all_shown(key):
        if isinstance(shown, Panel):
            parts += [shown.title, shown.text, *re.findall(r"<text[^>]*>([^<]*)</text>", shown.picture)]
            continue
        parts += [text for meter in shown.meters for text in (meter.label, meter.value)]
        seen = as_known(shown, known_by(key))
        narration, state = seen.narration, seen.state
        parts += [narration.title, narration.text, *narration.rings.values()]
        parts += [STROKES[look]["legend"] for _, _, look, _ in narration.edges if look != "candidate"]
        parts += ["k d_k S_k"] * (state.k is not None) + ["h layer"] * (state.h is not None)
        parts += ["marked"] * bool(state.marked.any()) + ["tagged"] * bool(state.tagged.any())
        parts += ["component"] * (state.level is not None) + [SHAPES["witness"]["legend"]] * bool(state.witness.any())
    return " ".join(parts).replace("**", "")


@pytest.mark.parametrize(("key", "term"), TERMS)
def test_a_term_is_introduced_in_bold_and_never_used_earlier(key, term):
    assert next(other for other in KEYS if pattern(term).search(on_screen(other))) == key
    bold = re.findall(r"<b>(.*?)</b>", html(prose(key).replace("_", "\0"), chapter(key).names))
    assert any(words.replace("\0", "_").replace("\u00a0", " ") in (term, f"{term}s") for words in bold)


@pytest.mark.parametrize("key", KEYS)
def test_every_symbol_on_screen_is_in_the_glossary_by_then(key):
    known = [pattern(term) for other, term in TERMS if KEYS.index(other) <= KEYS.index(key)]
    symbols = set(SYMBOL.findall(on_screen(key) + " ".join(["", *GLOSSARY[key].values()])))
    assert "Δ" in symbols or "k" in symbols or "h" in symbols
    assert [symbol for symbol in symbols if not any(term.search(symbol) for term in known)] == []


@pytest.mark.parametrize("key", KEYS)
def test_every_frame_shows_its_steps_tree_and_marks(key):
    shown = chapter(key)
    for index, step in enumerate(shown.figure):
        channels = channels_at(shown.graph, frames_of(shown.figure), index)
        assert np.array_equal(channels["tree"], step.state.tree)
        assert np.array_equal(channels["marked"], step.state.marked)
        tree = nx.Graph(shown.graph.pairs(channels["tree"] == 1))
        assert nx.is_tree(tree)
        assert max(degree for _, degree in tree.degree) == frames_of(shown.figure)[index].delta


@pytest.mark.parametrize("key", KEYS)
def test_every_chapter_has_a_task_that_can_go_wrong_and_right_and_does_not_start_solved(key):
    task = chapter(key).task
    assert {response.right for response in task.all_responses()} == {True, False}
    if isinstance(task, SliderTask):
        assert not task.respond(*(slider.start for slider in task.sliders)).right
    assert not chapter(key).question or len(chapter(key).question.choices) == 3


def test_the_stuck_graph_tells_the_papers_bound_from_the_witness():
    stuck = Steps(chapter("stuck").figure).first(ev.RunEnded).state
    bounds = clean_bounds(stuck)
    assert [(len(b.components), len(b.boundary), b.value) for b in bounds] == [(3, 3, 1), (10, 4, 3), (14, 4, 4)]
    assert frames_of(chapter("witness").figure)[-1].bound == optimum(stuck.graph) == 5


def test_only_clean_components_are_shaded():
    shown = chapter("stuck")
    shaded = channels_at(shown.graph, frames_of(shown.figure), shown.figure.index(shown.passages[0].step))["component"]
    assert {shown.graph.names[v] for v in np.flatnonzero(shaded)} == set("CDEFJNPUVX")


def test_clean_components_have_a_boundary_set_and_a_true_bound():
    deep = 0
    for seed in range(80):
        source = nx.random_labeled_tree(12, seed=seed)
        source.add_edges_from(nx.gnm_random_graph(12, 3, seed=seed).edges)
        graph = Graph.from_networkx(source)
        for stuck in Steps.of(graph, Options(k=3)).every(ev.RunEnded):
            if stuck.event.reason != "stuck":
                continue
            plain, best = nx.Graph(graph.pairs()), optimum(graph)
            deep += stuck.event.layers > 1
            for bound in clean_bounds(stuck.state):
                for component in bound.components:
                    assert nx.node_boundary(plain, component) <= set(bound.boundary)
                pieces = nx.number_connected_components(nx.restricted_view(plain, bound.boundary, []))
                assert len(bound.components) <= pieces
                assert bound.value <= best
    assert deep >= 5


def test_names_stay_text():
    assert html("**Δ*** at ⟦0⟧ in S_k", ["<i>**x**_1"]) == "<b>Δ*</b> at <bdi>&lt;i&gt;**x**_1</bdi> in S<sub>k</sub>"


def optimum(graph):
    by_degree = sorted(
        (np.bincount(np.ravel(edges)).max(), edges) for edges in combinations(graph.pairs(), graph.n - 1)
    )
    return next(degree for degree, edges in by_degree if len(tree := nx.Graph(edges)) == graph.n and nx.is_tree(tree))
