"""The lesson: short chapters, each written around the steps of a real run."""

from __future__ import annotations

from functools import cache

from mdst.teaching.lesson import basics, guarantee, one_run
from mdst.teaching.lesson.chapter import Chapter

FOLDERS = (basics, one_run, guarantee)

# Next passes over these. The chapter before them offers them.
SIDE_TRIPS = ("union-find", "link-cut")
_ONE_RUN = {key: entry for key, entry in one_run.ENTRIES.items() if key not in SIDE_TRIPS} | {
    key: one_run.ENTRIES[key]._replace(title=f"Side trip: {one_run.ENTRIES[key].title}") for key in SIDE_TRIPS
}

# Links hold the keys, so a key that has been released must stay.
PARTS = {
    "Part one: how it works": basics.ENTRIES,
    "Part two: why it is good, and fast": guarantee.OPENING | _ONE_RUN | guarantee.ENTRIES,
}
CONTENTS = {key: entry for entries in PARTS.values() for key, entry in entries.items()}


@cache
def chapter(key: str) -> Chapter:
    return CONTENTS[key].write()
