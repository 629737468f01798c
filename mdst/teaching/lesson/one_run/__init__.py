"""Part two, first half: why one run of AugSeqDegRed is right, and fast."""

from mdst.teaching.lesson.chapter import Entry

ENTRIES: dict[str, Entry] = {}
