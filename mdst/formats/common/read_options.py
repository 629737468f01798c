"""What the user can set about how a file is read."""

from dataclasses import dataclass


@dataclass(frozen=True)
class ReadOptions:
    format: str | None = None  # a key of FORMATS; None = detect
    columns: tuple[str, str] | None = None  # the two end columns of a table, by header name or 1-based number
    header: bool | None = None  # is the first row a header or count line; None = detect

    def as_flags(self) -> str:
        flags = [f"--format {self.format}"] * (self.format is not None)
        if self.columns is not None:
            flags.append(f"--columns {' '.join(self.columns)}")
        if self.header is not None:
            flags.append("--header" if self.header else "--no-header")
        return " ".join(flags)

    def as_keywords(self) -> str:
        return ", ".join(f"{name}={value!r}" for name, value in vars(self).items() if value is not None)

    def overridden_by(self, other: "ReadOptions") -> "ReadOptions":
        header = self.header if other.header is None else other.header
        return ReadOptions(other.format or self.format, other.columns or self.columns, header)
