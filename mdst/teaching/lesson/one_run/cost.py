"""Lemma 10: what a round costs, and a run."""

from __future__ import annotations

from dataclasses import replace

from mdst.solver import events as ev
from mdst.solver.paper.aug_seq_deg_red import layer_limit
from mdst.solver.paper.theorem import DEFAULT_EPSILON, Theorem
from mdst.teaching.lesson.chapter import Chapter, Passage
from mdst.teaching.lesson.meters import Meter, Panel, side_by_side
from mdst.teaching.lesson.one_run.probe import Inside, look_inside, tally
from mdst.teaching.lesson.one_run.runs import OPTIONS, chains_up_to, run_on
from mdst.teaching.lesson.steps import Step
from mdst.teaching.lesson.tasks import Response, Slider, SliderTask
from mdst.trace.wording import count, rounded_up

DEPTHS = range(2, 11)
_FEW_ROUNDS, _TIMES = 4, 3


def write() -> Chapter:
    inside = look_inside(run_on("two-chains"))
    reading = (ev.SearchEntered, ev.CandidatesSkipped, ev.EdgesCrossedOff, ev.SequenceApplied, ev.RoundEnded)
    figure = [_metered(step, seen) for step, seen in inside.items() if isinstance(step.event, reading)]
    runs = {depth: _Run(depth) for depth in DEPTHS}
    few = runs[_FEW_ROUNDS].layers
    enough = next(depth for depth, run in runs.items() if run.layers >= _TIMES * few)

    def respond(place: int) -> Response:
        run = runs[DEPTHS[place]]
        text = f"That is {run.layers / few:.1f} times as many layers as {_FEW_ROUNDS} rounds build."
        if run.rounds == _FEW_ROUNDS:
            text = f"They build {' + '.join(map(str, run.by_round))} layers."
        elif run.rounds == enough:
            text += " Each round starts again from B_0, so the cost grows like the square of the rounds."
        elif run.rounds > enough:
            text += " Fewer rounds would do."
        return Response(run.panel(text), right=run.rounds == enough)

    return Chapter(
        figure,
        [
            Passage(
                "The searches are the cheap part. Each crossing edge waits on a list, and is crossed off when it is "
                "read, whether it helps or not. So a round reads it once at most, for two finds and perhaps a path "
                "query. Tags and swaps are no more numerous, so all this takes O(m log n).",
                "Show a round's meter, then step on",
                figure[0],
            ),
            Passage(
                "Lemma 10: a run takes O(m log² n ÷ ε²) time. By Lemma 8 and the limit on h, there are "
                "O(log n ÷ ε) rounds. Each builds O(log n ÷ ε) layers, at O(m) a layer, which outweighs its searches.",
                "Show a run beside the bound",
                runs[DEPTHS[-1]].beside_the_limit(),
            ),
            Passage(
                "A referee's note: the paper says that reading the lists outweighs the path queries. But each edge "
                "read may cost a query, and log n outgrows α(n). Counted as above, the lemma still holds."
            ),
        ],
        lead="Let **m** be the number of edges. In the paper, building one layer takes a pass over all m. These "
        "graphs are made to be slow: each round has h just one higher than the last. The counts are from real runs.",
        task=SliderTask(
            f"{_FEW_ROUNDS} rounds build {few} layers in all. Guess, then find, the fewest rounds that build at least "
            f"{_TIMES} times as many.",
            [Slider("Rounds", [str(run.rounds) for run in runs.values()], DEPTHS.index(_FEW_ROUNDS))],
            respond,
        ),
    )


class _Run:
    def __init__(self, depth: int) -> None:
        self.graph = chains_up_to(depth)
        counts = tally(self.graph, OPTIONS)
        self.rounds, self.layers, self.deepest = len(counts.layers), sum(counts.layers), max(counts.layers)
        self.by_round = counts.layers
        self.reads = sum(reads.total() for reads in counts.reads)

    def panel(self, text: str) -> Panel:
        layers = side_by_side(
            ("Layers built", self.layers), ("At most rounds × the most in a round", self.rounds * self.deepest), bound=1
        )
        # One scale for every place of the slider, so that the bars are seen to grow.
        scale = self.rounds * self.deepest / DEPTHS[-1] ** 2
        return Panel(
            f"{count(self.rounds, 'round')} build {count(self.layers, 'layer')}",
            text,
            [
                *(meter._replace(share=(meter.share or 0) * scale) for meter in layers),
                Meter("Edges in the graph, m", f"{self.graph.m:,}"),
                Meter("Edges read by all the searches", f"{self.reads:,}"),
            ],
        )

    def beside_the_limit(self) -> Panel:
        n, m = self.graph.n, self.graph.m
        limit = rounded_up(layer_limit(n, DEFAULT_EPSILON))
        return Panel(
            f"One run, with n = {n} and m = {m}",
            f"The outlines use this run's own {self.rounds} rounds. Lemma 10 puts the limit on h in their place, which "
            f"is {limit} for ε = {Theorem(n).inner_epsilon:g}. At this size that bound is far from tight.",
            [
                meter._replace(tone="bound") if meter.label.startswith("At most") else meter
                for meter in side_by_side(
                    ("Layers built × m", self.layers * m),
                    (f"At most {self.rounds} rounds × {self.deepest} layers × m", self.rounds * self.deepest * m),
                    ("Edges read by the searches", self.reads),
                    (f"At most {self.rounds} rounds × m", self.rounds * m),
                )
            ],
        )


def _metered(step: Step, seen: Inside) -> Step:
    sides = side_by_side(("Edges crossed off", len(seen.reads)), ("Edges on the lists", len(seen.listed)), bound=1)
    most = max(seen.reads.values(), default=0)
    return replace(
        step, meters=[*sides, Meter("Most reads of one edge", str(most), None, "bad" if most > 1 else "good")]
    )
