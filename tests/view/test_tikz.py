import re
import shutil
import subprocess

import pytest

from mdst.generators import FAMILIES
from mdst.trace.view_names import VIEWS
from mdst.trace.wording import render
from mdst.view.export import step_tikz
from mdst.view.export.figure.primitives import Span
from mdst.view.export.tex_text import lacks, tex
from mdst.view.export.text import width_of
from mdst.view.export.tikz import TIKZ
from tests.view.runs import awkward_run, last_step, run_of, sample_run, sample_runs

needs_tex = pytest.mark.skipif(
    not (shutil.which("pdflatex") and shutil.which("pdftotext")),
    reason="needs pdflatex and pdftotext (Debian: texlive-latex-base, texlive-pictures, poppler-utils)",
)


def compiled(folder, document):
    """TeX's log, and the text of each page."""
    (folder / "step.tex").write_text(document, encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "step.tex"]
    status = subprocess.run(command, cwd=folder, capture_output=True).returncode
    log = (folder / "step.log").read_text(errors="replace")
    assert status == 0, log[-1500:]
    assert re.findall(r"Missing character.*|Font Warning.*|Overfull.*", log) == []
    text = subprocess.run(["pdftotext", "step.pdf", "-"], cwd=folder, capture_output=True, check=True).stdout
    return log, text.decode().split("\f")[:-1]


def host_document(body):
    """Someone else's, with tikz as its only package."""
    return rf"\documentclass[12pt]{{report}}\usepackage{{tikz}}\begin{{document}}{body}\end{{document}}"


def pasted(documents):
    pictures = [re.search(r"\\begin\{tikzpicture\}.*\\end\{tikzpicture\}", text, re.DOTALL)[0] for text in documents]
    return host_document("".join(rf"\noindent\resizebox{{\linewidth}}{{!}}{{{one}}}\newpage" for one in pictures))


def test_the_narration_of_every_sample_and_method_needs_no_fallback():
    characters = set()
    for graph, frames in sample_runs():
        for narration in (frame.narration for frame in frames):
            labels = [pointer[3] for pointer in narration.edges]
            for words in (narration.title, narration.text, *narration.working, *narration.rings.values(), *labels):
                characters.update(render(words, graph.names))
    assert set("Δε≥") <= characters
    assert sorted(filter(lacks, characters)) == []


@needs_tex
def test_the_document_is_one_page_with_the_steps_words(tmp_path):
    graph, frames = sample_run("witness")
    _, [page] = compiled(tmp_path, step_tikz(graph, frames, len(frames) - 1))
    assert "optimal" in page and "Remove the witness W" in page and "boxed code" not in page


@needs_tex
def test_every_kind_of_step_compiles_when_pasted_into_another_document(tmp_path):
    smallest_last = sorted(sample_runs(), key=lambda run: -run[0].n)
    examples = {frame.kind: (*run, step) for run in smallest_last for step, frame in enumerate(run[1])}
    documents = [step_tikz(*example) for example in examples.values()]
    _, pages = compiled(tmp_path, pasted(documents))
    assert [int(re.search(r"Step (\d+)", page)[1]) for page in pages] == [step for _, _, step in examples.values()]


@needs_tex
def test_each_view_compiles(tmp_path):
    graph, frames = sample_run("layers")
    steps = dict.fromkeys(VIEWS, last_step(frames, "Swapped")) | {"proof": len(frames) - 1}
    _, pages = compiled(tmp_path, pasted(step_tikz(graph, frames, step, view) for view, step in steps.items()))
    signs = ["non-tree edge", "tree edge (", "others", "its other tree edges", "3 pieces"]
    assert all(sign in page for sign, page in zip(signs, pages, strict=True))


@needs_tex
def test_any_name_stays_text(tmp_path):
    graph, frames = awkward_run()
    steps = [(0, "tree"), (last_step(frames, "Swapped"), "close-up"), (len(frames) - 1, None)]
    _, [page, _, _] = compiled(tmp_path, pasted(step_tikz(graph, frames, step, view) for step, view in steps))
    for name in ("$x$", r"\input{x}", "50%a_b#1", "<b>&amp;~^|", "</script>", "boxedcode"):
        assert name in page.replace(" ", "")


@needs_tex
def test_every_spelling_compiles_and_is_about_as_wide_as_estimated(tmp_path):
    characters = [c for c in map(chr, range(32, 0x2300)) if not lacks(c)] + list("東Ж😀")
    font = r"\fontsize{10}{12}\usefont{OT1}{cmss}{m}{n}"
    body = "".join(rf"\setbox0\hbox{{{font}{{}}{tex(c)}}}\typeout{{width \the\wd0}}\box0" + "\n" for c in characters)
    log, _ = compiled(tmp_path, host_document(body))
    widths = map(float, re.findall(r"^width ([\d.]+)pt", log, re.MULTILINE))
    too_wide = [c for c, wide in zip(characters, widths, strict=True) if wide > width_of([Span(c)], 10, TIKZ) + 3]
    assert too_wide == []


@needs_tex
def test_the_largest_graph_allowed_fits_in_the_memory_of_tex(tmp_path):
    graph, frames = run_of(FAMILIES["bipartite"].build(TIKZ.most_vertices))
    _, [page] = compiled(tmp_path, step_tikz(graph, frames, len(frames) - 1, "tree"))
    assert "other edges not drawn" in page
