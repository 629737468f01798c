"""The methods other than the default, as a visitor reaches them."""

from playwright.sync_api import expect

from mdst.samples import samples
from mdst.trace.frames import build_frames
from mdst.trace.recorder import record
from tests.browser.driving import PLAYER, ask, choose, edge_list, new_replay, press, step_of, upload
from tests.solver.graphs import needs_weights, no_witness, stuck_above_a_path


def switch(page, label, option):
    with new_replay(page):
        choose(page, label, option)


def click(page, name):
    with new_replay(page):
        page.get_by_role("button", name=name).click()


def expect_ending(page, degree, words):
    press(page, "End")
    expect(page.locator(PLAYER)).to_have_attribute("data-degree", str(degree))
    expect(page.locator(".mdst-narration")).to_contain_text(words)


def test_the_paper_explains_doing_nothing_and_lowers_its_thresholds(page):
    switch(page, "Method", "ImprovedMDST")
    explanation = page.get_by_text("ImprovedMDST has nothing to do here")
    for words in ("Δ = 6", "n = 22", "Δ ≥ 101,819,036", "Δ ≥ 256,864"):
        expect(explanation).to_contain_text(words)
    expect_ending(page, 6, "within 3 of optimal")

    click(page, "Lower the thresholds")
    expect(page.get_by_role("status").filter(has_text="Theorem 1 no longer applies")).to_be_visible()
    expect(explanation).to_have_count(0)
    expect_ending(page, 3, "Δ = 3: optimal")


def test_the_paper_offers_the_practical_schedule(page):
    switch(page, "Method", "ImprovedMDST")
    click(page, "Use the practical schedule")
    expect(page.get_by_text("ImprovedMDST has nothing to do here")).to_have_count(0)
    expect(page.locator(PLAYER)).to_contain_text("Practical schedule (ours")
    expect_ending(page, 3, "Δ = 3: optimal")


def test_the_choice_of_k_is_charted(page):
    sample = samples()["two-phases"]
    frames = build_frames(record(sample.graph, sample.options))
    step = next(step for step, frame in enumerate(frames) if frame.narration.chart)
    switch(page, "Sample", sample.title)
    press(page, *["ArrowRight"] * step)
    expect(page.locator(".mdst-narration")).to_contain_text("The heaviest degree: k = 5")
    chart = page.locator(".mdst-histogram")
    expect(chart).to_contain_text("cⁱ·|Nᵢ|")
    wanted = frames[step].narration.chart
    assert chart.locator("small").all_text_contents() == [str(x) for x in wanted.x]
    assert chart.locator("b").all_text_contents() == ["" if y is None else f"{y:.1f}" for y in wanted.y]
    press(page, "ArrowRight")
    expect(chart).not_to_contain_text("cⁱ·|Nᵢ|")


def test_settling_exactly_finds_a_better_tree_or_rules_it_out(page):
    offer = page.get_by_role("button", name="Settle it exactly")
    expect(offer).to_have_count(0)
    for build, degree, proof in [(stuck_above_a_path, 2, "no witness is needed"), (no_witness, 3, "dead ends")]:
        upload(page, f"{build.__name__}.txt", edge_list(build()))
        expect_ending(page, 3, "within 1 of optimal")
        last = step_of(page)
        click(page, "Settle it exactly")
        expect(page.locator(PLAYER)).to_have_attribute("data-kind", "SettlingStarted")
        assert step_of(page) == last
        expect_ending(page, degree, f"Δ = {degree}: optimal")
        expect(page.locator(".mdst-narration")).to_contain_text(proof)
        expect(offer).to_have_count(0)

    upload(page, "weights.txt", "".join(f"v{v}\n" for v in needs_weights()) + edge_list(needs_weights()))
    ask(page, 'player.stage.choose("tree")')
    press(page, "ArrowRight", "ArrowRight")
    click(page, "Settle it exactly")
    expect(page.locator(PLAYER)).to_have_attribute("data-step", "2")
    expect(page.locator(PLAYER)).to_have_attribute("data-view", "tree")
    expect_ending(page, 3, "Put weights w on")


def test_the_fork_stops_sequences_but_not_furer_raghavachari(page):
    switch(page, "Sample", samples()["fork"].title)
    expect_ending(page, 4, "within 1 of optimal")
    switch(page, "Method", "Fürer–Raghavachari")
    press(page, "Home", *["ArrowRight"] * 4)
    expect(page.locator(".mdst-narration")).to_contain_text("First C and D must make room")
    expect_ending(page, 3, "Δ = 3: optimal")
