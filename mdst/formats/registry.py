"""The formats that can be read, and the choice among them."""

from collections.abc import Mapping
from types import MappingProxyType

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.declared import dimacs, dot, gexf, gml, graph6, graphml, hcp, metis, mtx, pace, pajek, sif, sparse6
from mdst.formats.json import cytoscape, node_link
from mdst.formats.matrices import adjacency, biadjacency
from mdst.formats.sheets import xlsx
from mdst.formats.tables import delimited, edgelist
from mdst.formats.typed import adjlist, arrows

STRUCTURED: dict[str, Format] = {
    "graphml": graphml.FORMAT,
    "gexf": gexf.FORMAT,
    "dot": dot.FORMAT,
    "node-link": node_link.FORMAT,
    "cytoscape": cytoscape.FORMAT,
    "xlsx": xlsx.FORMAT,
}

# These take almost any lines for edges, so they lose a tie with a format that asks more of a file.
_GENERAL = ("typed", "edgelist", "csv")
# Any other tie goes to the format with the file's extension, then to the earlier one here.
FORMATS: Mapping[str, Format] = MappingProxyType(
    {
        **STRUCTURED,
        "gml": gml.FORMAT,
        "pajek": pajek.FORMAT,
        "mtx": mtx.FORMAT,
        "dimacs": dimacs.FORMAT,
        "pace": pace.FORMAT,
        "hcp": hcp.FORMAT,
        "graph6": graph6.FORMAT,
        "sparse6": sparse6.FORMAT,
        "metis": metis.FORMAT,
        "matrix": adjacency.FORMAT,
        "biadjacency": biadjacency.FORMAT,
        "sif": sif.FORMAT,
        "adjlist": adjlist.FORMAT,
        "typed": arrows.FORMAT,
        "edgelist": edgelist.FORMAT,
        "csv": delimited.FORMAT,
    }
)


def candidates(source: InputFile) -> list[tuple[str, Fit]]:
    """The formats that the content fits, best first."""
    fits = [(key, format_.sniff(source)) for key, format_ in FORMATS.items()]

    def rank(pair: tuple[str, Fit]) -> tuple[Fit, bool, bool]:
        key, fit = pair
        return fit, key not in _GENERAL, source.extension in FORMATS[key].extensions

    fits.sort(key=rank, reverse=True)
    return [(key, fit) for key, fit in fits if fit is not Fit.NO]
