"""Short ways to read text and to compare the result."""

from mdst.formats import ReadOptions, read_bytes


def read(text, filename="", **options):
    return read_bytes(text.encode() if isinstance(text, str) else text, filename, ReadOptions(**options))


def edges(reading, which=slice(None)):
    return {frozenset(pair) for pair in reading.graph.named_pairs(which)}


def tree(reading):
    return edges(reading, reading.graph.given_tree)


def pairs(text):
    """pairs("a/b, b/c") is the set of those two edges."""
    return {frozenset(pair.split("/")) for pair in text.split(", ") if pair}


def said(reading):
    return " ".join(reading.notices)


def doubted(reading):
    return " ".join(doubt.reason for doubt in reading.doubts)
