"""The paper's definitions, done the slow and obvious way on networkx. Nothing here uses the solver or the replay."""

from dataclasses import dataclass
from functools import cached_property

import networkx as nx

from mdst.solver import events as ev


def plain(graph, chosen=slice(None)):
    result = nx.empty_graph(graph.n)
    result.add_edges_from(graph.pairs(chosen))
    return result


def of_type(events, kind):
    return [event for event in events if isinstance(event, kind)]


def edge_set(edges):
    return set(map(frozenset, edges))


def max_degree(tree):
    return max((degree for _, degree in tree.degree), default=0)


def at_least(tree, k):
    return {v for v, degree in tree.degree if degree >= k}


def exactly(tree, k):
    return {v for v, degree in tree.degree if degree == k}


def d(tree, k):
    return sum(degree for _, degree in tree.degree if degree >= k)


def spans(tree, graph):
    parts = nx.number_connected_components(graph)
    return (
        set(tree) == set(graph)
        and all(graph.has_edge(*edge) for edge in tree.edges)
        and tree.number_of_edges() == len(graph) - parts
        and nx.number_connected_components(tree) == parts
    )


def parts_without(graph, removed):
    rest = nx.empty_graph(set(graph) - set(removed))
    rest.add_edges_from((a, b) for a, b in graph.edges if a in rest and b in rest)
    return set(map(frozenset, nx.connected_components(rest)))


def partition(labels, none):
    """The groups of vertices that share a label."""
    return {frozenset(v for v, own in enumerate(labels) if own == label) for label in set(labels) - {none}}


def optimum(graph):
    """Δ*, by trying each edge in and out."""
    edges, needed = list(graph.edges), len(graph) - nx.number_connected_components(graph)

    def completes(start, missing, part, room):
        if missing == 0:
            return True
        for i in range(start, len(edges) - missing + 1):
            a, b = edges[i]
            if part[a] != part[b] and room[a] and room[b]:
                merged = {v: part[a] if own == part[b] else own for v, own in part.items()}
                if completes(i + 1, missing - 1, merged, room | {a: room[a] - 1, b: room[b] - 1}):
                    return True
        return False

    alone = {v: v for v in graph}
    return next(cap for cap in range(len(graph) + 1) if completes(0, needed, alone, dict.fromkeys(graph, cap)))


@dataclass(frozen=True)
class Moment:
    """The state just after an event. `k` is None outside AugSeqDegRed."""

    event: ev.Event
    graph: nx.Graph
    tree: nx.Graph
    settled: nx.Graph  # the tree before the sequence under way
    k: int | None
    marked: frozenset
    layers: tuple

    @cached_property
    def free(self):
        return set(self.graph) - self.marked - at_least(self.tree, self.k)

    def path(self, a, b):
        return nx.shortest_path(self.tree, a, b)

    def components(self, level):
        return parts_without(self.tree, set().union(*self.layers[: level + 1]))

    def crossing(self, level):
        """The edges (w, z) between two components of this level, with z unmarked."""
        part = {v: component for component in self.components(level) for v in component}
        return {(w, z) for z in self.free for w in self.graph[z] if w in part and part[w] is not part[z]}

    def shortest_sequence(self):
        """The length of the shortest augmenting sequence, or None, by trying all that the definition allows."""
        usable = [
            (w, z, set(self.path(w, z)))
            for z in self.free
            for w in self.graph[z]
            if not self.tree.has_edge(w, z) and (w in self.free or w in self.marked)
        ]
        begun, length = {(w0, frozenset(), frozenset()) for w0 in at_least(self.tree, self.k)}, 0
        while begun:
            begun, length = (
                {
                    (w, earlier | {last}, ends | {w, z})
                    for last, earlier, ends in begun
                    for w, z, path in usable
                    if last in path and earlier.isdisjoint(path) and ends.isdisjoint((w, z))
                },
                length + 1,
            )
            if any(w in self.free for w, _, _ in begun):
                return length
        return None


def follow(run):
    """A moment for each event. Marks are recounted from the degrees, not read from the events."""
    graph, tree = plain(run.graph), plain(run.graph, run.start_tree)
    settled, k, marked, layers = tree, None, frozenset(), ()
    for event in run.events:
        match event:
            case ev.Swapped(added=added, removed=removed) | ev.Rotated(added=added, removed=removed):
                tree = nx.Graph(tree)
                tree.remove_edge(*removed)
                tree.add_edge(*added)
            case ev.RotationsEnded(toggled=toggled):
                tree = nx.symmetric_difference(tree, plain(run.graph, list(toggled)))
            case ev.RunStarted():
                k, marked, layers = event.k, frozenset(exactly(tree, event.k - 1)), ()
            case ev.LayerBuilt(index=index, vertices=vertices) if k:
                layers = (*layers[:index], set(vertices))
            case ev.SequenceFound():
                settled = tree
            case ev.SequenceApplied() if k:
                marked |= exactly(tree, k - 1)
        yield Moment(event, graph, tree, settled, k, marked, layers)
        if isinstance(event, ev.RunEnded):
            k = None


def checked_failed_passes(run):
    """Replay the marks of a local search. No edge may join two components once a pass fails; count those passes."""
    failed = 0
    for moment in follow(run):
        match moment.event:
            case ev.PassStarted(k=k):
                blocked = at_least(moment.tree, k - 1)
            case ev.Unblocked(edge=edge, vertices=vertices):
                assert blocked.isdisjoint(edge) and set(vertices) == blocked & set(moment.path(*edge))
                blocked -= set(vertices)
            case ev.Improved():
                blocked &= at_least(moment.tree, k - 1)
            case ev.NoImprovement():
                assert parts_without(moment.tree, blocked) == parts_without(moment.graph, blocked)
                failed += 1
    return failed
