"""Formulas, and the way from a symbol or a lemma's number to its definition."""

import re
from xml.etree import ElementTree

import pytest

from mdst.teaching.lesson.formula import mathml
from mdst.teaching.lesson.markup import html
from mdst.teaching.lesson.terms import MEANINGS, lookup_in


def tapped(text, key):
    numbers = re.findall(r'data-term="(\d+)"', html(text, lookup=lookup_in(key)))
    return [list(MEANINGS)[int(number)] for number in numbers]


def parts(formula, tag):
    found = ElementTree.fromstring(mathml(formula)).iter(tag)
    return [["".join(child.itertext()) for child in element] for element in found]


def test_a_formula_has_its_fractions_scripts_and_labels():
    formula = "d_(k−1) < {{576·log n}/{ε^2}}[the rest] + m/2"
    assert parts(formula, "mfrac") == [["576·logn", "ε2"]]
    assert parts(formula, "msub") == [["d", "k−1"]]
    assert parts(formula, "msup") == [["ε", "2"]]
    assert parts(formula, "munder") == [["576·lognε2", "the rest"]]
    assert parts(formula, "math") == [["dk−1"], ["<576·lognε2the rest+m/2"]]


@pytest.mark.parametrize("formula", ["{a}/{b", "a)", "(a}", "a^"])
def test_a_broken_formula_is_refused(formula):
    with pytest.raises(ValueError, match="formula"):
        mathml(formula)


def test_symbols_and_lemmas_lead_to_their_definitions():
    text = "Lemmas 11 and 12, d_(k−1), d_k again, it's Δ* $$|N_k| ≤ c^k$$"
    assert tapped(text, "theorem") == ["Lemma 11", "Lemma 12", "d_k", "Δ*", "|N_i|", "c", "k"]


def test_a_symbol_leads_nowhere_before_its_chapter():
    assert tapped("φ, by Corollary 5", "map") == ["Corollary 5"]


def test_a_tap_leaves_the_base_of_a_logarithm_in_place():
    assert "log<sub>1+ε</sub>" in html("log_(1+ε) n", lookup=lookup_in("theorem"))
