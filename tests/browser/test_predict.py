from playwright.sync_api import expect

from tests.browser.driving import PLAYER, ask, place_of, press, step_of, type_pick


def click_on(page, *names):
    spots = [place_of(page, name) for name in names]
    page.mouse.click(*(sum(axis) / len(spots) for axis in zip(*spots, strict=True)))


def test_predict_halts_before_a_layer_a_swap_and_a_dead_end(visit, app):
    page = visit(f"{app}/?v=1&sample=dead-end&k=4&step=4")
    player, narration = page.locator(PLAYER), page.locator(".mdst-narration")
    expect(player).to_have_attribute("data-step", "4")
    page.get_by_label("predict").check()
    page.get_by_label("Speed").select_option("16")
    press(page, "Space")
    expect(narration).to_contain_text("Click a vertex of the next layer")
    click_on(page, "D")
    expect(narration).to_contain_text("unmarked. It has room")
    assert step_of(page) == 4
    click_on(page, "L")

    expect(narration).to_contain_text("D–E comes in next, to relieve F")
    lit = ask(page, "player.cursor.frame.path.map((vertex) => player.cursor.replay.names[vertex])")
    assert {lit[0], lit[-1]} == {"D", "E"}
    click_on(page, "A", "J")
    expect(narration).to_contain_text("T would fall apart")
    page.get_by_label("Step size").select_option(label="by line")
    press(page, "ArrowRight")
    expect(player).to_have_attribute("data-kind", "Swapped")
    press(page, "ArrowRight")
    click_on(page, "A", "J")
    expect(narration).to_contain_text("Right, one of 2 answers. Swap 2 of 2")

    ask(page, "player.transport.jumpTo(player.cursor.replay.frames.findIndex((frame) => frame.kind === 'DeadEnd') - 1)")
    press(page, "ArrowRight")
    expect(narration).to_contain_text("about to fail")
    type_pick(page, "A")
    expect(narration).to_contain_text("Right. Dead end")
    assert ask(page, "player.stage.view.chosen") is None
