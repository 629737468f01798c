"""The symbols and special words that these chapters introduce, for the glossary."""

TERMS: dict[str, dict[str, str]] = {
    "modification": {
        "ρ": "The path in T between two vertices. With the edge that joins them, it makes that edge's cycle.",
    },
    "blocking": {
        "level": "Level i is T without the layers 0 to i. Each level has components of its own.",
        "crossing edge": "An edge between two components of a level, with at least one unmarked end.",
        "blocking property": "Below level h, every crossing edge has an end in the next layer.",
    },
    "aug-dfs": {
        "AugDFS": "The paper's name for the depth-first search from a candidate back to B_0.",
    },
    "h-rises": {
        "n": "The number of vertices.",
        "ε": "A small tolerance. The paper's procedures use an eighth of the ε in its theorem.",
        "log": "The logarithm: how often 1 must be multiplied by the base to reach a number. The usual base is 2.",
    },
    "union-find": {
        "union-find": "Keeps sets that can merge but never split, and finds the set that an item is in.",
        "O": "At most a constant times what follows.",
        "α": "The inverse of Ackermann's function. It is at most 4 for any graph that can be stored.",
        "amortised": "Averaged over all the operations from the start. A single one may cost far more.",
    },
    "link-cut": {
        "link-cut tree": "Keeps a changing tree, and finds the lightest vertex on a path in O(log n) amortised time.",
        "preferred path": "One of the paths into which a link-cut tree divides T. Each is kept as a search tree.",
    },
    "run-cost": {
        "m": "The number of edges in the graph.",
    },
}
