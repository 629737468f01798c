"""The player's source and its two libraries, as text. The libraries come from the installed wheels, not a CDN."""

from __future__ import annotations

import posixpath
import re
from importlib.util import find_spec
from pathlib import Path

PLAYER_FOLDER = Path(__file__).parent / "player"

_STYLE_SHEETS = ("base", "picture", "panels", "transport", "variants")  # later ones override
_IMPORT = re.compile(r'^import \{[\w\s,]*\} from "(\.[\w./-]+\.js)";\n', re.MULTILINE)
_CHART_TYPES = re.compile(r"\.register\(\[((?:[\w$]+\(\),){30,}[\w$]+\(\))\]\)")
_SOURCE_MAP = re.compile(r"^//# sourceMappingURL=.*", re.MULTILINE)


def player_script(entry: str) -> str:
    """A module with all that it imports, as one module, since thirty requests would hold up the first screen.

    They then share one scope, so no two may declare the same top-level name. The browser refuses the script if they do.
    """
    joined: dict[str, str] = {}

    def add(name: str) -> None:
        if name not in joined:
            source = (PLAYER_FOLDER / name).read_text(encoding="utf-8")
            for imported in _IMPORT.findall(source):
                add(posixpath.normpath(posixpath.join(posixpath.dirname(name), imported)))
            joined[name] = f"// {name}\n{_IMPORT.sub('', source)}"

    add(entry)
    return "".join(joined.values())


def player_style() -> str:
    return "".join((PLAYER_FOLDER / "style" / f"{name}.css").read_text(encoding="utf-8") for name in _STYLE_SHEETS)


def vis_script() -> str:
    return _SOURCE_MAP.sub("", max(_package("pyvis").glob("lib/vis-*/vis-network.min.js")).read_text(encoding="utf-8"))


def plotly_script() -> str:
    """plotly.js with only its bar and scatter charts switched on.

    Setting up the other fifty kinds takes three quarters of its start, and the page is frozen meanwhile. Scatter is
    built in. A version whose list of kinds is not recognised stays as it is.
    """
    source = (_package("plotly") / "package_data" / "plotly.min.js").read_text(encoding="utf-8")
    return _CHART_TYPES.sub(
        lambda kinds: f'.register([[{kinds[1].replace("()", "")}].find((load) => load().name === "bar")()])', source
    )


def _package(name: str) -> Path:
    """Found without importing it, since pyvis would bring in IPython."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"mdst needs the package {name}")
    return Path(spec.origin).parent
