"""The pseudocode that the player shows, in our words. A step names its line as "procedure.line"."""

from __future__ import annotations

from typing import NamedTuple


class Procedure(NamedTuple):
    title: str
    lines: dict[str, str]


CUT_SHORT = "turns.cut"
PSEUDOCODE = {
    "practical": Procedure(
        "Practical schedule (ours, not the paper's)",
        {
            "start": "T ← a spanning tree;  s ← ⌊(Δ − 2) / 2⌋",
            "loop": "while Δ is above the proved bound:",
            "choose": "  k ← Δ − s;  AugSeqDegRed(k)",
            "bound": "  if stuck, try the layers as a witness",
            "halve": "  if Δ ≥ k still, halve s",
            "stop": "  if s was 0 and T is unchanged, stop",
            "finish": "if a gap remains, run Fürer–Raghavachari",
        },
    ),
    "single": Procedure(
        "One run at a chosen k",
        {
            "start": "T ← a spanning tree",
            "choose": "AugSeqDegRed(k)",
            "bound": "try the layers, or the busiest, as a witness",
        },
    ),
    "paper": Procedure(
        "ImprovedMDST (the paper's schedule)",
        {
            "start": "T ← a spanning tree;  ε ← Theorem 1's ε ÷ 8",
            "large": "large-step phase, while Δ is huge",
            "small": "small-step phase, while Δ is large",
            "bound": "return T (we add a witness, if there is one)",
        },
    ),
    "large": Procedure(
        "ImprovedMDST: large-step phase",
        {
            "while": "while Δ ≥ 10·log²n / ε³:",
            "sweep": "  for k from (1 − 2ε)Δ + 1 up, while d_k > 0:",
            "test": "    if d_(k−1) ≤ 2·d_k:",
            "run": "      AugSeqDegRed(k)",
            "progress": "      if d_k fell too little, return T",
        },
    ),
    "small": Procedure(
        "ImprovedMDST: small-step phase",
        {
            "while": "while Δ ≥ 9·log n / ε²:",
            "same": "  while Δ has not changed:",
            "pick": "    k ← the i with the largest cⁱ·|N_i|,",
            "window": "        among Δ + 1 − log n ≤ i ≤ Δ",
            "run": "    AugSeqDegRed(k)",
            "progress": "    if d_k fell too little, return T",
        },
    ),
    "furer-raghavachari": Procedure(
        "Fürer–Raghavachari",
        {
            "start": "T ← a spanning tree",
            "repeat": "repeat, one pass at a time, with k ← Δ:",
            "mark": "  mark degree k − 1; split T there and at S_k",
            "found": "  for each edge between two components:",
            "swap": "    if its cycle meets S_k: swap; next pass",
            "unmark": "    else unmark the cycle's vertices; merge",
            "bound": "until a pass fails; its marks and S_k are a witness",
        },
    ),
    "turns": Procedure(
        "On a large graph (ours, not the paper's)",
        {
            "repeat": "repeat, with a larger allowance each time:",
            "schedule": "  run the practical schedule,",
            "cut": "      cutting short a k that uses up its allowance",
            "sweep": "  if a gap remains, run a few sweeps",
            "until": "until Δ is within 1 of the proved bound",
        },
    ),
    "sweep": Procedure(
        "Sweeps (ours, after Fürer–Raghavachari)",
        {
            "start": "repeat a few times, with k ← Δ:",
            "mark": "  mark degree k − 1; split T there and at S_k",
            "found": "  for each edge between two components:",
            "swap": "    if its cycle meets S_k: swap, given room,",
            "repeat": "        and go on with the same marks",
            "unmark": "    else unmark the cycle's vertices; merge",
            "bound": "  if little changed, try the marks as a witness",
        },
    ),
    "exact": Procedure(
        "The last gap (ours, not the paper's)",
        {
            "start": "is there a tree of degree Δ − 1?",
            "blocks": "if that is a path: three dead ends say no",
            "turns": "for a while, take turns:",
            "rotate": "  rotate: add an edge where there is room",
            "reached": "  if no degree is Δ any more: yes",
            "weights": "  if weights make every tree too dear: no",
            "ask": "if it is still open, ask HiGHS",
        },
    ),
    "highs": Procedure(
        "An exact solver (not the paper's)",
        {
            "ask": "ask HiGHS for a tree of degree Δ − 1",
            "found": "if there is one, take it: it meets the bound",
            "impossible": "if there is none, T is optimal",
            "unknown": "with no answer in time, it stays unknown",
        },
    ),
    "reduce": Procedure(
        "AugSeqDegRed(k)",
        {
            "mark": "mark the vertices of degree k − 1",
            "repeat": "repeat, one round at a time:",
            "layering": "  B_0 … B_h ← Layering;  clear all tags",
            "candidate": "  for each candidate edge (u, v):",
            "search": "    p ← AugDFS(h + 1, (u, v))",
            "modify": "    if p was found, modify T by p",
            "until": "until Layering fails, or S_k is empty",
        },
    ),
    "layering": Procedure(
        "Layering († marks our change)",
        {
            "first": "B_0 ← S_k;  h ← 0",
            "loop": "repeat while h is below its limit:",
            "components": "  split T into components without B_0 … B_h",
            "found": "  if an edge joins two, ends unmarked: return",
            "next": "  B_(h+1) ← marked vertices with an edge to an",
            "next2": "      unmarked vertex of another component",
            "empty": "  if B_(h+1) is empty, fail †;  else h ← h + 1",
        },
    ),
    "search": Procedure(
        "AugDFS(i, (u, v)) († marks our change)",
        {
            "vertex": "for each untagged w of B_(i−1) on the path u…v:",
            "base": "  if i = 1: return (u, v), as w is still in S_k †",
            "edge": "  for each untagged (w, z), z unmarked and in",
            "edge2": "      another component without B_0 … B_(i−2):",
            "descend": "    p ← AugDFS(i − 1, (w, z));  tag (w, z)",
            "extend": "    if p was found: return p, then (u, v)",
            "tag": "  tag w",
            "fail": "return nothing",
        },
    ),
    "modify": Procedure(
        "Modify T by (w_1, z_1) … (w_ℓ, z_ℓ)",
        {
            "loop": "for i from ℓ down to 1:",
            "swap": "  add (w_i, z_i); drop a cycle edge at w_(i−1)",
            "mark": "mark each vertex whose degree became k − 1",
            "tag": "tag each vertex of B_0 that fell below k †",
            "ours": "(† marks our change)",
        },
    ),
}
