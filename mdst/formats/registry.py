"""The formats that can be read, and which of them a file looks like."""

from collections.abc import Iterable, Mapping
from types import MappingProxyType

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.declared import (
    dimacs,
    dot,
    gdf,
    gexf,
    gml,
    graph6,
    graphml,
    hcp,
    mermaid,
    metis,
    mtx,
    pace,
    pajek,
    sif,
    sparse6,
    tgf,
)
from mdst.formats.json import cytoscape, data_frame, node_link
from mdst.formats.matrices import adjacency, biadjacency, two_rows
from mdst.formats.sheets import xlsx
from mdst.formats.tables import delimited, edgelist
from mdst.formats.typed import adjlist, arrows, contest, indexed_lists

# A signature in one of these outranks the extension, and whatever the text inside looks like.
NESTED: Mapping[str, Format] = {
    "graphml": graphml.FORMAT,
    "gexf": gexf.FORMAT,
    "dot": dot.FORMAT,
    "json-table": data_frame.FORMAT,
    "node-link": node_link.FORMAT,
    "cytoscape": cytoscape.FORMAT,
    "xlsx": xlsx.FORMAT,
}
# A tie goes to the format with the file's extension, then to the earlier one here.
FORMATS: Mapping[str, Format] = MappingProxyType(
    {
        **NESTED,
        "gml": gml.FORMAT,
        "pajek": pajek.FORMAT,
        "mtx": mtx.FORMAT,
        "dimacs": dimacs.FORMAT,
        "pace": pace.FORMAT,
        "hcp": hcp.FORMAT,
        "graph6": graph6.FORMAT,
        "sparse6": sparse6.FORMAT,
        "gdf": gdf.FORMAT,
        "mermaid": mermaid.FORMAT,
        "tgf": tgf.FORMAT,
        "metis": metis.FORMAT,
        "matrix": adjacency.FORMAT,
        "biadjacency": biadjacency.FORMAT,
        "sif": sif.FORMAT,
        "adjlist": adjlist.FORMAT,
        "indexed-lists": indexed_lists.FORMAT,
        "two-rows": two_rows.FORMAT,
        "contest": contest.FORMAT,
        "typed": arrows.FORMAT,
        "edgelist": edgelist.FORMAT,
        "csv": delimited.FORMAT,
    }
)
GENERAL = ("typed", "edgelist", "csv", "node-link")  # they take almost any rows for edges
TENTATIVE = "contest"  # only the whole file shows whether its counts are met
WITH_COLUMNS = ("edgelist", "csv", "json-table", "node-link")
LINE_BY_LINE = ("edgelist", "csv", "typed", "adjlist", "sif")  # the first part of such a file is one too
OF_PRINTOUTS = (*LINE_BY_LINE, "matrix", "biadjacency", "two-rows", "indexed-lists")


def candidates(source: InputFile, keys: Iterable[str] = FORMATS) -> list[tuple[str, Fit]]:
    """The formats that the content fits, best first."""
    fits = [(key, FORMATS[key].sniff(source)) for key in keys]

    def rank(pair: tuple[str, Fit]) -> tuple[Fit, bool, bool]:
        key, fit = pair
        return fit, key in NESTED or key not in GENERAL, source.extension in FORMATS[key].extensions

    fits.sort(key=rank, reverse=True)
    return [(key, fit) for key, fit in fits if fit is not Fit.NO]
