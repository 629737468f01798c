"""What a lecturer uses: links, full screen, a clicker, and things to take away."""

from xml.etree import ElementTree

from playwright.sync_api import expect

from tests.browser.driving import PLAYER, ask, idle, press, running_app, send_file, settle, step_of, upload
from tests.saved.test_link import GRAPH_LINK


def share(page):
    """Open "Share and export", unless it is open."""
    control = page.get_by_role("button", name="Share and export")
    if control.get_attribute("aria-expanded") != "true":
        control.click()
    expect(page.get_by_text("Embed the player")).to_be_attached()
    idle(page)


def downloaded(page, label):
    share(page)
    with page.expect_download() as download:
        page.get_by_role("button", name=label, exact=True).click()
    return download.value.path().read_bytes()


def test_a_link_opens_on_a_cold_server(page, visit, tmp_path):
    upload(page, "mine.txt", "a b\na c\na d\na e\nb c\nd e\n")
    press(page, *["ArrowRight"] * 5)
    page.get_by_role("button", name="As a tree").click()
    share(page)
    expect(page.locator(".mdst-link")).to_contain_text("step=5&view=tree")
    page.get_by_role("button", name="Copy", exact=True).click()
    page.get_by_label("Find a vertex by name").press("ControlOrMeta+v")
    query = page.get_by_label("Find a vertex by name").input_value().split("?")[1]
    with running_app(tmp_path) as (address, _):
        other = visit(f"{address}/?{query}")
        expect(other.locator(PLAYER)).to_have_attribute("data-step", "5")
        assert other.locator(".mdst-narration").inner_text() == page.locator(".mdst-narration").inner_text()
        expect(other.locator(PLAYER)).to_have_attribute("data-view", "tree")
        expect(other.locator(".mdst-column b").first).to_be_attached()


def test_a_damaged_link_gets_a_message_and_the_first_sample(visit, app):
    page = visit(f"{app}/?{GRAPH_LINK[:-9]}")
    expect(page.get_by_test_id("stAlert")).to_contain_text("This link is damaged")
    expect(page.locator(PLAYER)).to_be_visible()


def test_full_screen_has_large_type_and_follows_a_clicker(page):
    page.get_by_role("combobox").first.focus()
    page.keyboard.press("PageDown")
    assert step_of(page) == 1
    press(page, "f")
    page.wait_for_function("document.fullscreenElement")
    assert ask(page, "parseFloat(getComputedStyle(player.root).fontSize)") >= 19
    for key in ("PageDown", "PageDown", "PageUp"):
        page.keyboard.press(key)
    assert step_of(page) == 2
    expect(page.locator("[aria-live=polite].mdst-narration")).to_contain_text("Mark the vertices")


def test_swaps_animate_unless_motion_is_reduced(page):
    for setting, moves in (("no-preference", True), ("reduce", False)):
        page.emulate_media(reduced_motion=setting)
        ask(page, "player.transport.jumpTo(player.cursor.replay.frames.findIndex((f) => f.kind === 'Swapped') - 1)")
        settle(page)
        first = ask(page, "(player.transport.step(1), player.stage.canvas().toDataURL())")
        still = ask(page, "(player.transport.jumpTo(player.cursor.step), player.stage.canvas().toDataURL())")
        assert (first != still) == moves


def test_downloads_show_this_step_and_the_run_opens_again(page):
    press(page, "End")
    last = step_of(page)
    share(page)
    expect(page.get_by_text(f"Link to step {last}")).to_be_visible()
    idle(page)
    assert "Δ = 3: optimal" in "".join(ElementTree.fromstring(downloaded(page, "SVG")).itertext())
    assert b"optimal" in downloaded(page, "TikZ")
    assert downloaded(page, "PNG").startswith(b"\x89PNG")
    assert b"mdst-player" in downloaded(page, "Offline HTML")
    saved, steps = downloaded(page, "Run file"), page.locator(PLAYER).get_attribute("data-steps")
    upload(page, "other.txt", "a b\n")
    upload(page, "run.json", saved)
    expect(page.locator(PLAYER)).to_have_attribute("data-steps", steps)
    send_file(page, "cut.json", saved[:-50])
    expect(page.get_by_test_id("stAlert")).to_contain_text("damaged")
