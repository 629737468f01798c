"""The pigeonhole over the layers, and Lemmas 15 and 16."""

from __future__ import annotations

from dataclasses import replace

from mdst.graph import Edge, Graph
from mdst.solver import events as ev
from mdst.solver.options import Options
from mdst.solver.paper.aug_seq_deg_red import layer_limit
from mdst.solver.paper.theorem import Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.clean import CleanBound, clean_bounds, counted
from mdst.teaching.lesson.guarantee.counting import clean_share
from mdst.teaching.lesson.guarantee.setups import EPSILON, with_tree
from mdst.teaching.lesson.meters import Meter, Panel, side_by_side
from mdst.teaching.lesson.steps import Step, Steps
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import rounded_up

_K = 10
_LAYER_SIZES = (1, 2, 3, 3, 2, 1)
_TOLERANCES = (2, 1, 0.5, 0.25, 0.1, 0.02)


def proved_share(epsilon: float) -> float:
    """Lemma 14 and the pigeonhole: a run without progress proves Δ* ≥ this share of k. The ε is the lemmas'."""
    return clean_share(epsilon) / (1 + epsilon)


def layered_graph() -> Graph:
    """Stuck from the start: each marked vertex could relieve one of the layer before, but nothing relieves it."""
    tree: list[Edge] = []
    spare: list[Edge] = []

    def hang(parent: int, children: int) -> list[int]:
        first = len(tree) + 1
        tree.extend((parent, child) for child in range(first, first + children))
        return list(range(first, first + children))

    leaves = [hang(0, _K)]  # of each vertex of the last layer
    for size in _LAYER_SIZES[1:]:
        above, leaves = leaves, []
        for place in range(size):
            free = above[place % len(above)]
            (marked,) = hang(free.pop(), 1)
            spare.append((marked, free.pop()))
            leaves.append(hang(marked, _K - 2))
    return with_tree(range(len(tree) + 1), tree, spare)


def _growth(bound: CleanBound) -> float:
    return len(bound.boundary) / len(bound.removed)


def _by_layer(split: Step, bound: CleanBound) -> Step:
    step, taken, size, clean = counted(split, bound), len(bound.removed), len(bound.boundary), len(bound.components)
    text = (
        f"Taking out b = {taken} leaves {clean} clean components. The next layer adds {size - taken} to W, so "
        f"Lemma 9 gives ({clean} − 1) ÷ {size}, rounded up."
    )
    meters = side_by_side(("Taken out: b", taken), ("|W|", size))
    return replace(step.saying(step.narration.title, text), view="layers", meters=meters)


