import pickle

import pytest

from mdst.jobs.kinds.sketch import LoadSketch
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.upload import Upload

PATH = "".join(f"{v} {v + 1}\n" for v in range(5000)).encode()


def test_a_small_file_gives_a_sketch_and_says_what_was_read():
    loaded = LoadSketch(Upload(b"a b\nb c\n", "mine.txt")).perform(print, bool)
    assert loaded.sketch.graph.m == 2 and loaded.notices and not loaded.too_large


@pytest.mark.parametrize("subject", [Upload(PATH, "path.txt"), Recipe("grid", 250_000, 0, "Grid")])
def test_a_large_graph_gives_only_a_message(subject):
    loaded = LoadSketch(subject).perform(print, bool)
    assert loaded.sketch is None and "too large to edit" in loaded.too_large
    assert len(pickle.dumps(loaded)) < 1000
