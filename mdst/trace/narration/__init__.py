"""A sentence or two for each event, with its pseudocode line and what to point at. One module a procedure."""

# Importing a module registers its events with `narrate`.
from mdst.trace.narration import exact, local_search, paper, proof, recording, reduction, search  # noqa: F401
from mdst.trace.narration.narration import Narration, Stop, narrate
from mdst.trace.narration.schedules import opening

__all__ = ["Narration", "Stop", "narrate", "opening"]
