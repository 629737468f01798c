"""One walk through the app in each engine that is not Chromium's."""

import shutil
import subprocess

import pytest

from mdst.teaching.lesson import CONTENTS, chapter
from mdst.teaching.lesson.tasks import ClickTask, SliderTask
from mdst.teaching.worksheet import worksheet
from tests.browser.driving import running_app
from tests.browser.test_lesson_tasks import way_to_the_answer
from tests.engines.drivers import ENGINES, MISSING

CAPTION, NARRATION = '[data-testid="mdst-caption"]', ".mdst-narration"


def needing(name):
    return pytest.mark.skipif(bool(MISSING[name]), reason=MISSING[name] or "")


def first_chapter(fits):
    return next(key for key in CONTENTS if fits(chapter(key).task))


def clicks_on(kind):
    return lambda task: isinstance(task, ClickTask) and isinstance(next(iter(task.responses)), kind)


def the_story(engine, address):
    engine.open(address)
    for scene in range(1, int(engine.wait("player?.root.dataset.scenes"))):
        engine.press("Next")
        engine.wait(f"player.root.dataset.scene === '{scene}' && player.stage.resting && player.seen().shapes.length")
    engine.says(CAPTION, "Δ fell from 6 to 3")


def an_upload_and_reload(engine, file):
    file.write_text("hub a\nhub b\nhub c\na b\nb c\n")
    engine.send_file(file)
    engine.says(CAPTION, "4 vertices and 5 edges")
    engine.press("Next")
    engine.says(CAPTION, "a spanning tree")
    engine.reload()
    engine.says(CAPTION, "a spanning tree")
    assert engine.ask("player.cursor.replay.names") == ["hub", "a", "b", "c"]


def a_click_task(engine, address, key):
    engine.open(f"{address}/lesson?chapter={key}")
    for click, _ in way_to_the_answer(chapter(key).task.responses):
        shapes = engine.wait("player?.stage.resting && player.seen().shapes")
        left, top, *_ = engine.box(".mdst-stage")
        a, b = (shapes[end] for end in (click if isinstance(click, tuple) else (click, click)))
        engine.drag((left + (a["x"] + b["x"]) / 2, top + (a["y"] + b["y"]) / 2))
    engine.says(".mdst-verdict", "Right")


def a_slider_task(engine, address, key):
    engine.open(f"{address}/lesson?chapter={key}")
    bars, said = chapter(key).task.as_bars, "$$(':is(.mdst-drag-bars, .mdst-sliders) output')[0].textContent"
    control = ".mdst-drag-bar" if bars else ".mdst-task input[type=range]"
    low, high = ((0.5, 0.98), (0.5, 0.02)) if bars else ((0.02, 0.5), (0.98, 0.5))
    for end, value in ((high, -1), (low, 0)):
        engine.drag(engine.spot(control), engine.spot(control, *end))
        assert engine.ask(said) == chapter(key).task.sliders[0].values[value]
    engine.press("That is my guess")
    engine.says(".mdst-verdict", "Now explore")


def the_editor(engine, address):
    engine.open(f"{address}/editor")
    engine.says(NARRATION, "0 vertices")
    a, b, c = (engine.spot(".mdst-stage", *at) for at in ((0.2, 0.3), (0.6, 0.3), (0.5, 0.8)))
    engine.drag(a, c, b)
    engine.says(NARRATION, "2 vertices, 1 edge")
    engine.drag(b, a, c)
    engine.says(NARRATION, "3 vertices, 2 edges")
    engine.wait("!mdstOutbox.waiting")
    engine.reload()
    engine.says(NARRATION, "3 vertices, 2 edges")
    engine.press("Run", ".mdst-then button")
    engine.says(CAPTION, "3 vertices and 2 edges")


@pytest.mark.timeout(600)
@pytest.mark.parametrize("name", [pytest.param(name, marks=needing(name)) for name in ENGINES])
def test_the_story_an_upload_every_kind_of_task_the_editor_and_reload(name, tmp_path):
    sliders = [
        first_chapter(lambda task, bars=bars: isinstance(task, SliderTask) and task.as_bars == bars)
        for bars in (False, True)
    ]
    with running_app(tmp_path) as (address, _), ENGINES[name](tmp_path) as engine:
        engine.resize(1366, 768)
        walks = [(the_story, address), (an_upload_and_reload, tmp_path / "mine.txt")]
        walks += [(a_click_task, address, first_chapter(clicks_on(kind))) for kind in (int, tuple)]
        walks += [*((a_slider_task, address, key) for key in sliders), (the_editor, address)]
        for walk, *arguments in walks:
            walk(engine, *arguments)
            assert engine.faults() == [], walk.__name__


@needing("firefox")
@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext (Debian: poppler-utils)")
def test_firefox_prints_the_seed_on_every_page_of_a_worksheet(tmp_path):
    (tmp_path / "sheet.html").write_text(worksheet("html", 7, 4, True), encoding="utf-8")
    with ENGINES["firefox"](tmp_path) as engine:
        engine.open((tmp_path / "sheet.html").as_uri())
        text = subprocess.run(["pdftotext", "-", "-"], input=engine.pdf(), capture_output=True, check=True).stdout
    pages = text.decode().split("\f")[:-1]
    assert len(pages) > 4 and all(": sheet 7" in page for page in pages)
