"""Cytoscape JSON: elements in one list or split into nodes and edges, with or without a wrapper."""

from collections.abc import Iterator

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.common.network import Network, first_of_several, flipped, position_in
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.json.json_syntax import Value, is_cytoscape, parse


def _elements(document: Value, network: Network) -> Iterator[tuple[object, Value]]:
    """Each element with its group, where the list it stands in gives one."""
    if isinstance(document.content, list | dict) and not document.find("elements", "nodes", "edges"):
        # Cytoscape's web export holds several networks by name.
        networks = [member for member in document.children() if member.find("elements")]
        network.notices += first_of_several(len(networks))
        document = networks[0] if networks else document
    elements = document.find("elements") or document
    if isinstance(elements.content, list):
        yield from ((None, element) for element in elements.children())
        return
    lists = {"nodes": elements.find("nodes"), "edges": elements.find("edges", "links")}
    if not any(lists.values()):
        raise elements.error('the JSON has no "elements", "nodes" or "edges"')
    for group, members in lists.items():
        yield from ((group, element) for element in (members.children() if members else ()))


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if is_cytoscape(source) else Fit.NO


def _read(source: InputFile, options: ReadOptions) -> RawGraph:
    document, network = parse(source), Network()
    for group, element in _elements(document, network):
        fields = element.fields()
        group = group or element.content.get("group")
        if group == "edges" or (group != "nodes" and "source" in fields and "target" in fields):
            for end in ("source", "target"):
                if fields.get(end) is None:
                    raise element.error(f"this edge has no {end}")
            network.add_edge(element.name(fields["source"]), element.name(fields["target"]), fields, element.place)
            continue
        if fields.get("id") is None:
            raise element.error("this node has no id")
        drawn = flipped(position_in({"position": element.content.get("position")}))
        network.add_node(element.name(fields["id"]), element.label(fields), drawn or position_in(fields))
        if fields.get("parent") is not None:
            network.groups.add(element.name(fields["parent"]))
    network.directed = isinstance(document.content, dict) and document.content.get("directed") is True
    return network.raw_graph()


FORMAT = Format("Cytoscape JSON", (".cyjs", ".json"), _sniff, _read)
