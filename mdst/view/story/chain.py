"""A chain of swaps, each of which makes room for a later one."""

from __future__ import annotations

from collections.abc import Iterator

from mdst.graph import Edge
from mdst.trace.moments import Found
from mdst.view.story.blocked import Blocked, blocked_scenes
from mdst.view.story.scene import Role, Scene
from mdst.view.story.staging import Staging
from mdst.view.story.swaps import Swap

_ONE_BY_ONE = 3


class Chain:
    def __init__(self, staging: Staging, found: Found) -> None:
        frames = staging.frames
        self.staging, self.found = staging, found
        self.augmenting = frames[found.step].kind == "SequenceFound"
        # Step by step, the edge that comes in and the vertex that is relieved. A long chain's middle is folded.
        self._swaps: dict[int, tuple[Edge, int]] = {
            step: (frames[step].narration.edges[-2][:2], frames[step].narration.edges[-1][0])
            for step in range(found.step + 1, found.last_swap + 1)
            if frames[step].kind == "Swapped"
        }
        top = self._swaps[found.last_swap][1]
        self.limit = (frames[found.step].k or int(staging.at(found.step).degree[top])) - 1

    def is_plain(self) -> bool:
        """Whether all who make room are full now, and none would have lost an edge in the next swap anyway."""
        degree, frames = self.staging.at(self.found.step).degree, self.staging.frames
        far_ends = {frames[step].narration.edges[-1][1] for step in self._swaps}
        return all(degree[w] >= self.limit and w not in far_ends for _, w in self._swaps.values())

    def need(self, swap_known: bool) -> Iterator[Scene]:
        """Why one swap will not do."""
        staging, blocked = self.staging, self._blocked(self.found.last_swap)
        if not blocked.full:  # the swap that made room for it is among the folded ones
            return
        yield from blocked_scenes(staging, blocked, swap_known, "So make room first.")
        before = self._blocked(self.found.last_swap - 1)
        if before.full and before.top in before.cycle[1:-1]:
            who = staging.who(before.top, "that vertex")
            caption = f"This edge could relieve {who}, but it has a full end too."
            yield Scene("Blocked again", caption, before.sight(staging), optional=True)

    def swaps(self) -> Iterator[Scene]:
        staging, found = self.staging, self.found
        first, last = found.step + 1, found.last_swap
        for step in self._swaps if found.length <= _ONE_BY_ONE else (first, last - 1, last):
            swap = Swap.at(staging, step)
            who, degree = staging.who(swap.relieved, "this vertex"), staging.at(step).degree
            helped = [end for end in swap.added if end in self._relieved_before(step)]
            roles = {end: Role("marked", "full again") for end in helped if degree[end] == self.limit}
            waiting = next((edge for at, (edge, _) in self._swaps.items() if at > step and swap.relieved in edge), None)
            if step == last:
                after = int(degree[swap.relieved])
                roles[swap.relieved] = Role("high" if after > self.limit else "marked", f"was {after + 1:,}")
                named = "Such a chain of swaps is called an augmenting sequence."
                caption = f"Now the last edge fits, and {who} falls to {after:,}. "
                caption += named if self.augmenting else "That was a chain of swaps."
                yield Scene("A chain of swaps", caption, swap.made(staging, roles))
                continue
            roles[swap.relieved] = Role("plain", "has room")
            if step == first:
                caption = f"This edge has room at both ends. Its swap makes room at {who}."
            elif found.length > _ONE_BY_ONE:
                caption = f"Room is handed on, swap by swap. Number {found.length - 1:,} makes room at {who}."
            elif helped:
                caption = f"Now the next edge fits. Its swap makes room at {who}."
            else:
                caption = f"Another swap makes room at {who}."
            yield Scene("Making room", caption, swap.made(staging, roles, waiting))

    def _relieved_before(self, step: int) -> set[int]:
        return {relieved for at, (_, relieved) in self._swaps.items() if at < step}

    def _blocked(self, swap: int) -> Blocked:
        """The edge of one of its swaps, before any is made."""
        (edge, top), step = self._swaps[swap], self.found.step
        full = [end for end in edge if end in self._relieved_before(swap)]
        return Blocked(step, self.limit, edge, self.staging.path(step, *edge), top, full)
