"""Part two, second half: from single runs to Theorem 1."""

from mdst.teaching.lesson.chapter import Entry
from mdst.teaching.lesson.guarantee import boundary, budget, counting, history, phases, potential, promise, two_layers

ENTRIES = {
    "boundary": Entry("The lower bound", boundary.lower_bound),
    "components": Entry("Counting components", counting.components),
    "clean-count": Entry("Counting clean ones", counting.clean_components),
    "two-layers": Entry("Why the proof is good", two_layers.two_layers),
    "phases": Entry("The two phases", phases.phases),
    "potential": Entry("The potential", potential.potential),
    "budget": Entry("The time budget", budget.budget),
    "theorem": Entry("Theorem and practice", promise.theorem),
    "history": Entry("Before and after", history.history),
}
