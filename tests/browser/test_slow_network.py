from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.driving import PLAYER, choose, idle


def test_going_back_to_a_graph_while_answers_are_on_their_way_keeps_the_connection(visit, app):
    """The browser says which messages it has cached, and must not have dropped them when the answer comes."""
    page, held, holding, sockets = visit("about:blank"), [], False, []

    def relay(socket):
        sockets.append(socket)
        socket.connect_to_server().on_message(lambda message: held.append(message) if holding else socket.send(message))

    def runs_finished():
        return sum(ForwardMsg.FromString(message).WhichOneof("type") == "script_finished" for message in held)

    page.route_web_socket("**/_stcore/stream", relay)
    page.goto(app)
    expect(page.locator(PLAYER)).to_have_attribute("data-degree", "6")
    idle(page)
    holding = True
    for sample in ("One swap", "A dead end", "Both ends are full", "A sequence of two swaps", "Three layers"):
        before = runs_finished()
        choose(page, "Sample", sample)
        while runs_finished() == before:
            page.wait_for_timeout(50)
    holding = False
    for message in held:
        sockets[0].send(message)
    choose(page, "Starting tree", "Depth-first")
    expect(page.locator(".mdst-narration")).to_contain_text("depth-first")
