"""The player in a notebook and in an iframe, and the lesson as a file."""

import json
import os
import socket
import subprocess
import sys
import time
from contextlib import contextmanager
from pathlib import Path

import networkx as nx
import psutil
import pytest
from playwright.sync_api import expect

import mdst
from mdst.cli import main
from mdst.teaching.lesson import CONTENTS
from mdst.view.export import replay_html
from tests.browser.driving import PLAYER, place_of
from tests.view.runs import sample_run

CELLS = [
    "import networkx as nx, mdst\nmdst.show(nx.karate_club_graph())",
    "mdst.show(nx.star_graph(['\"><img src=x onerror=alert(1)>', 'b', 'c', 'd']))",
]


@contextmanager
def jupyter_lab(folder):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    own = {f"JUPYTER_{kind}_DIR": str(folder / kind) for kind in ("CONFIG", "DATA", "RUNTIME")}
    own |= {"IPYTHONDIR": str(folder / "ipython"), "PYTHONPATH": str(Path(mdst.__file__).parents[1])}
    flags = ["--no-browser", "--allow-root", "--ip=127.0.0.1", f"--port={port}", "--IdentityProvider.token=test"]
    flags += ["--LabApp.news_url=None", "--LabApp.extension_manager=readonly", "--LabApp.expose_app_in_browser=True"]
    flags += ["--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate"]
    command = [sys.executable, "-m", "jupyterlab", *flags]
    server = subprocess.Popen(command, cwd=folder, env=os.environ | own, stderr=subprocess.DEVNULL)
    try:
        while server.poll() is None:
            with socket.socket() as knock:
                if knock.connect_ex(("127.0.0.1", port)) == 0:
                    break
            time.sleep(0.1)
        yield f"http://127.0.0.1:{port}"
    finally:
        for process in [*psutil.Process(server.pid).children(recursive=True), server]:
            process.kill()
        server.wait()


def test_two_players_in_jupyterlab_keep_apart_and_play_again_once_saved(browser, tmp_path):
    cells = [
        {"cell_type": "code", "source": code, "metadata": {}, "outputs": [], "execution_count": None} for code in CELLS
    ]
    kernel = {"kernelspec": {"name": "python3", "display_name": "Python 3"}}
    file = tmp_path / "two.ipynb"
    file.write_text(json.dumps({"cells": cells, "metadata": kernel, "nbformat": 4, "nbformat_minor": 4}))
    with jupyter_lab(tmp_path) as address, browser.new_context(viewport={"width": 1366, "height": 1900}) as context:
        page = context.new_page()
        page.goto(f"{address}/lab/tree/two.ipynb?token=test")
        expect(page.get_by_text("| Idle")).to_be_visible(timeout=120_000)
        page.evaluate("jupyterapp.commands.execute('notebook:run-all-cells')")
        first, second = (page.frame_locator("iframe[title='mdst player']").nth(i).locator(PLAYER) for i in (0, 1))
        expect(first).to_have_attribute("data-scene", "0")
        second.get_by_role("button", name="Every step").click()
        expect(second.locator(".mdst-narration .mdst-name").first).to_have_attribute(
            "title", '"><img src=x onerror=alert(1)>'
        )
        first.press("End")
        expect(first).to_have_attribute("data-degree", "4")
        expect(second).to_have_attribute("data-step", "0")

        page.evaluate("jupyterapp.commands.execute('docmanager:save').then(() => null)")
        outputs = [json.dumps(cell["outputs"]) for cell in json.loads(file.read_text(encoding="utf-8"))["cells"]]
        assert all(500_000 < len(output) < 3_000_000 for output in outputs)
        page.reload()
        expect(first).to_have_attribute("data-degree", "17", timeout=120_000)
        first.press("ArrowRight")
        expect(first).to_have_attribute("data-scene", "1")


def test_a_replay_fits_an_iframe_of_any_size(visit, tmp_path):
    (tmp_path / "replay.html").write_text(replay_html(*sample_run("layers"), "Layers", step=33), encoding="utf-8")
    (tmp_path / "site.html").write_text('<iframe src="replay.html" style="border: 0"></iframe>')
    page = visit((tmp_path / "site.html").as_uri())
    player = page.frame_locator("iframe").locator(PLAYER)
    expect(player).to_have_attribute("data-step", "33")
    for width, height in [(300, 250), (320, 480), (480, 270), (560, 420), (700, 600), (900, 380), (1200, 540)]:
        page.locator("iframe").evaluate(
            "(frame, [width, height]) => void Object.assign(frame, { width, height })", [width, height]
        )
        for part in (player.locator(".mdst-transport"), player.locator(".mdst-narration")):
            expect(part).to_be_in_viewport(ratio=0.99)
        stage = player.locator(".mdst-stage").bounding_box()
        assert stage["width"] * stage["height"] > 0.3 * width * height, (width, height)
        assert player.evaluate("() => document.documentElement.scrollHeight") <= height


def test_the_lesson_file_works_from_disk_on_a_phone(visit, tmp_path):
    file = tmp_path / "lesson.html"
    assert main(["lesson", "--output", str(file)]) == 0
    assert file.stat().st_size < 3_000_000
    page = visit("about:blank", offline=True, has_touch=True, is_mobile=True)
    page.set_viewport_size({"width": 390, "height": 844})
    page.goto(f"{file.as_uri()}#marks")
    page.touchscreen.tap(*place_of(page, "E"))
    expect(page.get_by_role("region", name="Try it")).to_contain_text("Right.")
    page.get_by_label("Chapter", exact=True).select_option("history")
    page.reload()
    expect(page.get_by_role("heading", level=1)).to_have_text(CONTENTS["history"].title)
    page.get_by_role("button", name="Glossary").tap()
    expect(page.get_by_text("Take one edge of T away from a vertex.")).to_be_visible()


def test_show_draws_at_the_graphs_positions_and_saves(visit, tmp_path):
    graph = nx.path_graph("abc")
    nx.set_node_attributes(graph, {"a": (0, 0), "b": (0, 1), "c": (1, 1)}, "pos")
    shown = mdst.show(graph, "exact", time_limit=1)
    shown.save(tmp_path / "path.html")
    page = visit((tmp_path / "path.html").as_uri())
    (ax, ay), (bx, by) = place_of(page, "a"), place_of(page, "b")
    assert ax == bx and ay > by
    with pytest.raises(mdst.InputError, match=r"end .* in \.html"):
        shown.save(tmp_path / "path.png")
    with pytest.raises(mdst.InputError, match="networkx graph"):
        mdst.show("path.csv")
