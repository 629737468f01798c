"""What `mdst.solve` returns, in a form that the pickles and subclasses of every release fit.

The first release had five fields, and the second put `weights` after them. So a sixth positional argument is a
subclass's own field in one program, and the weights in another.
"""

from __future__ import annotations

from abc import ABCMeta
from collections.abc import Hashable, Mapping
from dataclasses import dataclass, field, fields
from functools import partial
from inspect import Parameter, Signature, signature
from numbers import Integral
from typing import Any

import networkx as nx

_FIRST_FIELDS = 5


class _EitherOrder(ABCMeta):  # not `type`, which would clash with a subclass's abstract bases
    """Makes positional weights a keyword. A subclass's generated `__init__` never calls ours, so that cannot."""

    def __call__(cls, *arguments: Any, **keywords: Any) -> Any:
        if "weights" not in keywords and _sixth_is_weights(cls, arguments, keywords):
            keywords["weights"] = arguments[_FIRST_FIELDS]
            arguments = arguments[:_FIRST_FIELDS] + arguments[_FIRST_FIELDS + 1 :]
        return super().__call__(*arguments, **keywords)

    @property
    def __signature__(cls: Any) -> Signature:
        """Or help() would show that of `__call__`."""
        return signature(partial(cls.__init__, None))


def _sixth_is_weights(cls: Any, arguments: tuple[Any, ...], keywords: dict[str, Any]) -> bool:
    if len(arguments) <= _FIRST_FIELDS:
        return False
    call = signature(cls.__init__)
    if "weights" not in call.parameters or call.parameters["weights"].kind != Parameter.KEYWORD_ONLY:
        return False  # the class has placed them itself
    try:
        call.bind(None, *arguments[:_FIRST_FIELDS], *arguments[_FIRST_FIELDS + 1 :], **keywords)
    except TypeError:
        return False
    try:
        call.bind(None, *arguments, **keywords)
    except TypeError:
        return True
    if list(call.parameters.values())[1 + _FIRST_FIELDS].default is Parameter.empty:
        return False  # a required field could not follow the weights
    tree, sixth = arguments[0], arguments[_FIRST_FIELDS]  # both readings fit, so the value decides
    return isinstance(sixth, Mapping) and all(v in tree and isinstance(w, Integral) for v, w in sixth.items())


@dataclass(frozen=True)
class Result(metaclass=_EitherOrder):
    """A spanning tree and the proof of how good it is."""

    __match_args__ = ("tree", "degree", "lower_bound", "witness", "proof", "weights")

    tree: nx.Graph
    degree: int
    lower_bound: int
    witness: frozenset[Hashable]
    proof: str  # of the lower bound: "witness", "trivial" or, from the exact method, "solver"
    # By vertex, if they prove the bound. Only a keyword lets a subclass add a required field.
    weights: dict[Hashable, int] = field(default_factory=dict, hash=False, kw_only=True)

    def __init__(
        self,
        tree: nx.Graph,
        degree: int,
        lower_bound: int,
        witness: frozenset[Hashable],
        proof: str,
        weights: dict[Hashable, int] | None = None,
    ) -> None:
        values = tree, degree, lower_bound, witness, proof, {} if weights is None else weights
        for each, value in zip(fields(Result), values, strict=True):
            object.__setattr__(self, each.name, value)

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update({"weights": {}} | state)

    @property
    def optimal(self) -> bool:
        return self.degree == self.lower_bound
