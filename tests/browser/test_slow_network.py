"""Answers that arrive after the user has moved on."""

from playwright.sync_api import expect
from streamlit.proto.ForwardMsg_pb2 import ForwardMsg

from tests.browser.driving import PLAYER, choose, idle, type_pick
from tests.browser.test_kept import vertices
from tests.saved.test_kept import RECORDS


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


LOSE_THE_ANSWER = """const send = WebSocket.prototype.send;
WebSocket.prototype.send = function (bytes) {
  if (!window.mishap && new TextDecoder().decode(bytes).includes('"first":true')) window.mishap = true;
  else send.call(this, bytes);
}"""


def test_a_returning_visitors_page_does_not_stay_blank_for_want_of_an_answer(visit, app):
    kept = {"origin": app, "localStorage": [{"name": "mdst-sketch", "value": RECORDS["sketch"]}]}
    page = visit("about:blank", storage_state={"cookies": [], "origins": [kept]})
    page.context.add_cookies([{"name": "mdst-kept", "value": "1", "url": app}])
    page.add_init_script(LOSE_THE_ANSWER)
    page.clock.install()
    page.goto(f"{app}/editor")
    page.wait_for_function("window.mishap")
    page.clock.fast_forward(10_000)
    vertices(page, 3)
    assert page.evaluate("localStorage.getItem('mdst-sketch')") == RECORDS["sketch"]


def test_a_click_on_the_board_does_not_take_back_a_change_of_graph(visit, app):
    page = visit("about:blank")
    line = SlowLine(page)
    page.goto(f"{app}/practice")
    expect(page.locator(PLAYER)).to_be_visible()
    idle(page)
    line.holding = True
    fresh = line.answer_to(lambda page: page.get_by_role("button", name="New fresh graph").click())
    line.clear(fresh, line.answer_to(type_pick, "A"))
    page.get_by_role("button", name="Worked answer").click()
    expect(page.get_by_role("button", name="Back to my attempt")).to_be_visible()
    idle(page)
    expect(page.get_by_label("Seed", exact=True)).to_have_value("1")


def test_the_list_of_chapters_does_not_wait_for_the_lessons_style(visit, app):
    page = visit("about:blank")
    page.route("**/player.css", lambda route: route.abort())
    page.goto(f"{app}/lesson")
    expect(page.get_by_role("navigation", name="Chapters")).to_have_css("flex-direction", "column")
