"""The methods on the current graph, as a table and as curves of Δ. Those that did the same share a row."""

from __future__ import annotations

from dataclasses import asdict, replace
from functools import partial

import streamlit as st

from mdst import report
from mdst.comparison import CONTENDERS, SECONDS_ALLOWED, Measurement, alike, shared_options
from mdst.jobs.kinds.measure import CompareMethods
from mdst.solver.options import Options
from mdst.solver.paper.improved_mdst import thresholds
from mdst.trace.wording import rounded_up
from mdst.ui.commands.controls import command
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.job_slot import JobSlot
from mdst.ui.common.navigation import WATCH, go_to
from mdst.ui.common.session import session
from mdst.ui.common.text import literal
from mdst.ui.compare.answers import methods_answer
from mdst.view.charts import degree_curves

_SLOT: JobSlot[list[Measurement]] = JobSlot("comparison")
_WIDTHS = (6.2, 1, 1, 1.5, 1.9, 1)
_HEADINGS = ("Method", "Final Δ", "Swaps", "Edges scanned", "Best possible?", "")
_ABOUT = {
    "practical": "the paper's rounds, run our way",
    "paper": "as published",
    "lowered": "the paper's method, made to start",
    "furer-raghavachari": "the older method",
    "exact": "searches on for the best; that work is not counted",
}


def methods_tab() -> None:
    showing = session().showing
    graph, options = showing.source.graph, shared_options(showing.options)
    part = " in its largest component" if showing.run.graph.n < graph.n else ""
    subject = f"**{literal(showing.source.title)}** ({report.size(showing.run.graph)}{part})."
    top = st.container()
    with st.container():
        results = _results(CompareMethods(graph, options))
    if results:
        top.container(key="answer").markdown(methods_answer(results))
    if not results or not results[0].m:
        top.markdown(subject)
        return
    top.markdown(
        f"{subject} **Δ** counts the tree edges at the busiest vertex, and a **swap** trades one tree edge for another."
    )
    _table(results)
    for result in results:
        if not result.ran:
            st.caption(_why_idle(result))
    if any(result.swaps for result in results):
        show_chart(degree_curves(results, palette()), "curves")


def _results(work: CompareMethods) -> list[Measurement] | None:
    if _SLOT.job and _SLOT.job.work != work:
        _SLOT.clear()
    if _SLOT.job is None and not work.heavy:
        _SLOT.begin(work)
    results = _SLOT.outcome()
    if _SLOT.vacant:
        if work.heavy:
            st.caption(f"On a graph this large, a method may need all of its {SECONDS_ALLOWED:g} s.")
        command("Compare the methods", "measure", partial(_SLOT.begin, work), type="primary")
    return results


def _table(results: list[Measurement]) -> None:
    best, bound = min(each.certificate.degree for each in results), max(each.certificate.bound for each in results)
    with st.container(key="methods"):
        for column, heading in zip(st.container(key="headings").columns(_WIDTHS, gap="xsmall"), _HEADINGS, strict=True):
            column.markdown(heading and f"**{heading}**")
        for group in alike(results, lambda result: _cells(result, best, bound)):
            first = group[0]
            names = "  \nShared with ".join(
                f"**{CONTENDERS[each.contender]}** ({_ABOUT[each.contender]})" for each in group
            )
            *columns, last = st.columns(_WIDTHS, gap="xsmall", vertical_alignment="center")
            for column, cell in zip(columns, (names, *_cells(first, best, bound)), strict=True):
                column.markdown(cell)
            with last:
                command("Watch", f"watch-{first.contender}", partial(_watch, first.options))


def _cells(result: Measurement, best: int, bound: int) -> tuple[str, ...]:
    """`best` and `bound` are those of all methods, since one's tree or proof settles it for the others."""
    degree = result.certificate.degree
    verdict = "✓ Yes, proved" if degree == bound else "No" if degree > best else "Unknown"
    stopped = "" if result.finished else f"; stopped at {SECONDS_ALLOWED:g} s"
    return f"**{degree:,}**", f"{result.swaps:,}", f"{result.edges_scanned:,}", verdict + stopped


def _why_idle(result: Measurement) -> str:
    return (
        f"**{CONTENDERS[result.contender]} did not run:** it starts only at Δ\u00a0≥\u00a0"
        f"{rounded_up(min(thresholds(result.n, result.options)))}, and this tree has Δ = {result.start_degree:,}."
    )


def _watch(options: Options) -> None:
    # Every option, so that a k or a threshold left over from the player cannot make it another run.
    start = session().showing.options.start  # as it was asked for, or the table would be measured again
    session().change(**asdict(replace(options, start=start, time_limit=None)))
    go_to(WATCH)
