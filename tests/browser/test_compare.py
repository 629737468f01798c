import pytest
from playwright.sync_api import expect

from mdst.generators import FAMILIES
from tests.browser.driving import PLAYER, choose, expect_no_scrolling, press, running_app, send_file


def row(page, title):
    return page.locator(".st-key-methods").get_by_test_id("stHorizontalBlock").filter(has_text=title)


def as_csv(graph):
    return "source,target\n" + "\n".join(f"{a},{b}" for a, b in graph.named_pairs())


@pytest.fixture
def compare(visit, app):
    page = visit(f"{app}/compare")
    expect(page.locator(".st-key-curves .legend")).to_be_visible()
    return page


def test_opens_on_a_cold_server(visit, tmp_path):
    with running_app(tmp_path) as (address, _):
        page = visit(f"{address}/compare")
        expect(row(page, "Practical schedule")).to_contain_text("Proved optimal")
        expect(row(page, "paper's ImprovedMDST")).to_contain_text("see Exact")
        expect(page.get_by_text("ImprovedMDST has nothing to do here")).to_be_visible()
        expect(page.locator(".st-key-curves .legendtext")).to_have_count(6)
        expect(page.locator(".modebar-btn")).to_have_count(0)
        expect_no_scrolling(page)


def test_a_row_opens_in_the_player_and_the_results_are_kept(compare):
    table = compare.locator(".st-key-methods")
    before = table.text_content()
    row(compare, "paper's ImprovedMDST").get_by_role("button", name="Watch").click()
    expect(compare.locator(PLAYER)).to_be_visible()
    expect(compare.get_by_role("button", name="Lower the thresholds")).to_be_visible()
    press(compare, "End")
    expect(compare.locator(PLAYER)).to_have_attribute("data-degree", "6")
    compare.get_by_role("link", name="Compare").click()
    expect(table).to_have_text(before)


def test_a_large_graph_waits_a_bad_file_loses_nothing_and_a_long_comparison_can_be_cancelled(compare):
    send_file(compare, "*big* <b>.csv", as_csv(FAMILIES["bipartite"].build(600)))
    run = compare.get_by_role("button", name="Run the four methods")
    expect(run).to_be_visible()
    expect(compare.locator(".st-key-methods")).to_have_count(0)
    run.click()
    expect(row(compare, "Practical schedule")).to_contain_text("witness of")
    expect(compare.get_by_text("*big* <b>.csv (600 vertices")).to_be_visible()
    send_file(compare, "broken.graphml", "<graphml><graph><node")
    expect(compare.get_by_test_id("stAlert")).to_contain_text("unchanged")
    expect(row(compare, "Practical schedule")).to_contain_text("witness of")

    send_file(compare, "wheel.csv", as_csv(FAMILIES["wheel"].build(15_000)))
    expect(compare.get_by_text("wheel.csv (15,000 vertices")).to_be_visible()
    run.click()
    expect(compare.get_by_role("progressbar")).to_be_visible()
    compare.get_by_role("button", name="Cancel").click()
    expect(run).to_be_visible()
    expect(compare.get_by_role("progressbar")).to_have_count(0)
    expect(compare.get_by_test_id("stAlert")).to_have_count(0)


def test_the_sliders_move_the_guarantee_and_not_the_run(compare):
    compare.get_by_role("tab", name="What does the theorem promise?").click()
    promised, achieved = (compare.locator("p", has_text=text) for text in ("For the sliders'", "For the graph you"))
    expect(promised).to_contain_text("That says nothing")
    before = achieved.text_content()
    compare.get_by_role("slider").first.press("End")
    expect(promised).to_contain_text("That is a real promise")
    expect(achieved).to_have_text(before)
    expect_no_scrolling(compare)


def test_the_experiment_is_one_visitors_own(compare, visit, app):
    compare.get_by_role("tab", name="Is it near-linear?").click()
    choose(compare, "Edges, up to", "10,000")
    compare.get_by_role("button", name="Run the experiment").click()
    expect(compare.get_by_role("progressbar")).to_be_visible()
    for chart in ("work", "time"):
        expect(compare.locator(f".st-key-{chart} .legendtext")).to_contain_text(
            ["fitted slope", "Slope 1"], timeout=120_000
        )
    expect_no_scrolling(compare)
    other = visit(f"{app}/compare")
    expect(row(other, "Practical schedule")).to_be_visible()
    expect(other.get_by_text("Measured:")).to_have_count(0)
