"""Chapters on how k is chosen, what that guarantees, and the work before and after the paper."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.solver.improved_mdst import theorem_for
from mdst.solver.options import Options
from mdst.teaching.lesson.chapter import Chapter, Passage, Question, near
from mdst.teaching.lesson.steps import Steps
from mdst.trace.narration.proof import verdict
from mdst.trace.wording import edge, names, rounded_up


def phases() -> Chapter:
    run = Steps.of_sample("two-phases")
    large, weighed = run.first(ev.DoublingTested, passed=True), run.first(ev.PotentialWeighed)
    skipped, stop = run.first(ev.DoublingTested, passed=False).event, run.first(ev.ProgressTested, passed=False)
    decisions = (ev.PhaseTested, ev.DoublingTested, ev.PassStalled, ev.PotentialWeighed, ev.ProgressTested)
    return Chapter(
        run.only(*decisions, ev.RunEnded),
        [
            Passage(
                "Which k should we aim at? The paper's full algorithm, **ImprovedMDST**, has two phases. While Δ is "
                "huge, the **large-step phase** tries each k upwards from a little below Δ, and so cuts Δ by a "
                "fraction. It skips any k at which too many vertices would be marked.",
                "Show a large step",
                large,
            ),
            Passage(
                "Then the **small-step phase** lowers Δ by one at a time. **|N_i|** vertices have degree i, and each "
                "weighs cⁱ, for a large number **c**. Near Δ, the degree with the most weight becomes k, so that a "
                "good run cuts the total weight, **φ** (phi).",
                "Show a small step",
                weighed,
            ),
            Passage(
                "Both phases stop once a run barely lowers d_k. Few new marks were made then, so the previous "
                "chapter's proof works. Either progress or a proof: that gives the paper's **Theorem 1**, up next. "
                "The real phases start only at a far higher Δ. We lowered both thresholds for this figure.",
                "Show the stop",
                stop,
            ),
        ],
        Question(
            "Step on from the large step. Which k is skipped?",
            str(skipped.k),
            near(skipped.k, below=2),
            f"Counting the vertices that would be marked takes the degree sum from {skipped.d_k} to "
            f"{skipped.d_below}: more than double.",
        ),
    )


def theorem() -> Chapter:
    paper = Options("paper")
    idle, run = Steps.of_sample("karate", paper), Steps.of_sample("karate")
    refusal, aim, end = idle.first(ev.PhaseTested, phase="small"), run.first(ev.ChoseK), run.first(ev.Certified)
    graph, start = aim.state.graph, aim.state.delta
    constants = theorem_for(graph.n, paper)
    unchanged = idle.first(ev.Certified).event.degree
    return Chapter(
        [refusal, *run.only(ev.ChoseK, ev.RunEnded, ev.BoundRaised, ev.Certified)],
        [
            Passage(
                "Theorem 1: for any ε between 0 and 1/6, ImprovedMDST finds a tree with "
                "Δ ≤ (1 + ε)·Δ* + 576·log n / ε². On **m** edges its time grows at most like m·log⁷n / ε⁷. That is "
                "**near-linear**: m times a power of log n."
            ),
            Passage(
                f"The constants are for huge graphs. On these {graph.n} numbered karate club members, with "
                f"ε = {constants.epsilon:g}, neither phase starts below Δ = {rounded_up(refusal.event.threshold)}. So "
                f"the starting tree comes back with Δ = {unchanged}, and the theorem holds without any work.",
                "Show ImprovedMDST doing nothing",
                refusal,
            ),
            Passage(
                "AugSeqDegRed itself works at any size, so this app's default is a **practical schedule** of our own, "
                "not the paper's. Aim a step **s** below Δ, and halve s after a miss. If Δ ends more than 1 above the "
                "proved bound, an older, slower search finishes. We do not claim the theorem's running time for it.",
                "Show our schedule",
                aim,
            ),
        ],
        Question(
            f"Play on to the end. Where does the practical schedule take Δ = {start}?",
            str(end.event.degree),
            [str(end.event.degree + 2), str(start)],
            f"It also proves Δ* ≥ {end.event.bound}, so the tree is {verdict(end.event)}.",
        ),
    )


def history() -> Chapter:
    ours, older = Steps.of_sample("fork"), Steps.of_sample("fork", Options("furer-raghavachari"))
    stuck, found, improved = ours.first(ev.RunEnded), older.first(ev.ImprovementFound), older.first(ev.Improved)
    both_full, swaps = found.event.edges[-1], len(found.event.edges)
    return Chapter(
        [stuck, *older.between(older.first(ev.PassStarted), improved)],
        [
            Passage(
                f"Augmenting sequences make room at only one end of an edge. Here both ends of {edge(both_full)} are "
                f"marked, so the run is stuck at Δ = {stuck.state.delta}.",
                "Show the stuck run",
                stuck,
            ),
            Passage(
                "Before: **Fürer and Raghavachari** (1994) make room at both ends, and reach "
                f"{improved.state.delta} here. They always get within 1 of Δ*, but in time about m·n, ignoring powers "
                "of log n. Duan, He and Zhang (arXiv 1712.09166) gave up some accuracy for near-linear time.",
                "Show the older method",
                found,
            ),
            Passage(
                "After: the paper is no longer the best known. In 2026 Bhattacharya, Farokhnejad and Wang got within 1 "
                "of Δ* in time about m·n^(3/4), also by blocking flow (arXiv 2602.23448). With Saranurak, they report "
                "about (1 + ε)·Δ* + 1 in near-linear time (arXiv 2607.11413)."
            ),
        ],
        Question(
            f"Step through the older method. How many swaps relieve {names(found.event.relieved[-1:])}?",
            str(swaps),
            near(swaps, below=0),
            f"One at each of {names(found.event.relieved[:-1])} to make room, then {edge(both_full)} itself.",
        ),
    )
