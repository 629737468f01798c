from itertools import pairwise

import pytest
from playwright.sync_api import expect

from tests.browser.driving import (
    PLAYER,
    ask,
    choose,
    expect_no_scrolling,
    idle,
    place_of,
    press,
    seen,
    send_file,
    settle,
    tree_shown,
    type_pick,
)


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


def links(text):
    return {frozenset(pair) for pair in text.split()}


def edge_list(page):
    return page.get_by_label("Edge list")


def drag(page, start, end, drop=True):
    page.mouse.move(*start)
    page.mouse.down()
    page.mouse.move(*end, steps=2)
    if drop:
        page.mouse.up()


def swipe(page, *strokes):
    """Each stroke is one finger's start and end."""
    touch = page.context.new_cdp_session(page)
    for step in range(5):
        points = [{"x": a[0] + (b[0] - a[0]) * step / 4, "y": a[1] + (b[1] - a[1]) * step / 4} for a, b in strokes]
        touch.send("Input.dispatchTouchEvent", {"type": "touchMove" if step else "touchStart", "touchPoints": points})
        settle(page)
    touch.send("Input.dispatchTouchEvent", {"type": "touchEnd", "touchPoints": []})
    touch.detach()


def is_painted(page, point):
    settle(page)
    return page.locator(".mdst-surface canvas").evaluate(
        """(canvas, [x, y]) => {
          const { left, top } = canvas.getBoundingClientRect();
          return canvas.getContext("2d").getImageData(x - left, y - top, 1, 1).data[2] > 0;
        }""",
        point,
    )


