"""Part two, around its chapters on one run: the map, and the way from single runs to Theorem 1."""

from mdst.teaching.lesson.chapter import Entry
from mdst.teaching.lesson.guarantee import (
    boundary,
    budget,
    clean_count,
    components,
    history,
    overview,
    phases,
    potential,
    promise,
    two_layers,
)

OPENING = {"map": Entry("The theorem and its map", overview.overview)}
ENTRIES = {
    "phases": Entry("The two phases", phases.phases),
    "potential": Entry("The potential", potential.potential),
    "budget": Entry("The time budget", budget.budget),
    "boundary": Entry("The lower bound", boundary.lower_bound),
    "components": Entry("Counting components", components.components),
    "clean-count": Entry("Counting clean ones", clean_count.clean_components),
    "two-layers": Entry("Why the tree is good", two_layers.two_layers),
    "theorem": Entry("Theorem and practice", promise.theorem),
    "history": Entry("Before and after", history.history),
}
