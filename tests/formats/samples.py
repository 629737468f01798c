"""A small file for each format, all of one graph. A format with a sample here joins the decoding and fuzz tests."""

from tests.formats.helpers import pairs
from tests.formats.structured_samples import STRUCTURED_SAMPLES

EDGES = pairs("Zoë/Bob, Bob/Cy, Cy/Zoë, Cy/Dee")

# (key of FORMATS, content); content that is not text is given as bytes.
SAMPLES = [
    ("edgelist", "# friends\n4 4\nZoë Bob 1.5\nBob Cy 2\nCy Zoë 1\nCy Dee 7\n"),
    ("edgelist", "Zoë Bob {'tree': True}\nBob Cy {'tree': True}\nCy Zoë {}\nCy Dee {'tree': True, 'weight': 2}\n"),
    ("csv", 'Friends,,\n\nSource,Target,tree\nZoë,Bob,1\n"Bob",Cy,1\nCy,Zoë,0\nCy,Dee,1\n'),
    ("csv", "sep=;\nZoë;Bob;0,5\nBob;Cy;1\nCy;Zoë;2\nCy;Dee;3\n"),
    ("typed", 'Zoë -> Bob -> Cy\nCy-Zoë, "Cy" -- Dee: 3\n'),
    ("typed", "edges = [('Zoë', 'Bob'), (Bob, Cy, 2),\n  (Cy, Zoë), {Cy, Dee}]\n"),
    (
        "gml",
        """Creator "a test"
graph [
  directed 1
  node [ id 1 label "Zoë" graphics [ x 0 y 0 ] ]
  node [ id 2 label Bob graphics [ x 1.5 y 0 ] ]
  node [ id 5 label "C&#121;" graphics [ x 1 y 2 ] ]
  node [ id 7 label "Dee" ]
  edge [ source 1 target 2 tree 1 ]
  edge [ source 2 target 5 tree 1 ]
  edge [ source 5 target 1 weight 2.5 ]
  edge [ source 5 target 7 tree 1 ]
]
""",
    ),
    ("pajek", '*Vertices 4\n1 "Zoë" 0 0\n2 Bob 1 0\n3 "Cy" 1 1\n4 Dee 0 1\n*Arcs\n1 2 2.5\n*Edgeslist\n3 1 2 4\n'),
    ("pajek", "*Network n\n*Vertices 4\n1 Zoë\n2 Bob\n3 Cy\n4 Dee\n*Matrix\n0 1 1 0\n1 0 1 0\n1 1 0 1\n0 0 1 0\n"),
    ("sif", "Zoë\tpp\tBob\nCy\tpd\tZoë\tBob\tDee\n"),
    ("adjlist", "Zoë Bob Cy\nBob Cy\nCy Dee\nDee\n"),
    ("adjlist", "Zoë: Bob, Cy\nBob: Zoë, Cy\nCy: Zoë, Bob, Dee\nDee: Cy\n"),
    ("matrix", ",Zoë,Bob,Cy,Dee\nZoë,0,1,1,0\nBob,1,0,1,0\nCy,1,1,0,1\nDee,0,0,1,0\n"),
    ("matrix", "4\nZoë 0 2.5 1 0\nBob 2.5 0 1 0\nCy 1 1 0 3\nDee 0 0 3 0\n"),
    ("biadjacency", "name,chess,choir,judo\nZoë,1,1,0\nBob,0,1,1\n"),
    ("mtx", "%%MatrixMarket matrix coordinate real symmetric\n% friends\n4 4 4\n2 1 1.5\n3 1 1\n3 2 1\n4 3 2\n"),
    ("mtx", "%%MatrixMarket matrix array integer symmetric\n4 4\n0\n1\n1\n0\n0\n1\n0\n0\n1\n0\n"),
    ("dimacs", "c friends\np edge 4 4\nn 1 7\ne 1 2\ne 2 3\ne 3 1\ne 3 4\n"),
    ("pace", "c friends\np tw 4 4\n1 2\n2 3\n3 1\n3 4\n"),
    ("metis", "% friends\n4 4 011\n5 2 1 3 1\n5 1 1 3 2\n6 1 1 2 2 4 9\n1 3 9\n"),
    ("hcp", "NAME : f\nTYPE : HCP\nDIMENSION : 4\nEDGE_DATA_SECTION\n1 2\n2 3\n3 1\n3 4\n-1\nEOF\n"),
    ("graph6", ">>graph6<<Cx\n"),
    ("sparse6", ":CcM\n"),
    ("contest", "1\n4 4 9\n1 2\n2 3\n3 1\n3 4\n0 0\n"),
    ("indexed-lists", "[[1, 2], [0, 2], [0, 1, 3], [2]]\n"),
    ("two-rows", "Zoë,Bob,Cy,Cy,Dee\nBob,Cy,Zoë,Dee,Cy\n"),
    ("json-table", '{"from": ["Zoë", "Bob", "Cy", "Cy"], "to": ["Bob", "Cy", "Zoë", "Dee"]}\n'),
    ("tgf", "1 Zoë\n2 Bob\n3 Cy\n4 Dee\n#\n1 2\n2 3 a road\n3 1\n3 4\n"),
    ("gdf", "nodedef>name,label VARCHAR\nz,'Zoë'\nBob,\nedgedef>node1,node2\nz,Bob\nBob,Cy\nCy,z\nCy,Dee\n"),
    ("mermaid", "graph TD\n z[Zoë] --> Bob -->|x| Cy\n Cy --- z & Dee\n"),
    ("csv", "| p | q |\n|---|---|\n| Zoë | Bob |\n| Bob | Cy |\n| Cy | Zoë |\n| Cy | Dee |\n"),
    ("csv", "     p    q\n0  Zoë  Bob\n1  Bob   Cy\n2   Cy  Zoë\n3   Cy  Dee\n"),
    ("csv", "     [,1] [,2]\n[1,] Zoë Bob\n[2,] Bob Cy\n[3,] Cy Zoë\n[4,] Cy Dee\n"),
    ("csv", "s = {'Zoë' 'Bob' 'Cy' 'Cy'};\nt = {'Bob' 'Cy' 'Zoë' 'Dee'};\n"),
    *STRUCTURED_SAMPLES,
]


def sample_edges(key):
    """Some formats cannot name vertices, and a two-mode matrix cannot hold a triangle."""
    if key in ("mtx", "dimacs", "pace", "metis", "hcp", "contest"):
        return pairs("1/2, 2/3, 3/1, 3/4")
    if key in ("graph6", "sparse6", "indexed-lists"):
        return pairs("0/1, 1/2, 2/0, 2/3")
    return pairs("Zoë/chess, Zoë/choir, Bob/choir, Bob/judo") if key == "biadjacency" else EDGES
