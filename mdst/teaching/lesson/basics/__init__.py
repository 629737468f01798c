"""Part one: how the algorithm works, for a reader who knows only spanning trees."""

from mdst.teaching.lesson.basics import problem, rounds, sequences, stuck, swaps
from mdst.teaching.lesson.chapter import Entry

ENTRIES = {
    "problem": Entry("The problem", problem.problem),
    "swap": Entry("One swap", swaps.one_swap),
    "room": Entry("One swap is not enough", swaps.not_enough),
    "marks": Entry("Marks", sequences.marks),
    "sequences": Entry("Augmenting sequences", sequences.augmenting),
    "layers": Entry("Layers and components", rounds.layers),
    "search": Entry("The search and its tags", rounds.search),
    "rounds": Entry("Why h grows", rounds.h_grows),
    "stuck": Entry("Being stuck is a proof", stuck.boundary_sets),
    "witness": Entry("A proof you can check", stuck.witness),
}
TERMS = {
    "problem": {"near-linear": "Time that grows like the number of edges, times a power of a log.", "log": ""},
    "search": {"AugDFS": ""},
}
