"""Narration for the decisions of ImprovedMDST."""

from __future__ import annotations

import math

from mdst.solver import events as ev
from mdst.solver.paper.improved_mdst import theorem_for
from mdst.solver.paper.theorem import log_weights
from mdst.trace.narration.narration import Chart, Narration, Stop, narrate
from mdst.trace.replay import Replay
from mdst.trace.wording import count, rounded_up

_FORMULAS = {"large": "10·log²n / ε³", "small": "9·log n / ε²"}
_SUPERSCRIPTS = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")


def scientific(log10: float) -> str:
    """A number of 1 or more, given by its logarithm because it may be too large for floating point."""
    if log10 < 6:
        return f"{10**log10:,.0f}"
    digits, carry = f"{10 ** (log10 % 1):.1e}".split("e")
    return f"{digits} × 10{str(math.floor(log10) + int(carry)).translate(_SUPERSCRIPTS)}"


@narrate.register
def _(event: ev.PhaseTested, replay: Replay) -> Narration:
    options, delta, phase = replay.run.options, replay.delta, event.phase
    overridden = (options.large_step_threshold if phase == "large" else options.small_step_threshold) is not None
    needed = rounded_up(event.threshold)
    if overridden:
        rule = f"needs Δ ≥ {needed} here (not the paper's threshold, so Theorem 1 no longer applies)"
    else:
        epsilon = theorem_for(replay.graph.n, options).epsilon
        rule = (
            f"needs Δ ≥ {_FORMULAS[phase]} = {needed}, with n = {count(replay.graph.n, 'vertex', 'vertices')} "
            f"and ε = {epsilon:g} ÷ 8, an eighth of Theorem 1's{' (we count log n as 1)' * (replay.graph.n < 2)}"
        )
    if event.entered:
        title = f"{phase.capitalize()}-step phase"
        then = (
            "it tries each k from (1 − 2ε)Δ + 1, at or a little below Δ, upwards"
            if phase == "large"
            else "it works until Δ falls"
        )
    elif phase == "large":
        title, then = "On to the small-step phase", "ImprovedMDST moves on"
    else:
        title, then = f"ImprovedMDST returns its {replay.shape}", "there is nothing more that it will try"
    text = f"The {phase}-step phase {rule}. Δ is {delta:,}, so {then}."
    return Narration(title, text, f"{phase}.while", Stop.LINE if event.entered else Stop.K)


@narrate.register
def _(event: ev.DoublingTested, replay: Replay) -> Narration:
    k = event.k
    sums = f"Degrees of {k:,} or more add up to d_k = {event.d_k:,}; "
    sums += f"with those of {k - 1:,} it is d_(k−1) = {event.d_below:,}."
    if event.passed:
        text = f"{sums} That is at most double, so few vertices will be marked, and a run is worth it."
    else:
        text = f"{sums} That is more than double: with so many marked, failing would prove nothing. Move on to k + 1."
    return Narration(f"k = {k:,}: {'run' if event.passed else 'skip'}", text, "large.test")


@narrate.register
def _(event: ev.PassStalled, replay: Replay) -> Narration:
    text = (
        "This pass skipped every k, and would do so for ever. That happens only with a lowered threshold, "
        "so we leave the large-step phase."
    )
    return Narration("On to the small-step phase", text, "large.while", Stop.K)


@narrate.register
def _(event: ev.PotentialWeighed, replay: Replay) -> Narration:
    degrees = range(event.lowest, event.lowest + len(event.counts))
    logs = log_weights(event.c, event.lowest, event.counts)
    top = logs[event.k]
    log_phi = top + math.log10(sum(10 ** (value - top) for value in logs.values()))
    text = (
        f"|N_i| counts the vertices of degree i. Near Δ, each weighs cⁱ, where c ≈ {scientific(math.log10(event.c))}; "
        f"the total is the potential φ ≈ {scientific(log_phi)}. Degree {event.k:,}, with "
        f"{count(event.counts[event.k - event.lowest], 'vertex', 'vertices')}, weighs most, "
        f"so the next run aims there."
    )
    chart = Chart("degree i", "log₁₀ of cⁱ·|Nᵢ|", list(degrees), [logs.get(i) for i in degrees], event.k)
    return Narration(f"The heaviest degree: k = {event.k:,}", text, "small.pick", chart=chart)


@narrate.register
def _(event: ev.ProgressTested, replay: Replay) -> Narration:
    moved = f"fell from {event.before:,} to" if event.after < event.before else "stayed at"
    change = (
        f"d_k, the sum of the degrees in S_k, {moved} {event.after:,}. It had to lose at least "
        f"ε² / (2·log n) of itself: 1 part in {scientific(-math.log10(event.least))}."
    )
    if event.passed:
        return Narration("Enough progress", f"{change} It did, so the phase goes on.", f"{event.phase}.progress")
    text = (
        f"{change} It did not, so return T early: with the paper's thresholds, being this stuck proves Δ close to Δ*."
    )
    return Narration("Too little progress: return", text, f"{event.phase}.progress", Stop.K)
