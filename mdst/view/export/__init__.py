"""Things to take away: the whole replay as one HTML file, and one step as SVG, PNG or TikZ, and `slides`."""

from mdst.view.export.html import replay_html
from mdst.view.export.png import step_png
from mdst.view.export.svg import step_svg
from mdst.view.export.tikz import step_tikz

__all__ = ["replay_html", "step_png", "step_svg", "step_tikz"]
