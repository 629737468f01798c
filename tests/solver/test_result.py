"""The pickles and subclasses of both releases. The first had no `weights`, and the second has them as a sixth field."""

import copy
import inspect
import pickle
from abc import ABC
from dataclasses import FrozenInstanceError, astuple, dataclass, replace

import networkx as nx
import pytest

import mdst

TREE = nx.star_graph("abcd")
FIVE = TREE, 3, 3, frozenset("a"), "witness"
WEIGHTS = {"a": 1}
# Written by the releases themselves, with None for the tree.
FIRST_PICKLE = (
    b"\x80\x04\x95]\x00\x00\x00\x00\x00\x00\x00\x8c\x08mdst.api\x94\x8c\x06Result\x94\x93\x94)\x81\x94}\x94(\x8c\x04"
    b"tree\x94N\x8c\x06degree\x94K\x03\x8c\x0blower_bound\x94K\x03\x8c\x07witness\x94(\x8c\x01a\x94\x91\x94\x8c\x05"
    b"proof\x94h\x08ub."
)
SECOND_PICKLE = (
    b"\x80\x04\x95p\x00\x00\x00\x00\x00\x00\x00\x8c\x08mdst.api\x94\x8c\x06Result\x94\x93\x94)\x81\x94}\x94(\x8c\x04"
    b"tree\x94N\x8c\x06degree\x94K\x03\x8c\x0blower_bound\x94K\x03\x8c\x07witness\x94(\x8c\x01a\x94\x91\x94\x8c\x05"
    b"proof\x94h\x08\x8c\x07weights\x94}\x94\x8c\x01a\x94K\x01sub."
)


@dataclass(frozen=True)
class Required(mdst.Result, ABC):
    extra: object
    more: int = 0


@dataclass(frozen=True)
class Optional(mdst.Result):
    extra: object = None


class ByHand(mdst.Result):
    def __init__(self, *fields):
        super().__init__(*fields)


@pytest.mark.parametrize(("data", "weights"), [(FIRST_PICKLE, {}), (SECOND_PICKLE, WEIGHTS)])
def test_a_released_pickle_is_a_whole_result(data, weights):
    loaded, expected = pickle.loads(data), mdst.Result(None, *FIVE[1:], weights)
    assert (loaded, repr(loaded), hash(loaded)) == (expected, repr(expected), hash(expected))
    assert pickle.loads(pickle.dumps(loaded)) == replace(loaded) == copy.copy(loaded) == expected


@pytest.mark.parametrize(
    ("kind", "arguments", "keywords", "weights", "extra"),
    [
        (Required, (1.5,), {}, {}, 1.5),
        (Required, (), {"extra": 1.5}, {}, 1.5),
        (Required, (WEIGHTS,), {}, {}, WEIGHTS),
        (Required, (WEIGHTS, 7), {}, {}, WEIGHTS),
        (Required, (1.5,), {"weights": WEIGHTS}, WEIGHTS, 1.5),
        (Optional, (), {}, {}, None),
        (Optional, ("note",), {}, {}, "note"),
        (Optional, ({"runs": 3},), {}, {}, {"runs": 3}),
        (Optional, (WEIGHTS,), {}, WEIGHTS, None),
        (Optional, (WEIGHTS, "note"), {}, WEIGHTS, "note"),
        (Optional, (WEIGHTS,), {"extra": "note"}, WEIGHTS, "note"),
    ],
)
def test_a_dataclass_extends_it_in_either_releases_order(kind, arguments, keywords, weights, extra):
    result = kind(*FIVE, *arguments, **keywords)
    assert (result.weights, result.extra, result.optimal) == (weights, extra, True)
    assert replace(result) == result


def test_the_weights_are_still_its_sixth_field():
    assert ByHand(*FIVE, WEIGHTS).weights == WEIGHTS and ByHand(*FIVE).weights == {}
    result = mdst.Result(*FIVE, WEIGHTS)
    assert astuple(result)[5] == WEIGHTS
    assert list(inspect.signature(mdst.Result).parameters)[5] == mdst.Result.__match_args__[5] == "weights"
    with pytest.raises(FrozenInstanceError):
        result.weights = {}
