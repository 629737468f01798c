"""The player's source and vis-network, as text. That library comes from the installed pyvis wheel, not a CDN."""

from __future__ import annotations

import posixpath
import re
from importlib.util import find_spec
from pathlib import Path

PLAYER_FOLDER = Path(__file__).parent / "player"

# Later ones override.
_STYLE_SHEETS = ("base", "picture", "panels", "histogram", "transport", "variants", "story", "editor", "short")
_IMPORT = re.compile(r'^import \{[\w\s,]*\} from "(\.[\w./-]+\.js)";\n', re.MULTILINE)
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


def player_style(*more: str) -> str:
    sheets = (*_STYLE_SHEETS, "lesson", "chapter", "argument", "taught", *more)
    return "".join((PLAYER_FOLDER / "style" / f"{name}.css").read_text(encoding="utf-8") for name in sheets)


def vis_script() -> str:
    return _SOURCE_MAP.sub("", max(_package("pyvis").glob("lib/vis-*/vis-network.min.js")).read_text(encoding="utf-8"))


def _package(name: str) -> Path:
    """Found without importing it, since pyvis would bring in IPython."""
    spec = find_spec(name)
    if spec is None or spec.origin is None:
        raise ModuleNotFoundError(f"mdst needs the package {name}")
    return Path(spec.origin).parent
