"""Every symbol and special word, by the chapter of the lesson that introduces it."""

GLOSSARY: dict[str, dict[str, str]] = {
    "problem": {
        "T": "The current spanning tree, drawn with solid edges. A graph in several parts has a tree for each.",
        "degree": "How many edges of T a vertex has. Edges outside T do not count.",
        "Δ": "The largest degree in T.",
        "Δ*": "The lowest Δ that any spanning tree of the graph has. The figure shows what is proved about it so far.",
        "NP-hard": "So hard that a fast exact method would also solve thousands of other problems that have none yet.",
        "log": "The logarithm: how often 1 must be multiplied by the base to reach a number. The usual base is 2.",
    },
    "swap": {
        "relieve": "Take one edge of T away from a vertex.",
        "candidate": "An edge outside T with room at both ends, whose cycle passes a vertex that needs relief.",
        "swap": "Add an edge to T, and drop another from the cycle that this closes.",
    },
    "room": {
        "full": "One edge short of being too busy.",
    },
    "marks": {
        "run": "One attempt to get every degree below a threshold.",
        "k": "The threshold that a run tries to get every degree below.",
        "S_k": "The vertices of degree k or more. Drawn as squares.",
        "d_k": "The sum of the degrees in S_k.",
        "marked": "Has had degree k − 1 during this run, so may gain an edge only after losing one. A diamond.",
        "unmarked": "Neither marked nor in S_k, so sure to have room. A circle.",
    },
    "sequences": {
        "augmenting sequence": "A chain of swaps, each making room for the next, that relieves a vertex of S_k.",
        "i": "A counter: the number of an edge in a sequence, or later any other whole number.",
        "w_0": "The vertex of S_k that a sequence relieves.",
        "(w_i, z_i)": "Edge i of a sequence. z_i is unmarked, and w_i is marked except in the last edge.",
    },
    "layers": {
        "round": "Build the layers once, then apply all the shortest sequences.",
        "layer": "The vertices that could help the layer before, if they had room.",
        "B_0": "The first layer, which is S_k. B_1, B_2 and so on follow it.",
        "component": "One of the parts of T that are left without the layers so far, or other vertices with no room.",
        "h": "The number of the last layer. A round's sequences have length h + 1.",
    },
    "search": {
        "tagged": "Tried already or leading nowhere, so skipped for the rest of the round. Drawn as ×.",
    },
    "rounds": {
        "blocking flow": "In maximum flow, using up all the shortest routes before looking for longer ones.",
        "AugSeqDegRed": "The paper's name for one run: mark, then repeat rounds.",
    },
    "stuck": {
        "clean": "A component with no marked vertex.",
        "boundary set": "Vertices that touch every edge leaving some given groups, such as the clean components.",
        "W": "The boundary set, or the witness: the few vertices that a proof takes out of the graph.",
    },
    "witness": {
        "piece": "One of the parts into which the graph itself falls without W.",
        "witness": "A set W that proves Δ* ≥ (pieces + size of W − 1) ÷ size of W.",
    },
    "map": {
        "Theorem 1": "The paper's guarantee on Δ and on the running time. Its ε is 8 times that of the lemmas.",
        "n": "The number of vertices.",
        "m": "The number of edges in the graph.",
        "ε": "A small tolerance. The paper's procedures and lemmas use an eighth of the ε in its theorem.",
        "ImprovedMDST": "The paper's full algorithm. MDST stands for minimum degree spanning tree.",
        "O": "At most a constant times what follows.",
    },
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
    "union-find": {
        "union-find": "Keeps sets that can merge but never split, and finds the set that an item is in.",
        "α": "The inverse of Ackermann's function. It is at most 4 for any graph that can be stored.",
        "amortised": "Averaged over all the operations from the start. A single one may cost far more.",
    },
    "link-cut": {
        "link-cut tree": "Keeps a changing tree, and finds the lightest vertex on a path in O(log n) amortised time.",
        "preferred path": "One of the paths into which a link-cut tree divides T. Each is kept as a search tree.",
    },
    "phases": {
        "sweep": "One large step: try each k upwards from just above (1 − 2ε)·Δ, until S_k is empty.",
        "doubling test": "Run at k only if d_(k−1) ≤ 2·d_k, so that few vertices start marked.",
        "progress test": "Go on only if the run removed at least the share ε² / (2·log n) of d_k.",
        "large-step phase": "Cuts Δ by a fraction at a time, while Δ is huge.",
        "small-step phase": "Lowers Δ by at least one at a time.",
    },
    "potential": {
        "|N_i|": "How many vertices have degree exactly i.",
        "c": "The base of the weights: a vertex of degree i weighs cⁱ.",
        "φ": "The potential: the total weight of the vertices in the top log n degrees.",
    },
    "boundary": {
        "boundary edge": "An edge from one of the given groups to another, or to a vertex in none of them.",
        "|W|": "How many vertices W has.",
    },
    "components": {
        "b": "How many vertices are taken out of T.",
    },
    "theorem": {
        "practical schedule": "Our own way to choose k, which also works on small graphs. It is not in the paper.",
        "s": "The practical schedule's step: it aims at k = Δ − s.",
    },
    "history": {
        "Fürer and Raghavachari": "Authors of the slower search of 1994, which always gets within 1 of Δ*.",
    },
}
