"""What the user can set about how a file is read."""

from dataclasses import dataclass, replace
from typing import Any

_SWITCHES = {
    "header": ("--no-header", "--header"),
    "two_mode": ("--one-mode", "--two-mode"),
    "keep_zeros": ("--drop-zeros", "--keep-zeros"),
}


@dataclass(frozen=True)
class ReadOptions:
    """None leaves the matter to the reader."""

    format: str | None = None  # a key of FORMATS
    columns: tuple[str, str] | None = None  # the two end columns of a table, by header name or 1-based number
    header: bool | None = None  # is the first row a header or count line
    two_mode: bool | None = None  # do the two end columns hold different things, even under the same id
    keep_zeros: bool | None = None  # is a row of weight 0 or false an edge

    def as_flags(self) -> str:
        flags = [f"--format {self.format}"] * (self.format is not None)
        if self.columns is not None:
            flags.append(f"--columns {' '.join(self.columns)}")
        return " ".join(flags + [_SWITCHES[name][value] for name, value in self._set().items() if name in _SWITCHES])

    def as_keywords(self) -> str:
        return ", ".join(f"{name}={value!r}" for name, value in self._set().items())

    def overridden_by(self, other: "ReadOptions") -> "ReadOptions":
        return replace(self, **other._set())

    def _set(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if value is not None}