def test_ten_vertices_15_edges_and_a_tree_take_17_actions(editor):
    page = editor
    at = {name: (400 + 120 * (i // 2), 300 + 200 * (i % 2)) for i, name in enumerate("ABCDEFGHIJ")}
    page.mouse.click(*at["A"])
    for count, (a, b) in enumerate(pairwise(at), 1):
        says(page, f"· {count} vert")
        drag(page, at[a], at[b])
    says(page, "10 vertices")
    for a, b in ["AC", "CE", "EG", "GI", "BD", "DF"]:
        drag(page, at[a], at[b])
    push(page, "Complete tree")
    says(page, "10 vertices, 15 edges")
    says(page, "The starting tree is complete")
    assert place_of(page, "J") == pytest.approx(at["J"], abs=1.5)


def test_a_drag_on_the_empty_board_draws_and_a_sketch_beyond_its_box_opens_in_sight(editor):
    page = editor
    expect(page.get_by_role("button", name="Complete tree")).to_be_hidden()
    drag(page, (400, 300), (600, 400))
    says(page, "2 vertices, 1 edge")
    assert not any(shape["degreeShown"] for shape in seen(page)["shapes"])
    push(page, "Move")
    for _ in range(2):
        drag(page, (900, 600), (300, 200))  # pans
    push(page, "Draw")
    drag(page, (700, 500), (900, 600))
    says(page, "4 vertices, 2 edges")
    idle(page)
    page.reload()
    says(page, "4 vertices, 2 edges")
    stage = page.locator(".mdst-stage").bounding_box()
    assert all(0 < one["x"] < stage["width"] and 0 < one["y"] < stage["height"] for one in seen(page)["shapes"])


def test_an_edge_that_is_dropped_just_as_an_answer_arrives_is_kept(editor):
    editor.mouse.click(400, 300)
    says(editor, "· 1 vertex")
    editor.locator(PLAYER).evaluate(
        """({ player }) => document.addEventListener(
          "pointerup", () => player.load(player.cursor.replay, player.view), { capture: true, once: true })"""
    )
    drag(editor, (400, 300), (600, 400))
    says(editor, "2 vertices, 1 edge")


def test_the_preview_the_keys_and_the_edge_list(editor):
    page, box = editor, edge_list(editor)
    box.press_sequentially("A B\nB-C *\n")
    says(page, "3 vertices, 2 edges")
    expect(box).to_have_value("A B\nB-C *\n")
    a, b, c = (place_of(page, name) for name in "ABC")
    middle = (a[0] + c[0]) / 2, (a[1] + c[1]) / 2
    drag(page, a, c, drop=False)
    assert is_painted(page, middle)
    page.keyboard.press("Escape")
    assert not is_painted(page, middle)
    page.mouse.up()
    push(page, "Choose tree")
    drag(page, a, b)
    expect(box).to_have_value("A B *\nB C *\n")
    push(page, "Draw")
    drag(page, a, c)
    expect(box).to_have_value("A B *\nA C\nB C *\n")
    page.mouse.click(*middle)
    page.keyboard.press("Delete")
    says(page, "3 vertices, 2 edges")
    page.mouse.click(*b)
    for key, news in [
        ("Escape", "Drag from a vertex"),
        ("Delete", "Nothing is selected"),
        ("Control+z", "3 edges"),
        ("Meta+Shift+z", "2 edges"),
        ("Meta+z", "3 edges"),
        ("Control+y", "2 edges"),
    ]:
        page.keyboard.press(key)
        says(page, news)
    box.press("Control+End")
    box.press_sequentially("C D f")
    expect(page.get_by_text("Line 3 (C D f): Write two names")).to_be_visible()
    page.mouse.click(*a)
    page.keyboard.press("Backspace")
    expect(box).to_have_value("B C *\nC D f\n")
    box.fill("B C\nC D")
    push(page, "Run")  # before the pause after which the list is sent
    watched(page)
    assert ask(page, "player.cursor.replay.names") == ["B", "C", "D"]


@pytest.mark.parametrize(("width", "height"), [(390, 844), (820, 1180)])
def test_by_touch(visit, app, width, height):
    page = visit("about:blank", has_touch=True, is_mobile=True)
    page.set_viewport_size({"width": width, "height": height})
    page.goto(f"{app}/editor")
    says(page, "add the first vertex")
    idle(page)
    for part in [page.locator(".mdst-stage"), *page.locator(".mdst-tools button").all()]:
        expect(part).to_be_in_viewport(ratio=0.99)
    stage = page.locator(".mdst-stage").bounding_box()
    assert stage["height"] > 0.45 * height

    def spot(across, down):
        return stage["x"] + across * stage["width"], stage["y"] + down * stage["height"]

    a, b, c = spot(0.25, 0.2), spot(0.25, 0.7), spot(0.75, 0.7)
    page.touchscreen.tap(*a)
    says(page, "1 vertex")
    swipe(page, (a, b))
    says(page, "2 vertices, 1 edge")
    page.get_by_role("button", name="Choose tree").tap()
    page.touchscreen.tap(a[0] + 14, (a[1] + b[1]) / 2)  # too far off for a mouse
    expect(edge_list(page)).to_have_value("A B *\n")
    page.get_by_role("button", name="Move", exact=True).tap()
    swipe(page, (b, c))
    says(page, "Moved B")
    assert place_of(page, "B") == pytest.approx(c, abs=1.5)

    page.set_viewport_size({"width": width, "height": 700})  # so that there is something to scroll
    settle(page)
    stage = page.locator(".mdst-stage").bounding_box()
    cameras = ask(page, "player.stage.view.cameras")
    swipe(page, (spot(0.05, 0.6), spot(0.05, 0.5)))
    page.wait_for_function("(y) => document.querySelector('.mdst-stage').getBoundingClientRect().y < y", arg=stage["y"])
    assert ask(page, "player.stage.view.cameras") == cameras
    stage = page.locator(".mdst-stage").bounding_box()
    swipe(page, (spot(0.45, 0.6), spot(0.2, 0.6)), (spot(0.55, 0.6), spot(0.8, 0.6)))
    page.wait_for_timeout(100)  # vis-network takes a touch within 50 ms for part of the pinch
    zoomed = ask(page, "player.stage.surface.camera")
    swipe(page, (spot(0.05, 0.9), spot(0.05, 0.6)))
    assert zoomed["scale"] > 1.2 and ask(page, "player.stage.surface.camera.y") > zoomed["y"]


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
    expect_no_scrolling(page)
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
        "(labels) => labels.forEach((label) => document.querySelector(`button[aria-label='${label}']`).click())",
        ["Add vertex", "Add vertex", "Add vertex", "Undo", "Undo"],
    )
    says(page, "3 vertices")
    page.keyboard.down("Shift")
    drag(page, (500, 400), (450, 500))
    page.keyboard.up("Shift")
    says(page, "Moved A")
    assert place_of(page, "A") == pytest.approx((450, 500), abs=8)
    push(page, "Undo")
    says(page, "Undone")
    assert place_of(page, "A") == pytest.approx((500, 400), abs=1.5)
    push(page, "Delete")
    page.mouse.click(700, 400)
    says(page, "2 vertices")
    assert ask(page, "player.cursor.replay.names") == ["A", "C"]


def test_by_keyboard(editor):
    page, name = editor, "<b>x_1</b> a-b"

    def hit(label):
        page.get_by_role("button", name=label, exact=True).press("Enter")

    hit("Add vertex")
    hit("Add vertex")
    says(page, "2 vertices")
    for vertex in "ABA":
        type_pick(page, vertex)
    hit("Right")
    page.get_by_placeholder("New name").fill(name)
    page.keyboard.press("Enter")
    says(page, f"Renamed it to {name}")
    assert ask(page, "player.cursor.replay.positions.slice(0, 2)") == [340, 185]
    hit("Delete")
    type_pick(page, f"{name}-B")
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
    page.get_by_label("Depth", exact=True).fill("400")
    push(page, "Put it on the board")
    expect(page.get_by_role("alert")).to_contain_text("too large to edit: about 1,600 edges")
    push(page, "Run it without editing")
    expect(page.locator(".st-key-headline").get_by_text("1,203 vertices")).to_be_visible()
    watched(page)
    assert ask(page, "player.cursor.replay.vertices") == 1203
