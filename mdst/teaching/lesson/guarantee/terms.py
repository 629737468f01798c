"""The symbols and special words that these chapters introduce, for the glossary."""

TERMS: dict[str, dict[str, str]] = {
    "boundary": {
        "boundary edge": "An edge with exactly one end in one of the given groups.",
        "|W|": "How many vertices W has.",
    },
    "components": {
        "b": "How many vertices are taken out of T.",
    },
    "clean-count": {
        "doubling test": "Run at k only if d_(k−1) ≤ 2·d_k, so that few vertices start marked.",
        "progress test": "Go on only if the run removed at least the share ε² / (2·log n) of d_k.",
        "ImprovedMDST": "The paper's full algorithm. MDST stands for minimum degree spanning tree.",
    },
    "two-layers": {
        "large-step phase": "Cuts Δ by a fraction at a time, while Δ is huge.",
        "small-step phase": "Lowers Δ by at least one at a time.",
    },
    "phases": {
        "sweep": "One large step: try each k upwards from just above (1 − 2ε)·Δ, until S_k is empty.",
    },
    "potential": {
        "|N_i|": "How many vertices have degree exactly i.",
        "c": "The base of the weights: a vertex of degree i weighs cⁱ.",
        "φ": "The potential: the total weight of the vertices in the top log n degrees.",
    },
    "budget": {
        "near-linear": "Time that grows like m times a power of log n.",
    },
    "theorem": {
        "Theorem 1": "The paper's guarantee on Δ and on the running time. Its ε is 8 times that of the lemmas.",
        "practical schedule": "Our own way to choose k, which also works on small graphs. It is not in the paper.",
        "s": "The practical schedule's step: it aims at k = Δ − s.",
    },
    "history": {
        "Fürer and Raghavachari": "Authors of the slower search of 1994, which always gets within 1 of Δ*.",
    },
}
