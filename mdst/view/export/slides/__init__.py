"""Several steps as slides: which steps, how one slide is laid out, and one module an output."""

from __future__ import annotations

from mdst.view.export.slides.beamer import BEAMER
from mdst.view.export.slides.gif import GIF
from mdst.view.export.slides.powerpoint import POWERPOINT

SLIDE_FORMATS = {"tex": BEAMER, "pptx": POWERPOINT, "gif": GIF}
