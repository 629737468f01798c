"""Answers that arrive after the user has moved on."""

from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.driving import PLAYER, choose, idle, type_pick


class SlowLine:
    """Holds the server's messages back while `holding`."""

    def __init__(self, page):
        self.page, self.holding, self._held, self._socket = page, False, [], None
        page.route_web_socket("**/_stcore/stream", self._relay)

    def _relay(self, socket):
        self._socket = self._socket or socket  # a second one would mean that the connection was lost
        socket.connect_to_server().on_message(
            lambda sent: self._held.append(sent) if self.holding else socket.send(sent)
        )

    def answer_to(self, action, *arguments):
        action(self.page, *arguments)
        while "script_finished" not in (ForwardMsg.FromString(sent).WhichOneof("type") for sent in self._held):
            self.page.wait_for_timeout(50)
        answer, self._held = self._held, []
        return answer

    def deliver(self, answer):
        for message in answer:
            self._socket.send(message)

    def clear(self, *answers):
        for answer in (*answers, self._held):
            self.deliver(answer)
        self.holding = False


def test_going_back_to_a_graph_while_answers_are_on_their_way_keeps_the_connection(visit, app):
    """The browser says which messages it has cached, and must not have dropped them when the answer comes."""
    page = visit("about:blank")
    line = SlowLine(page)
    page.goto(app)
    expect(page.locator(PLAYER)).to_have_attribute("data-degree", "6")
    idle(page)
    line.holding = True
    samples = "One swap", "A dead end", "Both ends are full", "A sequence of two swaps", "Three layers"
    line.clear(*[line.answer_to(choose, "Sample", sample) for sample in samples])
    choose(page, "Starting tree", "Depth-first")
    expect(page.locator(".mdst-narration")).to_contain_text("depth-first")


def test_a_late_answer_takes_nothing_from_under_the_users_hands(visit, app):
    page = visit("about:blank")
    line, narration, name = SlowLine(page), page.locator(".mdst-narration"), page.get_by_placeholder("New name")
    page.goto(f"{app}/editor")
    page.get_by_label("Edge list").fill("A\nB")
    expect(narration).to_contain_text("2 vertices")
    type_pick(page, "A")
    expect(name).to_be_visible()
    idle(page)
    line.holding = True
    joined, selected = line.answer_to(type_pick, "B"), line.answer_to(type_pick, "A")
    name.fill("Ada")
    line.deliver(joined)
    expect(narration).to_contain_text("Added the edge")
    line.clear(selected)
    expect(narration).to_contain_text("A is selected")
    expect(name).to_be_focused()
    page.keyboard.press("Enter")
    expect(narration).to_contain_text("Renamed it to Ada")
