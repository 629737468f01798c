"""The player and the exports paint the same picture: every mark, in the same order, place, colour and size."""

import json

import networkx as nx
import pytest

from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.trace.view_names import VIEWS
from mdst.trace.wording import render
from mdst.view.export import replay_html
from mdst.view.export.figure.legend import legend_entries
from mdst.view.export.figure.marks import MIDDLE_TO_BASELINE
from mdst.view.export.figure.paint import paint
from mdst.view.export.figure.primitives import Circle, Curve, Line, Polygon, Rectangle, Text
from mdst.view.picture.labels import place_labels
from mdst.view.picture.parts import Room
from mdst.view.picture.shot import Shots
from tests.browser.driving import PLAYER, ask, settle
from tests.view.runs import run_of, sample_run

LETTER_WIDTH = {False: 6.5, True: 7.5}  # plain and bold, at any size
MEASURE = """CanvasRenderingContext2D.prototype.measureText = function (text) {
  return { width: [...text].length * (/^(bold|700)/.test(this.font) ? 7.5 : 6.5) };
}"""

# Paints a step on a context that only takes notes, in the form that `noted` gives to a primitive.
PAINTED = """({ player }, [step, view]) => {
  player.transport.jumpTo(step, 0);
  player.stage.choose(view);
  player.stage.canvas();
  const marks = [];
  let [kind, numbers, dash, halo] = ["", [], [], 0];
  const outline = () => kind !== "line" && kind !== "curve";
  const ctx = {
    globalAlpha: 1,
    measureText: CanvasRenderingContext2D.prototype.measureText,
    setLineDash: (lengths) => (dash = lengths),
    beginPath: () => ([kind, numbers] = ["polygon", []]),
    closePath() {},
    moveTo: (...point) => ([kind, numbers] = ["line", point]),
    lineTo: (...point) => numbers.push(...point),
    quadraticCurveTo(x, y, ...end) {
      const bent = Math.hypot(numbers[0] + end[0] - 2 * x, numbers[1] + end[1] - 2 * y) > 1e-6;
      [kind, numbers] = bent ? ["curve", [...numbers, x, y, ...end]] : ["line", [...numbers, ...end]];
    },
    arc: (x, y, r) => ([kind, numbers] = ["circle", [x, y, r]]),
    roundRect: (...box) => ([kind, numbers] = ["rectangle", box]),
    fillRect: (...box) => marks.push(["fill rectangle", ctx.fillStyle, ctx.globalAlpha, ...box, 0]),
    fill: () => marks.push([`fill ${kind}`, ctx.fillStyle, ctx.globalAlpha, ...numbers]),
    stroke: () =>
      marks.push([
        ...[`stroke ${kind}`, ctx.strokeStyle, ctx.globalAlpha, ctx.lineWidth, ...dash],
        ...[outline() || ctx.lineCap === "round" ? "round" : "butt", ...numbers],
      ]),
    strokeText: () => (halo = ctx.lineWidth),
    fillText(text, x, y) {
      const [weight, size] = ctx.font.split(" ").map(Number.parseFloat);
      marks.push(["text", text, ctx.fillStyle, weight === 700 ? "bold" : "plain", halo, x, y, size]);
      halo = 0;
    },
  };
  player.stage.paintSharp(ctx);
  const { room, layout, excuse } = player.stage.shot;
  const legend = [...player.root.querySelectorAll(".mdst-legend li")].map((item) => item.textContent);
  return { room, layout, excuse, legend, marks };
}"""
# In one call, which spares the browser from showing each.
ALL_PAINTED = f"(root, wanted) => JSON.stringify(wanted.map((one) => ({PAINTED})(root, one)))"


