"""The phrases that notices and errors share."""

from collections.abc import Sequence
from dataclasses import dataclass

DIRECTION_DROPPED = "Direction was dropped: every edge is read as undirected."
WEIGHTS_IGNORED = "Edge weights were ignored."


def shortened(text: str, longest: int) -> str:
    line = " ".join(text[: 4 * longest].split())
    return line if len(line) <= longest else f"{line[: longest - 1]}…"


def quoted(text: str, longest: int = 60) -> str:
    return f"“{shortened(text, longest)}”"


def listed(texts: Sequence[str], most: int = 8) -> str:
    rest = f" and {len(texts) - most:,} more" if len(texts) > most else ""
    return ", ".join(map(quoted, texts[:most])) + rest


def counted(count: int, noun: str, plural: str = "") -> str:
    return f"{count:,} {noun if count == 1 else plural or noun + 's'}"


@dataclass
class Tally:
    """One liberty taken many times, to be reported once with its first example."""

    count: int = 0
    first: str = ""

    def add(self, example: str) -> None:
        self.first = self.first or example
        self.count += 1

    def notices(self, sentence: str, noun: str) -> list[str]:
        """No notice if it never happened. `sentence` has {} where the count and noun go, and no full stop."""
        if not self.count:
            return []
        return [f"{sentence.format(counted(self.count, noun))} ({'first: ' * (self.count > 1)}{self.first})."]
