"""Writes a sheet as a LaTeX document for pdflatex, with the packages geometry and tikz."""

from __future__ import annotations

from typing import assert_never

from mdst.teaching.worksheet.document import Block, Document, Heading, Lines, written
from mdst.teaching.worksheet.drawing import Drawing
from mdst.view.export.tex_text import tex
from mdst.view.export.tikz import TIKZ, tikzpicture

_PREAMBLE = r"""% Compile with pdflatex. For US Letter, change a4paper to letterpaper.
\documentclass[a4paper]{article}
\usepackage[textwidth=170mm,textheight=246mm,top=15mm,footskip=9mm]{geometry}
\usepackage{tikz}
\renewcommand{\familydefault}{\sfdefault}
\setlength{\parindent}{0pt}
\frenchspacing
\raggedbottom
\exhyphenpenalty=10000
\newenvironment{together}
  {\par\begin{minipage}[t]{\linewidth}\raggedright\setlength{\parskip}{1.8mm}}
  {\end{minipage}\par\medskip}
\newcommand{\writingline}[1]{\par\vspace{-\parskip}\rule{0pt}{7.5mm}#1\hrulefill\par}"""


def as_tex(document: Document) -> str:
    footer = rf"\hfil\footnotesize {_text(document.title)}, page \thepage\hfil"
    lines = [_PREAMBLE, rf"\makeatletter\renewcommand{{\@oddfoot}}{{{footer}}}\makeatother", r"\begin{document}"]
    for blocks, new_page in document.groups:
        lines += [r"\newpage"] * new_page + [r"\begin{together}", *map(_paragraph, blocks), r"\end{together}"]
    return "\n\n".join([*lines, "\\end{document}\n"])


def _paragraph(block: Block) -> str:
    match block:
        case Heading(text, main):
            return rf"{{\Large\bfseries {_text(text)}}}" if main else rf"\bigskip{{\large\bfseries {_text(text)}}}"
        case Lines(number, label):
            return rf"\writingline{{{_text(label)}}}" * number + r"\smallskip"
        case Drawing():
            picture = "\n".join(tikzpicture(block.figure(TIKZ)))
            return rf"{{\centering{picture}\par}}"
        case str():
            return _text(block)
    assert_never(block)


def _text(text: str) -> str:
    return written(text, _plain, r"\textsubscript{{{}}}", r"\textbf{{{}}}")


def _plain(text: str) -> str:
    """Punctuation stays as it is typed, so that a lecturer can edit the words."""
    spellings = {"{": r"$\{$", "}": r"$\}$", "–": "--", "’": "'", **{sign: sign for sign in "-:;"}}
    return "".join(spellings.get(character) or tex(character) for character in text)
