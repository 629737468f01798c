"""The narration's special words lead to the lesson's own definitions."""

import json
import re

from mdst.view.definitions import DEFINITIONS
from mdst.view.glossary import GLOSSARY
from tests.view.runs import sample_runs


def terms_in(text):
    return {entry["term"] for entry in DEFINITIONS if re.search(entry["pattern"], text)}


def test_they_are_the_lessons_and_the_narration_uses_nearly_all():
    lessons = {entry for terms in GLOSSARY.values() for entry in terms.items()}
    assert {(entry["term"], entry["meaning"]) for entry in json.loads(json.dumps(DEFINITIONS))} <= lessons
    rare = {"NP-hard", "Fürer and Raghavachari"}  # no sample needs a second method
    texts = {frame.narration.text for _, frames in sample_runs() for frame in frames}
    assert {entry["term"] for entry in DEFINITIONS} - set().union(*map(terms_in, texts)) <= rare


def test_a_word_is_never_found_inside_another_or_in_a_subscript():
    assert terms_in("S_k, d_(k−1), Δ*, unmarked, The paper's background") == {"S_k", "d_k", "Δ*", "unmarked"}
