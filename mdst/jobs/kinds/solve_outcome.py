"""A solved graph, ready for the player."""

from __future__ import annotations

import gzip
import hashlib
from dataclasses import dataclass, replace
from functools import cached_property
from typing import cast

import numpy as np

from mdst.jobs.packed import PackedList
from mdst.jobs.subjects.slim import slim
from mdst.jobs.subjects.source import Source
from mdst.saved.run_file import SavedRun
from mdst.solver.events import DetailRaised, Event
from mdst.solver.options import Options
from mdst.trace.frames import Frame, build_frames
from mdst.trace.moments import last_gap
from mdst.trace.recorder import Run
from mdst.view.payload import payload_id, player_payload


@dataclass(frozen=True, eq=False)
class Showing:
    source: Source
    options: Options
    run: Run
    frames: list[Frame]
    payload_id: str
    gzipped_payload: np.ndarray  # as it is served
    warning: str = ""
    from_run_file: bool = False

    @property
    def payload(self) -> str:
        return gzip.decompress(self.gzipped_payload.data).decode()

    @property
    def repeatable(self) -> bool:
        """Whether solving again gives these steps. A run file may come from another solver, and a clock varies."""
        return not (self.from_run_file or self.run.certificate.stopped or self.run.certificate.timed_out)

    @cached_property
    def course(self) -> str:
        """Names the run's steps, whatever their wording and looks, so that a kept step is not put on another run."""
        steps = " ".join(f"{frame.kind} {frame.delta}" for frame in self.frames).encode()
        return hashlib.sha256(steps + self.run.start_tree.tobytes() + self.run.tree.tobytes()).hexdigest()[:16]

    @cached_property
    def link_version(self) -> int:
        """One under which solving again gives these very steps."""
        if self.options.method == "exact" and not self.run.options.highs_alone:
            return 2
        return 2 if any(isinstance(event, DetailRaised) for event in self.run.events) else 1

    def step_after(self, earlier: Showing, step: int) -> int:
        """Where a viewer of `earlier` goes on in this exact run: at the same step, as far as the two runs agree."""
        if step >= len(earlier.frames) - 1:
            return last_gap(self.frames)
        pairs = enumerate(zip(earlier.frames[:step], self.frames, strict=False))
        parting = (at for at, (old, new) in pairs if (old.kind, old.narration.text) != (new.kind, new.narration.text))
        return next(parting, min(step, len(self.frames) - 1))

    def packed(self) -> Showing:
        """The same, in a form that costs the server little. The frames and events can then only be read."""
        source, whole = self.source, slim(self.source.graph)
        solved = whole if self.run.graph is source.graph else slim(self.run.graph)
        packed = replace(
            self,
            source=replace(source, graph=whole, reading=source.reading and replace(source.reading, graph=whole)),
            run=replace(self.run, graph=solved, events=cast("tuple[Event, ...]", PackedList(self.run.events))),
            frames=cast("list[Frame]", PackedList(self.frames)),
        )
        # Each would unpack everything.
        vars(packed).update(course=self.course, link_version=self.link_version)
        return packed

    @classmethod
    def of_run(cls, source: Source, options: Options, run: Run) -> Showing:
        frames = build_frames(run)
        return cls(source, options, run, frames, *_served(run, frames, source.title))

    @classmethod
    def of_saved(cls, saved: SavedRun) -> Showing:
        title, run, frames = saved
        return cls(
            Source(run.graph, title, "From a saved run."),
            run.options,
            run,
            frames,
            *_served(run, frames, title),
            from_run_file=True,
        )


def _served(run: Run, frames: list[Frame], title: str) -> tuple[str, np.ndarray]:
    payload = player_payload(run.graph, frames, title=title)
    return payload_id(payload), np.frombuffer(gzip.compress(payload.encode(), 1), np.uint8)
