"""The symbols and special words that these chapters introduce, for the glossary."""

TERMS: dict[str, dict[str, str]] = {
    "two-layers": {
        "ε": "A small tolerance. Inside the phases, the paper uses an eighth of the ε in its theorem.",
        "n": "The number of vertices.",
        "log": "The logarithm to base 2: log n is how often 1 must double to reach n.",
    },
    "phases": {
        "ImprovedMDST": "The paper's full algorithm. MDST stands for minimum degree spanning tree.",
        "large-step phase": "Cuts Δ by a fraction at a time, while Δ is huge.",
        "small-step phase": "Lowers Δ by one at a time.",
        "|N_i|": "How many vertices have degree exactly i.",
        "c": "The base of the weights: a vertex of degree i weighs cⁱ.",
        "φ": "The potential: the total weight of the vertices whose degree is near Δ.",
        "Theorem 1": "The paper's guarantee on Δ and on the running time.",
    },
    "theorem": {
        "m": "The number of edges in the graph.",
        "near-linear": "Time that grows like m times a power of log n.",
        "practical schedule": "Our own way to choose k, which also works on small graphs. It is not in the paper.",
        "s": "The practical schedule's step: it aims at k = Δ − s.",
    },
    "history": {
        "Fürer and Raghavachari": "Authors of the slower search of 1994, which always gets within 1 of Δ*.",
    },
}
