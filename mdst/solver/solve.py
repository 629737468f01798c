"""One solve from end to end: a starting tree, a method, and the checked certificate."""

from __future__ import annotations

from dataclasses import dataclass, replace
from time import perf_counter
from typing import Literal

from mdst.checker import check_certificate, check_leaf_blocks, check_weights
from mdst.graph import Bools, Graph
from mdst.solver.bounds.proving import busiest, try_witnesses
from mdst.solver.bounds.witness import trivial_bound
from mdst.solver.events import Certified, ChoseK
from mdst.solver.exact.settling import settle
from mdst.solver.forecast import foresee
from mdst.solver.options import DEFAULT_TIME_LIMIT, Options
from mdst.solver.paper.aug_seq_deg_red import aug_seq_deg_red, layer_limit
from mdst.solver.paper.improved_mdst import improved_mdst, theorem_for
from mdst.solver.practical.furer_raghavachari import furer_raghavachari
from mdst.solver.practical.second_try import practical
from mdst.solver.start import default_start, starting_tree
from mdst.solver.state import Observer, State, Stopped
from mdst.solver.structures.kernels import Kernels
from mdst.solver.structures.tree import Tree

LIMIT_LAYERS_FROM = 50_000  # vertices plus edges


@dataclass(frozen=True, eq=False)
class Solution:
    graph: Graph  # only the largest component, if the options ask for that
    options: Options  # with `start` filled in
    start_tree: Bools
    tree: Bools
    certificate: Certified
    sequence_lengths: dict[int, int]
    swaps: int
    edges_scanned: int
    seconds: float
    highs_failed: bool

    @property
    def start_degree(self) -> int:
        return int(self.graph.degrees(self.start_tree).max(initial=0))

    @property
    def weights(self) -> dict[int, int]:
        """The weighted witness, by vertex. Empty unless that is what proves the bound."""
        return dict(self.certificate.weights)


def solve_graph(
    graph: Graph, options: Options, observer: Observer | None = None, compiled: bool | None = None
) -> Solution:
    began = perf_counter()
    if options.largest_component:
        graph = graph.largest_component()
    start = options.start or default_start(graph)
    kernels = Kernels.for_size(graph.n + graph.m) if compiled is None else Kernels(compiled)
    start_tree = starting_tree(graph, start, options.seed, kernels)
    state = State(graph, Tree(graph, start_tree, kernels), kernels, observer or Observer(), trivial_bound(graph))
    state.observer.begin(state)

    stopped = False
    try:
        _run_method(state, options)
    except Stopped:
        stopped = True

    tree, bound = state.tree.edges(), state.bound
    proof: Literal["trivial", "witness", "solver"] = (
        "solver" if bound.by_solver else "witness" if bound.witness else "trivial"
    )
    certificate = Certified(
        state.tree.max_degree,
        bound.value,
        bound.witness,
        bound.pieces,
        proof,
        stopped,
        state.timed_out,
        bound.leaf_blocks,
        bound.weights,
        bound.cheapest,
    )
    check(graph, tree, certificate)
    state.observer.emit(certificate)
    return Solution(
        graph,
        replace(options, start=start),
        start_tree,
        tree,
        certificate,
        dict(sorted(state.sequence_lengths.items())),
        state.swaps,
        state.edges_scanned,
        perf_counter() - began,
        state.highs_failed,
    )


def check(graph: Graph, tree: Bools, certificate: Certified) -> None:
    """Have the independent checker recount. Only a bound from HiGHS leaves nothing to recount."""
    edges = graph.n, graph.tails, graph.heads
    bound = None if certificate.proof == "solver" else certificate.bound
    check_certificate(*edges, tree, certificate.degree, bound, certificate.witness)
    if certificate.leaf_blocks:
        check_leaf_blocks(*edges, certificate.bound, certificate.leaf_blocks)
    if certificate.weights:
        check_weights(*edges, certificate.bound, certificate.weights, certificate.cheapest)


def _h_limit(graph: Graph, options: Options) -> float:
    """The limit serves only the running time, so small graphs and single runs go without, unless given an ε."""
    wanted = options.epsilon is not None or options.method == "paper"
    needed = options.k is None and graph.n + graph.m >= LIMIT_LAYERS_FROM
    return layer_limit(graph.n, theorem_for(graph.n, options).epsilon if wanted or needed else None)


def _run_method(state: State, options: Options) -> None:
    h_limit = _h_limit(state.graph, options)
    if options.k is not None:
        state.observer.emit(ChoseK(int(options.k), "user"))
        try_witnesses(state, aug_seq_deg_red(state, int(options.k), h_limit) or busiest(state))
    elif options.method == "paper":
        try_witnesses(state, improved_mdst(state, options, foresee) or busiest(state))
    elif options.method == "furer-raghavachari":
        furer_raghavachari(state)
    else:
        practical(state, h_limit)
    if options.method == "exact":
        seconds = DEFAULT_TIME_LIMIT if options.time_limit is None else float(options.time_limit)
        settle(state, seconds, options.highs_alone)
