"""Narration for the candidate edges and for AugDFS."""

from __future__ import annotations

from mdst.solver import events as ev
from mdst.trace.folding import EdgesRejected
from mdst.trace.narration.narration import Narration, Pointer, narrate, pointers
from mdst.trace.narration.reduction import still_marked
from mdst.trace.replay import Replay
from mdst.trace.wording import agree, count, edge, edges, name, names


@narrate.register
def _(event: ev.CandidatesSkipped | ev.EdgesCrossedOff, replay: Replay) -> Narration:
    candidates = isinstance(event, ev.CandidatesSkipped)
    full = [(w, z) for w, z in event.edges if replay.marked[z] or (candidates and replay.marked[w])]
    component, rest = replay.components(), sorted(set(event.edges).difference(full))
    joined = [(w, z) for w, z in rest if component[w] == component[z]]
    hopeless = [(w, z) for w, z in rest if component[w] != component[z]]
    reasons = []
    if full:
        why = still_marked(full[0] if candidates else full[0][1:], replay)
        reasons.append(f"{edges(full)} now {agree(full, 'has', 'have')} a marked end.{why}")
    if joined:
        reasons.append(f"{edges(joined)} now {agree(joined, 'lies', 'lie')} inside one component.")
    if hopeless:
        reasons.append(f"{edges(hopeless)} could relieve only tagged vertices.")
    return Narration(
        f"Pass over {count(len(event.edges), 'candidate' if candidates else 'edge')}",
        f"What has happened in this round makes {agree(event.edges, 'it', 'them')} useless. {' '.join(reasons)}",
        "reduce.candidate" if candidates else "search.edge",
        edges=_under_way(replay) + pointers(event.edges, "rejected"),
    )


@narrate.register
def _(event: ev.SearchEntered, replay: Replay) -> Narration:
    (w, z), target = event.edge, f"B_{event.i - 1}"
    look = f"Follow the tree path between them, looking for an untagged vertex of {target} to relieve."
    if len(replay.calls) == 1:
        title, line = f"Try the candidate {edge(event.edge)}", "reduce.search"
        text = f"{name(w)} and {name(z)} are unmarked and in different components, so this edge could enter T. {look}"
    else:
        title, line = f"One layer on: try {edge(event.edge)}", "search.descend"
        text = f"Once relieved, {name(w)} could take this edge: {name(z)} is unmarked and in another component. {look}"
    return Narration(title, text, line, path=replay.path(w, z), edges=_under_way(replay), rings={w: "", z: ""})


@narrate.register
def _(event: ev.VertexPicked, replay: Replay) -> Narration:
    w, i, current = event.vertex, event.i, replay.calls[event.i]
    text = (
        f"{name(w)} is on the path and in B_{i - 1}, so adding {edge(current)} could take an edge off it. "
        f"That is worth doing only if {name(w)} can then pass the relief on to B_{i - 2}."
    )
    return Narration(
        f"The path meets {name(w)}",
        text,
        "search.vertex",
        path=replay.path(*current),
        edges=_under_way(replay),
        rings={w: f"w_{i - 1}"},
    )


@narrate.register
def _(event: ev.VertexTagged, replay: Replay) -> Narration:
    w = event.vertex
    text = (
        f"{name(w)} has no edge left that leads on to S_k. That cannot change in this round, so tag it: "
        "later searches skip it, which is what keeps a round fast."
    )
    return Narration(f"Tag {name(w)}", text, "search.tag", edges=_under_way(replay), rings={w: ""})


@narrate.register
def _(event: ev.DeadEnd, replay: Replay) -> Narration:
    path, i = replay.path(*event.edge), event.i
    met = [vertex for vertex in path if replay.layer[vertex] == i - 1]
    why = "already below k" if i == 1 else "tagged as leading nowhere"
    then = f"Tag the edge and go back to {name(event.edge[0])}." if replay.calls else "Give up on this candidate."
    text = (
        f"The path of {edge(event.edge)} meets B_{i - 1} only at {names(met)}, "
        f"which {agree(met, 'is', 'are')} {why}. {then}"
    )
    rejected = pointers([event.edge], "rejected")
    return Narration("Dead end", text, "search.fail", path=path, edges=_under_way(replay) + rejected)


@narrate.register
def _(event: EdgesRejected, replay: Replay) -> Narration:
    text = (
        f"The paths of {edges(event.dead)} meet B_{event.i - 1} only at tagged vertices, so each search fails at once."
    )
    if event.spoilt:
        text += f" This round has also made {count(len(event.spoilt), 'other edge')} useless."
    return Narration(
        f"{count(len(event.dead) + len(event.spoilt), 'edge')} lead nowhere",
        text,
        "search.fail",
        edges=_under_way(replay) + pointers(event.dead + event.spoilt, "rejected"),
    )


def _under_way(replay: Replay) -> list[Pointer]:
    """Numbered as their swaps would be: the candidate first."""
    return [(w, z, "numbered", str(turn)) for turn, (w, z) in enumerate(replay.calls.values(), 1)]
