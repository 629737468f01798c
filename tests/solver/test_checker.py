"""The checker accepts true claims and refuses each kind of false one."""

import ast
from pathlib import Path

import numpy as np
import pytest

from mdst import checker
from mdst.checker import CertificateError, check_certificate, check_leaf_blocks, check_weights

# Vertex 0 holds a triangle and two leaves, so Δ* = 3. Apart from them lie the edge 5–6 and the vertex 7.
EDGES = [(0, 1), (0, 2), (1, 2), (0, 3), (0, 4), (5, 6)]
TREE = [(0, 1), (1, 2), (0, 3), (0, 4), (5, 6)]


def check(tree=TREE, degree=3, bound=3, witness=(0,), edges=EDGES):
    tails, heads = np.array(edges).T
    check_certificate(8, tails, heads, np.array([edge in tree for edge in edges]), degree, bound, witness)


@pytest.mark.parametrize("claim", [{}, {"bound": 2}, {"bound": 2, "witness": ()}, {"bound": None, "witness": ()}])
def test_true_claims_pass(claim):
    check(**claim)


@pytest.mark.parametrize(
    ("claim", "message"),
    [
        ({"tree": TREE[:-1]}, "not a spanning tree"),
        ({"tree": EDGES, "degree": 4}, "not a spanning tree"),
        ({"tree": EDGES[:-1], "degree": 4}, "not a spanning tree"),
        ({"tree": TREE[:-1], "bound": None}, "not a spanning tree"),
        ({"degree": 2}, "degree 3, not 2"),
        ({"degree": 4}, "degree 3, not 4"),
        ({"bound": 4}, "bound of 3, not 4"),
        ({"witness": ()}, "bound of 2, not 3"),
        ({"witness": (1,)}, "bound of 1, not 3"),
        ({"witness": (0, 1)}, "bound of 2, not 3"),
        ({"witness": (0, 0), "bound": 4}, "bound of 3, not 4"),
        ({"edges": [(5, 6)], "degree": 1, "bound": 2, "witness": ()}, "bound of 1, not 2"),
    ],
)
def test_false_claims_are_refused(claim, message):
    with pytest.raises(CertificateError, match=message):
        check(**claim)


# A triangle with a leaf at each corner, and apart from it the edge 6–7.
NET = 8, *np.array([(0, 1), (1, 2), (0, 2), (0, 3), (1, 4), (2, 5), (6, 7)]).T
DEAD_ENDS = [(0, [3]), (1, [4]), (2, [5])]
CORNERS = [(0, 1), (1, 1), (2, 1)]


def test_true_leaf_blocks_and_weights_pass():
    check_leaf_blocks(*NET, 3, DEAD_ENDS)
    check_weights(*NET, 3, CORNERS, 7)


@pytest.mark.parametrize(
    ("bound", "blocks", "message"),
    [
        (4, DEAD_ENDS, "do not prove"),
        (3, DEAD_ENDS[:2], "do not prove"),
        (3, [*DEAD_ENDS[:2], (2, [])], "do not prove"),
        (3, [*DEAD_ENDS[:2], (1, [4])], "twice"),
        (3, [*DEAD_ENDS[:2], (3, [5])], "twice"),
        (3, [*DEAD_ENDS[:2], (2, [-3])], "not in the graph"),
        (3, [*DEAD_ENDS[:2], (6, [7])], "one component"),
        (3, [*DEAD_ENDS[:2], (0, [2, 5])], "second way out"),
        (3, [*DEAD_ENDS[:2], (5, [2])], "second way out"),
    ],
)
def test_false_leaf_blocks_are_refused(bound, blocks, message):
    with pytest.raises(CertificateError, match=message):
        check_leaf_blocks(*NET, bound, blocks)


@pytest.mark.parametrize(
    ("bound", "weights", "cheapest", "message"),
    [
        (4, CORNERS, 7, "bound of 3, not 4"),
        (3, CORNERS, 8, "costs 7, not 8"),
        (3, CORNERS[:2], 4, "bound of 2, not 3"),
        (3, [*CORNERS, (6, 1)], 8, "bound of 2, not 3"),
        (3, [*CORNERS, (6, -1)], 6, "out of range"),
        (3, [(0, 2**70)], 7, "out of range"),
        (3, [], 0, "missing"),
        (3, [*CORNERS, (0, 1)], 7, "twice"),
        (3, [(8, 1)], 7, "not in the graph"),
    ],
)
def test_false_weights_are_refused(bound, weights, cheapest, message):
    with pytest.raises(CertificateError, match=message):
        check_weights(*NET, bound, weights, cheapest)


def test_it_shares_no_code_with_the_solver():
    imported = set()
    for node in ast.walk(ast.parse(Path(checker.__file__).read_text(encoding="utf-8"))):
        if isinstance(node, ast.Import):
            imported |= {alias.name.split(".")[0] for alias in node.names}
        elif isinstance(node, ast.ImportFrom):
            imported.add("mdst" if node.level else node.module.split(".")[0])
    assert "numpy" in imported and "mdst" not in imported