def two_layers() -> Chapter:
    run = Steps.of(layered_graph(), Options(k=_K))
    stuck, n = run.first(ev.RunEnded, reason="stuck"), run[0].state.graph.n
    bounds = clean_bounds(stuck.state)
    figure = [_by_layer(run.first(ev.ComponentsFound, level=bound.level), bound) for bound in bounds]
    firsts = [next(bound for bound in bounds if _growth(bound) <= 1 + epsilon) for epsilon in _TOLERANCES]
    goal = firsts[-2].value
    answer = next(place for place, bound in enumerate(firsts) if bound.value >= goal)

    def respond(place: int) -> Response:
        epsilon, first = _TOLERANCES[place], firsts[place]
        meters = [
            Meter(
                f"i = {bound.level}: from {len(bound.removed)} to {len(bound.boundary)}",
                f"× {_growth(bound):.3g}",
                _growth(bound) / _growth(bounds[0]),
                "good" if bound is first else "bad" if bound.level < first.level else "plain",
            )
            for bound in bounds
        ]
        text = (
            f"The first growth within 1 + ε is at i = {first.level}, where Lemma 9 divides "
            f"{len(first.components)} − 1 by {len(first.boundary)}. With n = {n}, one must come within "
            f"{int(layer_limit(n, 8 * epsilon))} layers."
        )
        text += " A larger ε would do." * (place > answer)
        allowed = Meter("Allowed: 1 + ε", f"× {1 + epsilon:g}", (1 + epsilon) / _growth(bounds[0]), "bound")
        return Response(Panel(f"ε = {epsilon:g} proves Δ* ≥ {first.value}", text, [allowed, *meters]), place == answer)

    return Chapter(
        figure,
        [
            Passage(
                "This is the pigeonhole principle. If every layer made the size grow by more than 1 + ε, then after "
                "log_(1+ε) n layers it would pass n. So at some i, |W| ≤ (1 + ε)·b. That is why a run may stop at "
                "this depth. A smaller ε buys a better proof with more layers.",
                "Show where growth slows",
                figure[firsts[answer].level],
            ),
            Passage(
                "At that i, Lemma 14 gives Δ* ≥ k·(1 − 4ε) ÷ (1 + ε). It remains to keep k near Δ. ImprovedMDST's "
                "**large-step phase** keeps k > (1 − 2ε)·Δ. Lemma 15: if it stops for lack of progress, then "
                "Δ ≤ (1 + 8ε)·Δ*. For the proof, multiply the three factors, and use ε < 1/48.",
                "Show the three losses",
                _losses(Theorem(n, EPSILON)),
            ),
            Passage(
                "Its **small-step phase** keeps k > Δ − log n. Lemma 16: if that one stops for lack of progress, then "
                "Δ ≤ (1 + 6ε)·Δ* + log n. The proof is the same, with the factor 1 − 2ε traded for the added log n.",
                "Show both lemmas on this run",
                _on_this_run(Theorem(n, EPSILON), stuck.state.delta, bounds[-1].value),
            ),
        ],
        lead="Lemma 14's bound is about k·b ÷ |W|, and W has one layer more than the b vertices taken out. So we want "
        f"a layer that adds little. The bars show the growth from b to |W| in a stuck run with k = {_K}.",
        task=SliderTask(
            f"We use the first layer where the growth is at most 1 + ε. Find the largest ε that proves Δ* ≥ {goal}.",
            [Slider("ε", [f"{epsilon:g}" for epsilon in _TOLERANCES])],
            respond,
        ),
    )


def _losses(theorem: Theorem) -> Panel:
    epsilon = theorem.inner_epsilon
    aim = 1 - 2 * epsilon
    shares = {
        "Δ": 1,
        "k is above (1 − 2ε)·Δ": aim,
        "… × (1 − 4ε), for Lemma 14": aim * clean_share(epsilon),
        "… ÷ (1 + ε), for the extra layer": aim * proved_share(epsilon),
    }
    needed = 1 / (1 + theorem.epsilon)
    return Panel(
        f"From Δ down to Δ*, with ε = {epsilon:g}",
        "Each line loses a little. What is left is a lower bound on Δ*, and it is just enough for Lemma 15.",
        [
            *(Meter(label, f"{share:.1%}", share) for label, share in shares.items()),
            Meter("Needed: Δ ÷ (1 + 8ε)", f"{needed:.1%}", needed, "bound"),
        ],
    )


def _on_this_run(theorem: Theorem, delta: int, bound: int) -> Panel:
    epsilon = theorem.inner_epsilon
    tree, *lemmas = side_by_side(
        ("Δ", delta),
        (f"Lemma 15: (1 + 8ε)·{bound}", (1 + theorem.epsilon) * bound),
        (f"Lemma 16: (1 + 6ε)·{bound} + log n", (1 + 6 * epsilon) * bound + theorem.log_n),
    )
    return Panel(
        f"Stuck at Δ = {delta}, with Δ* ≥ {bound} and ε = {epsilon:g}",
        f"Both hold here, but the lemmas do not vouch for that: their phases never run below "
        f"Δ = {rounded_up(theorem.small_step_threshold)}. At this size, log n alone is most of Δ.",
        [tree, *(lemma._replace(tone="bound") for lemma in lemmas)],
    )
