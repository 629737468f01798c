"""The four methods on the current graph, as a table and as curves of Δ."""

from __future__ import annotations

from dataclasses import asdict, replace
from functools import partial

import streamlit as st

from mdst import report
from mdst.comparison import CONTENDERS, SECONDS_ALLOWED, Measurement, shared_options
from mdst.jobs.kinds.measure import CompareMethods
from mdst.solver.options import Options
from mdst.trace.wording import count
from mdst.ui.commands.controls import command
from mdst.ui.common.chart import palette, show_chart
from mdst.ui.common.job_slot import JobSlot
from mdst.ui.common.navigation import WATCH, go_to
from mdst.ui.common.session import session
from mdst.ui.common.text import literal
from mdst.view.charts import degree_curves

_SLOT: JobSlot[list[Measurement]] = JobSlot("comparison")
_WIDTHS = (3.35, 0.85, 2.25, 0.85, 1.4, 0.95, 2.5, 0.95)
_HEADINGS = ("Method", "Final Δ", "Lower bound, and proof", "Swaps", "Edges scanned", "Time", "Result", "")
_ABOUT = {
    "practical": "The paper's chains of swaps, with our own rule for which degree to aim at.",
    "paper": "The algorithm exactly as published, with its real constants.",
    "lowered": "The same, but its phases begin at this graph's small degrees. Theorem 1 then no longer applies.",
    "furer-raghavachari": "The paper's predecessor. It ends within 1 of the best, one improvement at a time.",
    "exact": "The practical schedule. A gap of 1 goes to three quick searches, and then to the solver HiGHS.",
}
_TERMS = (
    "A **swap** trades one tree edge for another. No spanning tree has a Δ below a **lower bound**. A **witness** is "
    "a set of vertices whose removal leaves so many pieces that any tree must use them heavily. "
    "Exact may instead find three **dead ends**, which no path can cover, or **weights** under which every spanning "
    "tree costs more than one of a lower Δ could. "
    "**Edges scanned** counts each look at an edge in the search for swaps and witnesses; Exact's work on the last gap "
    "is not in that count. "
    "**Time** is the best of a few runs where they are short. "
    f"A method stops at its first chance after {SECONDS_ALLOWED:g} s. The curves join sampled points."
)


def methods_table() -> None:
    showing = session().showing
    graph, options = showing.source.graph, shared_options(showing.options)
    part = " in its largest component" if showing.run.graph.n < graph.n else ""
    st.markdown(
        f"**{literal(showing.source.title)}** ({report.size(showing.run.graph)}{part}). Each method lowers **Δ**, the "
        f"most tree edges at any one vertex, from the same tree with Δ = {showing.frames[0].delta:,}."
    )
    with st.container():
        results = _results(CompareMethods(graph, options))
    if results is None:
        return
    with st.container(key="methods"):
        for column, heading in zip(st.container(key="headings").columns(_WIDTHS, gap="xsmall"), _HEADINGS, strict=True):
            column.markdown(heading and f"**{heading}**")
        for result in results:
            _row(result)
    for result in results:
        if reason := report.idle_reason(result.n, result.options, result.start_degree):
            st.caption(f"{reason} Here n counts the vertices, and ε is the algorithm's accuracy setting.")
    show_chart(degree_curves(results, palette()), "curves")
    st.caption(_TERMS)


def _results(work: CompareMethods) -> list[Measurement] | None:
    if _SLOT.job and _SLOT.job.work != work:
        _SLOT.clear()
    if _SLOT.job is None and not work.heavy:
        _SLOT.begin(work)
    results = _SLOT.outcome()
    if _SLOT.vacant:
        if work.heavy:
            st.caption(f"On a graph this large, a method may need all of its {SECONDS_ALLOWED:g} s.")
        command("Run the four methods", "measure", partial(_SLOT.begin, work), type="primary")
    return results


def _row(result: Measurement) -> None:
    method = result.contender
    name, *columns, last = st.columns(_WIDTHS, gap="xsmall", vertical_alignment="center")
    name.markdown(CONTENDERS[method], help=_ABOUT[method], width="content")
    cells = (
        f"**{result.certificate.degree:,}**",
        f"{result.certificate.bound:,}: {_proof(result)}",
        f"{result.swaps:,}",
        f"{result.edges_scanned:,}",
        f"{result.seconds:.2f} s" if result.seconds >= 1 else f"{1000 * result.seconds:.1f} ms",
        _outcome(result),
    )
    for column, cell in zip(columns, cells, strict=True):
        column.markdown(cell)
    with last:
        command("Watch", f"watch-{method}", partial(_watch, result.options))


def _watch(options: Options) -> None:
    # Every option, so that a k or a threshold left over from the player cannot make it another run.
    start = session().showing.options.start  # as it was asked for, or the table would be measured again
    session().change(**asdict(replace(options, start=start, time_limit=None)))
    go_to(WATCH)


def _proof(result: Measurement) -> str:
    certificate = result.certificate
    if certificate.proof == "witness":
        return f"witness of {count(len(certificate.witness), 'vertex', 'vertices')}"
    if certificate.leaf_blocks:
        return "three dead ends"
    if certificate.weights:
        return f"weights on {count(len(certificate.weights), 'vertex', 'vertices')}"
    return "search by HiGHS" if certificate.proof == "solver" else "true of any tree this size"


def _outcome(result: Measurement) -> str:
    if result.certificate.optimal:
        return "✓ Proved optimal"
    ending = "whether Δ can be lower is unknown" if result.options.method == "exact" else "see Exact"
    if not result.finished:
        return f"Stopped at the {SECONDS_ALLOWED:g} s limit; {ending}"
    return f"Not proved optimal; {ending}"
