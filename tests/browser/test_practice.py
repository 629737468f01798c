import pytest
from playwright.sync_api import expect

from mdst.teaching.exercises import BuildSequence
from tests.browser.driving import PLAYER, ask, choose, expect_no_scrolling, idle, new_replay, place_of


@pytest.fixture
def page(visit, app):
    page = visit(f"{app}/practice")
    says(page, "Add an edge")
    idle(page)
    return page


def says(page, text):
    expect(page.locator(".mdst-narration")).to_contain_text(text)


def start(page, exercise, opening):
    page.get_by_test_id("stRadio").get_by_text(exercise).click()
    says(page, opening)
    idle(page)


def click(page, *picks):
    """Click a vertex, or the middle of an edge."""
    for pick in picks:
        xs, ys = zip(*(place_of(page, name) for name in pick.split("-")), strict=True)
        with new_replay(page):
            page.mouse.click(sum(xs) / len(xs), sum(ys) / len(ys))


def push(page, label):
    with new_replay(page):
        page.get_by_role("button", name=label, exact=True).click()


def test_lower_delta(page):
    with new_replay(page):
        choose(page, "Graph", "A sequence of two swaps")
    click(page, "D-E", "A-M")
    says(page, "not on the cycle")
    click(page, "A-C")
    push(page, "Compare with the solver")
    says(page, "Not yet: Δ can go down to 3")
    push(page, "Undo")
    says(page, "Now drop an edge")
    click(page, "J-L", "E-J", "D-E", "A-D")
    says(page, "Right: Δ = 3 is optimal")
    says(page, "The solver reaches 3 in 2 swaps")
    expect_no_scrolling(page, ".mdst-narration")


def test_next_layer_survives_a_page_switch(page):
    start(page, "Pick the next layer", "Is there a layer")
    expect_no_scrolling(page, ".mdst-narration")
    click(page, "Cod", "Pig")
    push(page, "Check")
    says(page, "Not yet: Pig is not in B1")
    click(page, "Pig", "Jay")
    push(page, "Check")
    click(page, "Eel")
    page.get_by_role("link", name="Watch").click()
    says(page, "The starting tree")
    page.get_by_role("link", name="Practice").click()
    says(page, "Chosen: Eel")
    idle(page)
    click(page, "Pig")
    push(page, "Check")
    click(page, "Rat-Yak")
    says(page, "Right: Layering stops at h = 2")


def test_sequence_with_hint_and_worked_answer(page):
    start(page, "Build an augmenting sequence", "Relieve")
    click(page, "L-M", "D-E")
    push(page, "Check")
    says(page, "Not yet: each edge must relieve the marked end")
    assert ask(page, "player.cursor.frame.rings.map(([v]) => player.cursor.replay.names[v])") == ["L"]
    push(page, "Hint")
    says(page, "A shortest sequence has length 2")
    push(page, "Worked answer")
    expect(page.locator(PLAYER)).to_have_attribute("data-kind", "SequenceFound")
    expect_no_scrolling(page, ".mdst-narration")
    push(page, "Back to my attempt")
    push(page, "Start again")
    click(page, "N-P", "Q-R")
    push(page, "Check")
    says(page, "Right: a sequence of length 2")
    expect_no_scrolling(page, ".mdst-narration")


def test_prove_it(page):
    start(page, "Prove it", "Prove that")
    click(page, "C")
    push(page, "Check")
    says(page, "Not yet: W proves only Δ* ≥ 4")
    click(page, "A")
    says(page, "Right: Δ* ≥ 6")
    says(page, "11 pieces")
    expect_no_scrolling(page, ".mdst-narration")


def test_a_fresh_graph_by_keyboard(page):
    start(page, "Build an augmenting sequence", "Relieve")
    for _ in range(2):
        with new_replay(page):
            page.get_by_role("button", name="New fresh graph").press("Enter")
    same = BuildSequence.on_fresh(int(page.get_by_role("spinbutton", name="Seed").input_value()))
    page.get_by_placeholder("A or A-B").focus()
    for w, z in same.round.sequence.edges:
        with new_replay(page):
            page.keyboard.type(f"{same.graph.names[z]}-{same.graph.names[w]}\n")
    page.get_by_role("button", name="Check").press("Enter")
    says(page, f"Right: a sequence of length {len(same.round.sequence.edges)}")
