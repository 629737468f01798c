"""Every click and option counts once and in order, however fast they come."""

from playwright.sync_api import expect

from mdst.samples import samples
from tests.browser.driving import PLAYER, ask, choose, idle, new_replay, open_options
from tests.browser.test_kept import go, vertices

HOLD = """const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (bytes) {
  if (window.held) held.push(() => send.call(this, bytes));
  else send.call(this, bytes);
}"""
RELEASE = "const all = held; window.held = null; all.forEach((send) => send())"


def test_thirty_quick_presses_count_thirty_times(visit, app):
    page = visit(f"{app}/practice")
    box = page.get_by_role("button", name="New fresh graph").bounding_box()
    idle(page)
    for press in range(30):
        page.mouse.click(box["x"] + 20, box["y"] + 10)
        page.wait_for_timeout(press % 3 * 60)
    idle(page)
    expect(page.get_by_label("Seed", exact=True)).to_have_value("30")


def test_options_clicks_and_a_link_that_arrive_together_keep_their_order(visit, app):
    page = visit("about:blank")
    page.add_init_script(HOLD)
    page.goto(f"{app}/editor")
    vertices(page, 0)
    page.evaluate("window.held = []")
    choose(page, "Sample", "One swap")
    page.get_by_role("button", name="Put it on the board").click()
    page.get_by_role("button", name="Add vertex").click()
    choose(page, "Sample", "Karate")
    go(page, "Watch")
    page.evaluate(f"() => {{ {RELEASE} }}")
    expect(page.locator(".st-key-headline")).to_be_visible()
    idle(page)
    go(page, "Editor")
    expect(page.get_by_role("combobox", name="Sample")).to_have_value("Karate club")
    vertices(page, samples()["one-swap"].graph.n + 1)


def test_k_can_be_set_and_cleared(page):
    open_options(page)
    whole = ask(page, "player.cursor.replay.id")
    for text in ("5", ""):
        with new_replay(page):
            page.get_by_label("k", exact=True).fill(text)
            page.keyboard.press("Enter")
    assert ask(page, "player.cursor.replay.id") == whole
    with new_replay(page):
        choose(page, "Sample", "One swap")
    expect(page.get_by_label("k", exact=True)).to_have_value("4")


def test_without_streamlits_test_ids_the_page_still_works(visit, app):
    page = visit("about:blank")
    page.add_init_script("""const set = Element.prototype.setAttribute;
      Element.prototype.setAttribute = function (name, value) {
        set.call(this, name, name === "data-testid" && value.startsWith("st") ? `new-${value}` : value);
      }""")
    page.goto(f"{app}/editor")
    page.get_by_role("button", name="Put it on the board").click()
    page.get_by_role("button", name="Run", exact=True).click()
    expect(page.locator(PLAYER)).to_have_attribute("data-steps", "47")
