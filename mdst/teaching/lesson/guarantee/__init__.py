"""Part two, second half: from single runs to Theorem 1."""

from mdst.teaching.lesson.chapter import Entry
from mdst.teaching.lesson.guarantee import choosing_k, two_layers

ENTRIES = {
    "two-layers": Entry("Why the proof is good", two_layers.two_layers),
    "phases": Entry("The two phases", choosing_k.phases),
    "theorem": Entry("Theorem and practice", choosing_k.theorem),
    "history": Entry("Before and after", choosing_k.history),
}
