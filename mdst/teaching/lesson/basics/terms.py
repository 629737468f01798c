"""The symbols and special words that these chapters introduce, for the glossary."""

TERMS: dict[str, dict[str, str]] = {
    "problem": {
        "T": "The current spanning tree, drawn with solid edges.",
        "degree": "How many edges of T a vertex has. Edges outside T do not count.",
        "Δ": "The largest degree in T.",
        "Δ*": "The lowest Δ that any spanning tree of the graph has. The figure shows what is proved about it so far.",
        "NP-hard": "So hard that a fast exact method would also solve thousands of other problems that have none yet.",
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
        "k": "That threshold.",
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
        "component": "One of the parts into which T falls when the layers so far are taken out.",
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
        "W": "The boundary set, or the witness.",
    },
    "witness": {
        "piece": "One of the parts into which the graph itself falls without W.",
        "witness": "A set W that proves Δ* ≥ (pieces + size of W − 1) ÷ size of W.",
    },
}
