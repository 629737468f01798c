import shutil
import subprocess
from dataclasses import replace
from functools import partial
from io import BytesIO
from itertools import pairwise
from pathlib import Path
from zipfile import ZipFile

import networkx as nx
import numpy as np
import pytest
import resvg_py
from PIL import Image, ImageChops, ImageSequence
from pptx import Presentation

from mdst.cli import main
from mdst.errors import InputError
from mdst.generators import FAMILIES
from mdst.graph import Graph
from mdst.trace.moments import moments_of
from mdst.trace.wording import render
from mdst.view.content.diagram import Link
from mdst.view.content.drawn import crossings
from mdst.view.export.figure.primitives import Figure, Span, Text
from mdst.view.export.png import PNG, png_of
from mdst.view.export.slides import SLIDE_FORMATS
from mdst.view.export.slides.choice import marked_moments
from mdst.view.export.slides.slide import HEIGHT, ROOM, TITLE_HEIGHT, VALUES_HEIGHT, slides_of
from mdst.view.picture.geometry import along_link
from mdst.view.picture.shot import Shots
from mdst.view.story import story_of
from tests.view.runs import awkward_run, run_of, sample_run

LAYERS = str(Path(__file__).parents[2] / "sample_graphs" / "layers.gml")
needs_beamer = pytest.mark.skipif(
    not (shutil.which("pdftotext") and shutil.which("kpsewhich"))
    or subprocess.run(["kpsewhich", "beamer.cls"], capture_output=True).returncode != 0,
    reason="needs Beamer and pdftotext (Debian: texlive-latex-recommended, texlive-pictures, poppler-utils)",
)


def export(file, *flags):
    assert main(["export", LAYERS, "--output", str(file), *flags]) == 0
    return file


def deck_of(kind, graph, frames, steps, view=None):
    medium, _, write = SLIDE_FORMATS[kind]
    return write(slides_of(graph, frames, dict.fromkeys(steps, ""), medium, view), "<a & b>")


def texts(file):
    return [{s.name: s.text for s in slide.shapes if s.has_text_frame} for slide in Presentation(file).slides]


def pages_of(pdf):
    return subprocess.run(["pdftotext", pdf, "-"], capture_output=True, text=True, check=True).stdout.split("\f")[:-1]


def compiled(file):
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", file.name]
    log = subprocess.run(command, cwd=file.parent, capture_output=True, text=True, errors="replace").stdout
    assert "Output written" in log and "Overfull" not in log, log[-2000:]
    return pages_of(file.with_suffix(".pdf"))


def test_slides_tell_the_story_unless_asked_otherwise(tmp_path):
    graph, frames = sample_run("layers")
    scenes = story_of(graph, frames, True, 1000).scenes
    slides = texts(export(tmp_path / "a.pptx"))
    assert [slide["Narration"] for slide in slides] == [render(scene.caption, graph.names) for scene in scenes]
    durations = [frame.info["duration"] for frame in ImageSequence.Iterator(Image.open(export(tmp_path / "a.gif")))]
    assert 0 <= sum(durations) / 1000 - sum(scene.seconds for scene in scenes) + 0.2 < 5
    assert export(tmp_path / "a.tex", "--steps", "story").read_text().count(r"\only<") == len(scenes)


def test_a_deck_has_the_named_moments_and_their_narration_as_text(tmp_path):
    slides, moments = texts(export(tmp_path / "a.pptx", "--steps", "moments")), moments_of(sample_run("layers")[1])
    assert len(moments) == 4
    for slide, (name, step) in zip(slides, moments, strict=True):
        assert slide["Title 1"].startswith(name) and slide["Values"].startswith(f"Step {step} of")
    assert "Ant goes from degree 6 to 5" in slides[0]["Narration"]


def test_a_deck_declares_its_shape_and_keeps_the_picture_within_the_margins(tmp_path):
    file = export(tmp_path / "a.pptx", "--steps", "0:1")
    deck = Presentation(file)
    assert deck.slide_width * 9 == deck.slide_height * 16 and deck.element.sldSz.get("type") == "screen16x9"
    with ZipFile(file) as parts:
        assert b"Show (16:9)" in parts.read("docProps/app.xml")
    shapes = {shape.name: shape for shape in deck.slides[0].shapes}
    assert shapes["Picture"].left == shapes["Title 1"].left > 0
    assert shapes["Picture"].left + shapes["Picture"].width < shapes["Narration"].left


@pytest.mark.skipif(not (shutil.which("soffice") and shutil.which("pdftotext")), reason="needs LibreOffice Impress")
def test_libreoffice_opens_a_deck_and_shows_names_as_written(tmp_path):
    graph = FAMILIES["wheel"].build(6)
    graph, frames = run_of(replace(graph, names=[f"<b>_x0041_&amp;{vertex}" for vertex in range(6)]))
    (tmp_path / "a.pptx").write_bytes(deck_of("pptx", graph, frames, marked_moments(frames)))
    command = ["soffice", f"-env:UserInstallation={(tmp_path / 'lo').as_uri()}", "--headless", "--convert-to", "pdf"]
    subprocess.run([*command, "a.pptx"], cwd=tmp_path, capture_output=True, check=True)
    pages = pages_of(tmp_path / "a.pdf")
    assert len(pages) == len(marked_moments(frames)) and "<b>_x0041_&amp;0" in pages[0].replace("\n", "")


@needs_beamer
def test_beamer_is_one_frame_with_an_overlay_for_each_step_of_the_range(tmp_path):
    file = export(tmp_path / "a.tex", "--steps", "44:")
    assert file.read_text().count(r"\begin{frame}") == 1
    for step, page in zip((44, 45, 46), compiled(file), strict=True):
        assert f"Step {step} of 46" in page and page.count("Step ") == 1
    assert "First swap" in export(file, "--steps", "moments").read_text()
    assert "beamer" not in export(file).read_text()


