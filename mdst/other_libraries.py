"""What to tell someone who passes anything but a networkx graph."""

from __future__ import annotations

# By the package that defines the class, so that none of them need be imported.
_CONVERSIONS = {
    "igraph": "G.to_networkx()",
    "rustworkx": "networkx.Graph(list(G.edge_list()))",
    "graph_tool": "networkx.Graph(G.get_edges().tolist())",
    "networkit": "networkit.nxadapter.nk2nx(G)",
    "torch_geometric": "torch_geometric.utils.to_networkx(G)",
    "dgl": "dgl.to_networkx(G)",
    "pygraphviz": "networkx.nx_agraph.from_agraph(G)",
    "pydot": "networkx.nx_pydot.from_pydot(G)",
    "scipy": "networkx.from_scipy_sparse_array(G)",
    "numpy": "networkx.from_numpy_array(G) for an adjacency matrix, or networkx.Graph(G.tolist()) for rows of edges",
    "pandas": "networkx.from_pandas_edgelist(G, source, target), or networkx.from_pandas_adjacency(G)",
}


def what_to_pass_instead(thing: object) -> str:
    """Ends the sentence "solve takes a networkx graph, …"."""
    for kind in type(thing).__mro__:
        if (library := _package(kind)) in _CONVERSIONS:
            return f"not {library}.{kind.__name__}. Convert it with {_CONVERSIONS[library]}."
    library, name = _package(type(thing)), type(thing).__name__
    if library not in ("builtins", "pathlib", "_io"):
        return f"not {library}.{name}. Build one from its edges with networkx.Graph(edges)."
    if isinstance(thing, list | tuple | set | dict):
        return f"not {name}. Convert it with networkx.Graph(G)."
    return f"not {name}. To read a file, call read_graph."


def _package(kind: type) -> str:
    return kind.__module__.partition(".")[0]
