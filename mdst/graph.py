"""A simple undirected graph on the integers 0..n-1, held in flat arrays, with the user's names beside it."""

from __future__ import annotations

import gc
from collections.abc import Hashable, Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from itertools import chain, islice
from operator import getitem, methodcaller
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike, NDArray
from scipy.sparse import csgraph, csr_array

from mdst.errors import InputError

if TYPE_CHECKING:
    import networkx as nx

Ints = NDArray[np.integer[Any]]
Bools = NDArray[np.bool_]
Floats = NDArray[np.float64]
Edge = tuple[int, int]
Attributes = dict[Any, Any]

_TRUE_WORDS = frozenset({"1", "1.0", "true", "t", "yes", "y", "x"})
_FALSE_WORDS = frozenset({"0", "0.0", "false", "f", "no", "n", "", "none", "nan"})


def tree_flag(value: object) -> bool | None:
    """What a `tree` cell or attribute says, or None where it is neither a yes nor a no."""
    word = str(value).strip().lower()
    return True if word in _TRUE_WORDS else False if word in _FALSE_WORDS else None


@contextmanager
def collection_paused() -> Iterator[None]:
    """Making millions of dicts or tuples sets off the cycle collector over and over, and it finds nothing."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@dataclass(frozen=True, eq=False)
class Graph:
    """Edge e joins tails[e] < heads[e]. Edges are sorted, so the order of a file's lines does not number them."""

    names: Sequence[Hashable]
    tails: Ints
    heads: Ints
    given_tree: Bools | None = None  # per edge; not yet checked to be a spanning forest
    positions: Floats | None = None  # n rows of (x, y), with y pointing up

    @classmethod
    def build(
        cls,
        names: Sequence[Hashable],
        ends_a: ArrayLike,
        ends_b: ArrayLike,
        in_tree: ArrayLike | None = None,
        positions: ArrayLike | None = None,
    ) -> Graph:
        """Drop direction, loops and repeats. An edge is in the given tree if any of its records is."""
        a, b = np.asarray(ends_a, dtype=np.int64), np.asarray(ends_b, dtype=np.int64)
        records = _keys(a, b)
        keys = np.sort(records[a != b])
        keys = keys[np.diff(keys, prepend=-1) != 0]
        given = None if in_tree is None else np.isin(keys, records[np.asarray(in_tree, dtype=bool)])
        places = None if positions is None else np.asarray(positions, dtype=np.float64).reshape(len(names), 2)
        return cls(names, (keys >> 32).astype(np.int32), (keys & 0xFFFFFFFF).astype(np.int32), given, places)

    @property
    def n(self) -> int:
        return len(self.names)

    @property
    def m(self) -> int:
        return len(self.tails)

    @cached_property
    def adjacency(self) -> csr_array:
        """Symmetric, with sorted rows."""
        upper = csr_array((np.ones(self.m, dtype=np.int8), (self.tails, self.heads)), shape=(self.n, self.n))
        return upper + upper.T

    @cached_property
    def component(self) -> Ints:
        """The connected component of each vertex, numbered from 0."""
        return self.components_of(slice(None))

    @property
    def component_count(self) -> int:
        return int(self.component.max(initial=-1)) + 1

    @cached_property
    def _edge_keys(self) -> Ints:
        return _keys(self.tails, self.heads)

    def neighbours(self, vertex: int) -> Ints:
        start, stop = self.adjacency.indptr[vertex : vertex + 2]
        return self.adjacency.indices[start:stop]

    def degrees(self, edges: Bools | slice = slice(None)) -> Ints:
        """Each vertex's degree in the chosen edges."""
        return np.bincount(self.tails[edges], minlength=self.n) + np.bincount(self.heads[edges], minlength=self.n)

    def components_of(self, edges: Bools | slice) -> Ints:
        """Each vertex's component when only the chosen edges are kept."""
        return csgraph.connected_components(self._matrix(edges), directed=False)[1]

    def path_along(self, edges: Bools, u: int, v: int) -> list[int]:
        """The vertices of a shortest path from u to v over the chosen edges; empty if there is none."""
        towards_v = csgraph.breadth_first_order(self._matrix(edges), v, directed=False)[1]
        path = [u]
        while path[-1] != v:
            if towards_v[path[-1]] < 0:
                return []
            path.append(int(towards_v[path[-1]]))
        return path

    def _matrix(self, edges: Bools | slice) -> csr_array:
        tails, heads = self.tails[edges], self.heads[edges]
        rows = np.concatenate([[0], np.cumsum(np.bincount(tails, minlength=self.n))]).astype(np.int32)
        return csr_array((np.ones(len(tails)), heads, rows), shape=(self.n, self.n))

    def edge_ids(self, ends_a: ArrayLike, ends_b: ArrayLike) -> Ints:
        """The number of each edge (a, b), or -1 where the graph has no such edge."""
        keys = _keys(np.asarray(ends_a), np.asarray(ends_b))
        if self.m == 0:
            return np.full(keys.shape, -1)
        found = np.minimum(np.searchsorted(self._edge_keys, keys), self.m - 1)
        return np.where(self._edge_keys[found] == keys, found, -1)

    def pairs(self, edges: Bools | Ints | slice = slice(None)) -> list[Edge]:
        return list(zip(self.tails[edges].tolist(), self.heads[edges].tolist(), strict=True))

    def named_pairs(self, edges: Bools | Ints | slice = slice(None)) -> list[tuple[Hashable, Hashable]]:
        name = self.names.__getitem__
        return list(zip(map(name, self.tails[edges].tolist()), map(name, self.heads[edges].tolist()), strict=True))

    def induced(self, keep: Bools) -> Graph:
        new_id = (np.cumsum(keep) - 1).astype(np.int32)
        edges = keep[self.tails] & keep[self.heads]
        return Graph(
            [self.names[v] for v in np.flatnonzero(keep).tolist()],
            new_id[self.tails[edges]],
            new_id[self.heads[edges]],
            None if self.given_tree is None else self.given_tree[edges],
            None if self.positions is None else self.positions[keep],
        )

    def largest_component(self) -> Graph:
        if self.component_count <= 1:
            return self
        return self.induced(self.component == np.bincount(self.component).argmax())

    @classmethod
    def from_networkx(cls, source: nx.Graph, with_tree: bool = True) -> Graph:
        """Take any networkx graph, directed and multi too, with its `tree` edge attribute but not its positions."""
        names = list(source)
        index = dict(zip(names, range(len(names)), strict=True))
        rows = dict(source.adjacency())
        if set(map(type, rows.values())) != {dict}:  # a view's rows may report their length from before its filter
            rows = {name: dict(row.items()) for name, row in rows.items()}
        sizes = np.fromiter(map(len, rows.values()), dtype=np.int64, count=len(names))
        ends_a = np.repeat(np.fromiter(map(index.__getitem__, rows), dtype=np.int64, count=len(names)), sizes)
        neighbours = chain.from_iterable(rows.values())
        numbered_already = set(map(type, names)) == {int} and names == list(range(len(names)))
        ends_b = np.fromiter(neighbours if numbered_already else map(index.__getitem__, neighbours), dtype=np.int64)
        if not with_tree:
            return cls.build(names, ends_a, ends_b)
        attributes = chain.from_iterable(map(methodcaller("values"), rows.values()))
        if not source.is_multigraph() and not any(map(methodcaller("__contains__", "tree"), filter(None, attributes))):
            return cls.build(names, ends_a, ends_b)
        records = list(source.edges(data="tree"))
        if all(value is None for _, _, value in records):
            return cls.build(names, ends_a, ends_b)
        flags = [tree_flag(value) for _, _, value in records]
        if None in flags:
            a, b, value = records[flags.index(None)]
            raise InputError(f"The edge {a}–{b} has tree={value!r}, which is neither true nor false.")
        return cls.build(names, [index[a] for a, _, _ in records], [index[b] for _, b, _ in records], np.array(flags))

    def spanning(self, edges: Bools) -> Graph:
        """All the vertices, with only the chosen edges."""
        return Graph(self.names, self.tails[edges], self.heads[edges], positions=self.positions)

    @collection_paused()
    def to_networkx(self, attributes_from: nx.Graph | None = None) -> nx.Graph:
        """Positions become the vertex attribute `pos`, and the given tree the edge attribute `tree`.

        `attributes_from` is a graph that holds this one. Its attributes are copied instead.
        """
        import networkx as nx

        result = nx.Graph()
        if attributes_from is None:
            places = None if self.positions is None else self.positions.tolist()
            flags = None if self.given_tree is None else self.given_tree.tolist()
            of_vertices: Iterator[Attributes] = (
                ({} for _ in self.names) if places is None else ({"pos": tuple(xy)} for xy in places)
            )
            attributes: Iterator[Attributes] = (
                ({} for _ in range(self.m)) if flags is None else ({"tree": flag} for flag in flags)
            )
        else:
            result.graph.update(attributes_from.graph)
            of_vertices = map(dict, map(attributes_from._node.__getitem__, self.names))
            attributes = map(dict, self._edge_attributes(attributes_from))
        result._node.update(zip(self.names, of_vertices, strict=True))
        result._adj.update({name: {} for name in self.names})
        # add_edges_from jumps between two far-apart dicts for every edge. Filling one row at a time is twice as fast.
        order = np.argsort(np.concatenate([self.heads, self.tails]), kind="stable")
        others = np.fromiter(self.names, object, self.n)[np.concatenate([self.tails, self.heads])[order]]
        entries = zip(others.tolist(), np.tile(np.fromiter(attributes, object, self.m), 2)[order].tolist(), strict=True)
        for row, degree in zip(result._adj.values(), self.degrees().tolist(), strict=True):
            row.update(islice(entries, degree))
        return result

    def _edge_attributes(self, source: nx.Graph) -> Iterator[Attributes]:
        """Of parallel or opposite edges, those of the first."""
        import networkx as nx

        rows = source._adj
        tails, heads = (map(self.names.__getitem__, ends.tolist()) for ends in (self.tails, self.heads))
        found: Iterator[Any]
        if source.is_directed() or nx.is_frozen(source):  # a view's filter may show an edge from one end only
            found = (rows[a][b] if b in rows[a] else rows[b][a] for a, b in zip(tails, heads, strict=True))
        else:
            found = map(getitem, map(rows.__getitem__, tails), heads)
        return (next(iter(parallel.values())) for parallel in found) if source.is_multigraph() else found


def _keys(ends_a: Ints, ends_b: Ints) -> Ints:
    return (np.minimum(ends_a, ends_b).astype(np.int64) << 32) | np.maximum(ends_a, ends_b).astype(np.int64)