@needs_beamer
def test_awkward_names_stay_text_in_every_format(tmp_path):
    graph, frames = awkward_run()
    steps = [step for step, frame in enumerate(frames) if frame.kind == "Swapped"][:3]
    (tmp_path / "a.tex").write_bytes(deck_of("tex", graph, frames, steps, "drawn"))
    assert all(r"\input{x}" in page for page in compiled(tmp_path / "a.tex"))
    assert "$x$" in texts(BytesIO(deck_of("pptx", graph, frames, steps[:1])))[0]["Narration"]
    assert Image.open(BytesIO(deck_of("gif", graph, frames, steps[:2], "drawn"))).n_frames == 2


def test_a_gif_has_both_ends_of_its_range_and_a_png_is_one_step(tmp_path):
    gif = Image.open(export(tmp_path / "a.gif", "--steps", "7:9"))
    assert (gif.n_frames, gif.size, gif.info["loop"]) == (3, (1280, 720), 0) and gif.info["duration"] >= 2000
    one, other = (Image.open(export(tmp_path / f"{step}.png", "--step", step)) for step in ("0", "8"))
    assert one.format == "PNG" and ImageChops.difference(one.convert("RGB"), other.convert("RGB")).getbbox()


def test_images_have_text_on_a_machine_without_fonts(monkeypatch):
    monkeypatch.setattr(resvg_py, "svg_to_bytes", partial(resvg_py.svg_to_bytes, skip_system_fonts=True))
    signs = " aΔ≥₁⌈→ж\U0010fffd"  # from a blank to the box of a missing letter
    for bold in (False, True):
        drawn = {png_of(Figure(40, 40, "", [Text((5, 30), [Span(s)], 24, "#000000", bold)]), 1) for s in signs}
        assert len(drawn) == len(signs)


@pytest.mark.parametrize(
    ("output", "flags", "message"),
    [
        ("a.gif", ["--steps", "9:3"], "is reversed"),
        ("a.pptx", ["--steps", "40:47"], "has steps 0 to 46"),
        ("a.tex", ["--steps=-1:3"], "has steps 0 to 46"),
        ("a.gif", ["--step", "47"], "no step 47"),
        ("a.gif", ["--steps", "3-9"], "such as 3:8"),
        ("a.svg", ["--steps", "3:9"], "cannot hold"),
        ("a.gif", ["--steps", "3:9", "--step", "3"], "not allowed with"),
        ("a.tex", ["--steps", "0:10"], "too long: it has 11 steps"),
    ],
)
def test_a_bad_range_gets_a_message_and_no_file(tmp_path, capsys, monkeypatch, output, flags, message):
    monkeypatch.setitem(SLIDE_FORMATS, "tex", SLIDE_FORMATS["tex"]._replace(most_slides=10))
    assert main(["export", LAYERS, "--output", str(tmp_path / output), *flags]) == 2
    assert message in capsys.readouterr().err and not (tmp_path / output).exists()


def test_size_limits_hold_only_for_the_whole_graph():
    graph, frames = sample_run("layers")
    assert len(list(slides_of(graph, frames, marked_moments(frames), replace(PNG, most_vertices=5)))) == 4
    with pytest.raises(InputError, match="up to 5 vertices"):
        next(slides_of(graph, frames, {0: ""}, replace(PNG, most_vertices=5), "tree"))
    with pytest.raises(InputError, match="takes 10 such slides"):
        next(slides_of(graph, frames, dict.fromkeys(range(11), ""), replace(PNG, most_vertices=graph.n)))


def test_every_legend_fits_its_slide():
    graph, frames = sample_run("layers")
    for slide in slides_of(graph, frames, dict.fromkeys(range(len(frames)), ""), PNG):
        assert TITLE_HEIGHT + VALUES_HEIGHT + slide.drawing().height == HEIGHT


def held_pictures(graph, frames):
    shots, steps = Shots(graph, frames, ROOM), [step for step, frame in enumerate(frames) if "tree" in frame.changes]
    afresh = shots.hold_tree_still(steps)
    return {steps.index(step) for step in afresh}, [shots.picture(shots.choose(step, "tree")) for step in steps]


def test_the_tree_view_stays_still_through_a_sample_and_no_edge_hides_behind_a_vertex():
    afresh, pictures = held_pictures(*sample_run("layers"))
    assert not afresh and all(picture.at == pictures[0].at for picture in pictures)
    for picture in pictures:
        for link in [*picture.links, *(Link(u, v, "tree") for u, v in picture.tree)]:
            if link.look in ("tree", "added"):
                points = [complex(*along_link(picture.at, link, share / 40)) for share in range(41)]
                others = [complex(*at) for vertex, at in enumerate(picture.at) if vertex not in link[:2]]
                assert min(abs(point - other) for point in points for other in others) > picture.radius / 2


def test_a_tree_that_changes_much_is_laid_out_afresh_and_says_so():
    graph, frames = run_of(Graph.from_networkx(nx.complete_graph(40)))
    afresh, pictures = held_pictures(graph, frames)
    assert afresh == {step for step, (a, b) in enumerate(pairwise(pictures), 1) if a.at != b.at}
    assert 0 < len(afresh) < frames[-1].swaps / 3
    for picture in pictures:
        at, ends = np.array(picture.at), np.array([edge[:2] for edge in picture.tree], dtype=int)
        assert crossings(at[ends[:, 0]], at[ends[:, 1]]) <= graph.n / 2
    slides = slides_of(graph, frames, {0: "", len(frames) - 1: ""}, PNG, "tree")
    assert ["afresh" in str(slide.legend) for slide in slides] == [False, True]
