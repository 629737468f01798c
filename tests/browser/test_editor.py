import pytest
from playwright.sync_api import expect

from tests.browser.driving import PLAYER, ask, choose, idle, place_of, press, send_file, tree_shown


@pytest.fixture
def editor(visit, app):
    page = visit(f"{app}/editor")
    says(page, "add the first vertex")
    idle(page)
    return page


def says(page, text):
    expect(page.locator(".mdst-board .mdst-narration")).to_contain_text(text)


def push(page, *labels):
    for label in labels:
        page.get_by_role("button", name=label, exact=True).click()


def go_to(page, label):
    page.get_by_role("link", name=label).click()
    expect(page.locator(".mdst-board" if label == "Editor" else f"{PLAYER}:not(.mdst-board)")).to_be_visible()
    idle(page)


def watched(page):
    player = page.locator(f"{PLAYER}:not(.mdst-board)")
    expect(player).to_be_visible()
    return player


def fits(page):
    return page.get_by_test_id("stMain").evaluate("(main) => main.scrollHeight <= main.clientHeight")


def links(text):
    return {frozenset(pair) for pair in text.split()}


def test_draw_pick_a_tree_and_run(editor):
    page = editor
    at = {"A": (630, 450), "B": (430, 320), "C": (830, 320), "D": (830, 580), "E": (430, 580)}

    def click_edges(text):
        for a, b in text.split():
            page.mouse.click((at[a][0] + at[b][0]) / 2, (at[a][1] + at[b][1]) / 2)

    for name in "ABCDE" + "ABACADAE" + "BCCDDE":  # with no pause for the server
        page.mouse.click(*at[name])
    says(page, "5 vertices, 7 edges")
    push(page, "Choose tree")
    click_edges("AB AC AD BC")
    says(page, "B–C would close a cycle")
    says(page, "needs 1 more edge")
    for name, point in at.items():
        assert place_of(page, name) == pytest.approx(point, abs=1.5)
    assert fits(page)
    push(page, "Run")
    says(page, "Not run")
    click_edges("AE")
    push(page, "Run")

    player = watched(page)
    expect(player).to_have_attribute("data-degree", "4")
    assert tree_shown(page) == links("AB AC AD AE")
    b, d = place_of(page, "B"), place_of(page, "D")
    assert b[0] < d[0] and b[1] < d[1]
    press(page, "End")
    expect(player).to_have_attribute("data-degree", "2")
    assert len(tree_shown(page)) == 4 and tree_shown(page) < links("AB AC AD AE BC CD DE")


def test_buttons_and_clicks_keep_their_order_and_a_drag_stays(editor):
    page = editor
    page.mouse.click(500, 400)
    page.mouse.click(700, 400)
    page.evaluate(
        "(keys) => keys.forEach((key) => document.querySelector(`.st-key-pick--editor--${key} button`).click())",
        ["add", "add", "add", "undo", "undo", "delete"],
    )
    says(page, "Delete · 3 vertices")
    page.mouse.move(500, 400)
    page.mouse.down()
    page.mouse.move(450, 500, steps=20)
    page.mouse.up()
    says(page, "Moved A")
    assert place_of(page, "A") == pytest.approx((450, 500), abs=8)
    push(page, "Undo")
    says(page, "Undone")
    assert place_of(page, "A") == pytest.approx((500, 400), abs=1.5)
    page.mouse.click(700, 400)
    says(page, "2 vertices")
    assert ask(page, "player.cursor.replay.names") == ["A", "C"]


def test_by_keyboard(editor):
    page, name = editor, "<b>x_1</b> a-b"

    def hit(label):
        page.get_by_role("button", name=label, exact=True).press("Enter")

    def pick(text):
        page.get_by_placeholder("A or A-B").fill(text)
        page.keyboard.press("Enter")

    hit("Add vertex")
    hit("Add vertex")
    says(page, "2 vertices")
    pick("A")
    pick("B")
    pick("A")
    hit("Right")
    page.get_by_placeholder("New name").fill(name)
    page.keyboard.press("Enter")
    says(page, f"Renamed it to {name}")
    assert ask(page, "player.cursor.replay.positions.slice(0, 2)") == [340, 185]
    hit("Delete")
    pick(f"{name}-B")
    says(page, "2 vertices, 0 edges")


def test_the_sketch_and_the_watched_step_survive_page_switches(page):
    press(page, "ArrowRight", "ArrowRight", "ArrowRight")
    before = ask(page, "[player.cursor.replay.id, player.cursor.step]")
    tree = ask(page, "player.cursor.replay.names")
    go_to(page, "Editor")
    choose(page, "Start afresh from", "The Watch page's graph")
    expect(page.get_by_text("Sample", exact=True)).to_be_hidden()
    push(page, "Put it on the board")
    says(page, f"{len(tree)} vertices")
    push(page, "Add vertex")
    says(page, f"{len(tree) + 1} vertices")
    go_to(page, "Watch")
    assert ask(page, "[player.cursor.replay.id, player.cursor.step]") == before and before[1] == 3
    go_to(page, "Editor")
    says(page, f"{len(tree) + 1} vertices")
    push(page, "Undo")
    says(page, f"{len(tree)} vertices")


def test_files_and_a_chain_too_deep_to_edit(editor):
    page = editor
    push(page, "Put it on the board")
    says(page, "The starting tree is complete")
    drawing = "[player.cursor.replay.names, player.cursor.replay.positions, [...player.cursor.tree]]"
    before = ask(page, drawing)
    with page.expect_download() as download:
        push(page, "Download the sketch")
    choose(page, "Start afresh from", "A blank page")
    push(page, "Clear the board")
    says(page, "0 vertices")
    choose(page, "Start afresh from", "A file")
    send_file(page, "sketch.json", download.value.path().read_bytes())
    says(page, "The starting tree is complete")
    assert ask(page, drawing) == before
    send_file(page, "bad.gml", "graph [ node [ ] ]")
    expect(page.get_by_role("alert")).to_contain_text("this node has no id. Your sketch is unchanged.")
    choose(page, "Start afresh from", "A generator")
    choose(page, "Family", "Chain")
    page.get_by_label("Depth", exact=True).fill("60")
    push(page, "Put it on the board")
    expect(page.get_by_role("alert")).to_contain_text("too large to edit: 183 vertices")
    assert ask(page, drawing) == before
    push(page, "Run it without editing")
    expect(page.locator(".st-key-headline").get_by_text("183 vertices")).to_be_visible()
    watched(page)
    assert ask(page, "player.cursor.replay.vertices") == 183