def noted(item):
    fill, opacity = getattr(item, "fill", None), getattr(item, "opacity", 1)
    match item:
        case Text((x, y), [span], size, colour, bold):
            weight = "bold" if bold else "plain"
            return [["text", span.text, colour, weight, item.halo, x, y - MIDDLE_TO_BASELINE * size, size]]
        case Line(points) | Polygon(points):
            numbers = [value for point in points for value in point]
        case Curve(start, control, end):
            numbers = [*start, *control, *end]
        case Circle(centre, radius):
            numbers = [*centre, radius]
        case Rectangle((x, y, across, down), corner):
            numbers = [x - across, y - down, 2 * across, 2 * down, corner]
    kind, pen = type(item).__name__.lower(), item.pen
    marks = [[f"fill {kind}", fill, opacity, *numbers]] if fill else []
    if pen:
        ends = "round" if pen.round_ends else "butt"
        marks.append([f"stroke {kind}", pen.colour, pen.opacity, pen.width, *pen.dash, ends, *numbers])
    return marks


def alike(ours, theirs):
    slack = 0.051 if ours[0] == "text" else 0.001  # the player rounds the size of type
    return len(ours) == len(theirs) and all(
        a == b if isinstance(a, str) or isinstance(b, str) else abs(a - b) <= slack
        for a, b in zip(ours, theirs, strict=True)
    )


def assert_same(shots, shot, theirs, where):
    assert (shot.view, shot.excuse) == (theirs["layout"], theirs["excuse"]), where
    picture = shots.picture(shot)
    labels = place_labels(picture, lambda text, _, bold: len(text) * LETTER_WIDTH[bold])
    marks = [mark for item in paint(picture, labels) for mark in noted(item)]
    assert marks, where
    for ours, painted in zip(marks, theirs["marks"], strict=True):
        assert alike(ours, painted), f"{where}: {ours} but {painted}"
    captions = [render(caption, [], subscript=str) for caption, _ in legend_entries(picture, labels)]
    assert captions == theirs["legend"], where


def run_on(graph):
    tails, heads = zip(*graph.edges, strict=True)
    return run_of(Graph.build([f"v{vertex}" for vertex in range(len(graph))], tails, heads))


def steps_to_compare(frames, most):
    """The last of each kind, spread over the run."""
    steps = sorted({0, *{frame.kind: step for step, frame in enumerate(frames)}.values()})
    return sorted({steps[round(i * (len(steps) - 1) / (most - 1))] for i in range(most)})


PARTS = [nx.wheel_graph(12), nx.star_graph(7), nx.path_graph(9), nx.complete_graph(5), nx.empty_graph(2)]
RUNS = {
    "sample": (lambda: sample_run("layers"), 8),
    "dead end": (lambda: sample_run("dead-end"), 8),
    "karate": (lambda: sample_run("karate"), 5),
    "forest": (lambda: run_on(nx.disjoint_union_all(PARTS)), 5),
    "path": (lambda: run_on(nx.path_graph(120)), 2),
    "deep tree": (lambda: run_on(nx.random_labeled_tree(400, seed=1)), 2),
    "dense": (lambda: run_on(nx.gnm_random_graph(50, 600, seed=1)), 4),
    "crowded": (lambda: run_of(FAMILIES["scale-free"].build(1100)), 3),
    "long chain": (lambda: run_of(FAMILIES["chain"].build(40)), 6),
}


@pytest.mark.parametrize("name", RUNS)
def test_both_languages_paint_the_same_picture(visit, tmp_path, name):
    make, most = RUNS[name]
    graph, frames = make()
    (tmp_path / "replay.html").write_text(replay_html(graph, frames, name), encoding="utf-8")
    page = visit((tmp_path / "replay.html").as_uri(), offline=True)
    player = page.locator(PLAYER).element_handle()
    page.evaluate(f"() => {{ {MEASURE} }}")
    wanted = [[step, view] for step in steps_to_compare(frames, most) for view in (*VIEWS, None)]
    for width, height in [(1600, 1000), (390, 1100)]:
        page.set_viewport_size({"width": width, "height": height})
        settle(page)
        assert ask(page, "player.stage.shot.room.width > player.stage.shot.room.height") == (width > height)
        painted = json.loads(player.evaluate(ALL_PAINTED, wanted))
        shots = Shots(graph, frames, Room(**painted[0]["room"]))
        for (step, view), theirs in zip(wanted, painted, strict=True):
            assert_same(shots, shots.choose(step, view), theirs, f"step {step}, view {view}, {width} wide")
