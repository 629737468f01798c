"""A formula's markup as MathML. In any text of the lesson, $$…$$ displays one on a line of its own.

    $$Δ* ≥ {groups − 1}/{|W|}$$         {a}/{b} is a fraction, and braces alone only group
    $$d_(k−1) ≤ 2·d_k$$                 subscripts as in the narration
    $$O(m·log^2 n) + c^(k−1)$$          powers likewise
    $${k·b}[components] − "a few"$$     {…}[words] puts a label below, and quotes keep the spaces between words

One letter is a symbol, and several are a word. In a narrow window the line may break before a relation.
"""

from __future__ import annotations

import re
from collections.abc import Callable
from html import escape

_TOKEN = re.compile(r'"[^"]*"|\[[^]]*\]|\|[^|]+\||\d+(?:[.,]\d+)*|[A-Za-z]{2,}|[^\W\d_]\*?|\S')
_RELATIONS = set("=≈<>≤≥⇒")
_CLOSING = {"{": "}", "(": ")"}


def mathml(formula: str, tap: Callable[[str], str] = lambda _: "") -> str:
    """`tap` gives the attributes that lead from a symbol, such as d_k, to its definition."""
    pieces = [""]
    for item in _Reader(formula, tap).items():
        if re.sub("<[^>]*>", "", item) in map(escape, _RELATIONS):
            pieces.append("")
        pieces[-1] += item
    maths = "".join(f'<math displaystyle="true"><mrow>{piece}</mrow></math>' for piece in pieces if piece)
    return f'<span class="mdst-formula">{maths}</span>'


class _Reader:
    def __init__(self, formula: str, tap: Callable[[str], str]) -> None:
        self._formula, self._tap = formula, tap
        self._tokens: list[str] = _TOKEN.findall(formula)
        self._at = 0

    def items(self, until: str = "") -> list[str]:
        found = []
        while not self._takes(until):
            item = self._scripted()
            if self._tokens[self._at - 1] == "}" and self._takes("/"):
                item = f"<mfrac>{item}{self._scripted()}</mfrac>"
            if self._next().startswith("["):
                label = f'<mtext class="mdst-gloss">{escape(self._take()[1:-1])}</mtext>'
                item = f"<munder>{item}{label}</munder>"
            found.append(item)
        return found

    def _scripted(self) -> str:
        start, item = self._at, self._atom()
        if self._takes("_"):
            item = f"<msub>{item}{self._script(tapping=False)}</msub>"
        if attributes := self._tap("".join(self._tokens[start : self._at])):
            item = f"<mrow{attributes}>{item}</mrow>"
        if self._takes("^"):
            item = f"<msup>{item}{self._script(tapping=True)}</msup>"
        return f'<mrow>{item}<mspace width="0.17em"/></mrow>' if self._tokens[start] == "log" else item

    def _script(self, tapping: bool) -> str:
        tap = self._tap
        self._tap = tap if tapping else lambda _: ""
        if self._takes("("):
            script = f"<mrow>{''.join(self.items(')'))}</mrow>"
        else:
            script = f"<mrow{self._tap(self._next())}>{self._atom()}</mrow>"
        self._tap = tap
        return script

    def _atom(self) -> str:
        token = self._take()
        if token in _CLOSING:
            inside = "".join(self.items(_CLOSING[token]))
            return f"<mrow>{inside if token == '{' else _fenced('(', inside, ')')}</mrow>"
        if token in ")}":
            raise ValueError(f"{token} closes nothing in the formula {self._formula}")
        if token[0] == "|" and len(token) > 1:
            inside = "".join(_Reader(token[1:-1], lambda _: "").items())
            return f"<mrow>{_fenced('|', inside, '|')}</mrow>"
        if token[0].isdigit():
            return f"<mn>{token}</mn>"
        if token[0] == '"' or (len(token) > 1 and token.isalpha()):
            return "<mtext>{}</mtext>".format(escape(token.strip('"')).replace(" ", "\u00a0"))
        if token[0].isalpha():
            return f'<mi mathvariant="normal">{token}</mi>'
        space = "0.3em" if token in _RELATIONS else "0.08em" if token in "·/," else "0.22em"
        return f'<mo lspace="{space}" rspace="{space}" stretchy="false">{escape(token)}</mo>'

    def _next(self) -> str:
        return self._tokens[self._at] if self._at < len(self._tokens) else ""

    def _takes(self, token: str) -> bool:
        found = self._next() == token
        self._at += found
        return found

    def _take(self) -> str:
        if not (token := self._next()):
            raise ValueError(f"the formula {self._formula} ends too soon")
        self._at += 1
        return token


def _fenced(left: str, inside: str, right: str) -> str:
    fence = f'<mo lspace="0" rspace="0" stretchy="{str("<mfrac>" in inside).lower()}">{{}}</mo>'
    return fence.format(left) + inside + fence.format(right)
