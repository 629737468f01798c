"""A file without a signature is read in every plausible way, and the readings compete on the same evidence."""

from dataclasses import dataclass

from mdst.errors import InputError
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.clue import CLOSE, Clue, total
from mdst.formats.common.doubt import Choice, Doubt
from mdst.formats.common.evidence import graph_clues
from mdst.formats.common.format import Fit
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.registry import FORMATS, GENERAL, LINE_BY_LINE, TENTATIVE

_POINTS_FOR_LOOKS = {Fit.LAST_RESORT: -6.0, Fit.POSSIBLE: -3.0, Fit.LIKELY: 0.0, Fit.MARKED: 6.0}
_POINTS_FOR_ASKING_MORE = 2.5  # than a general format does, and getting it
_SHORTLIST_FROM_BYTES = 200_000


@dataclass
class _Entry:
    key: str
    raw: RawGraph
    points: float


def compete(fits: list[tuple[str, Fit]], source: InputFile, options: ReadOptions) -> tuple[str, RawGraph]:
    """The best reading, with a doubt if another comes close. `fits` has the likeliest format first."""
    (favourite, fit), *rest = fits
    plausible = [(favourite, fit), *(other for other in rest if other[1] >= Fit.POSSIBLE)]
    if len(source.data) > _SHORTLIST_FROM_BYTES and len(plausible) > 1:
        plausible = _shortlist(plausible, InputFile(source.head.encode(), source.filename), options)
    entries, errors = [], {}
    for key, its_fit in plausible:
        try:
            entries.append(_entry(key, its_fit, source, options))
        except InputError as error:
            if key == favourite == TENTATIVE and rest:
                return compete(rest, source, options)
            errors[key] = error
    if not entries:
        raise errors[favourite]
    winner, *others = sorted(entries, key=lambda entry: -entry.points)
    if favourite in errors and winner.points < _head_start(favourite, fit) + CLOSE:
        # A slip in a matrix is no reason to take it for something else. A failed list of edges may well be another.
        if favourite not in GENERAL or fit is Fit.MARKED:
            raise errors[favourite]
        reason = f"{_taken(winner)}, because it is no list of edges. {errors[favourite]}"
        winner.raw.doubts.append(Doubt(reason, ReadOptions(winner.key)))
    elif winner.key not in GENERAL and winner.points < 0 and not any(clue.alarm for clue in winner.raw.clues):
        winner.raw.clues.append(Clue(0, f"{_taken(winner)}, which it fits only loosely."))
    # Two readers that agree give one reading, which goes by the likelier name.
    winner = next(entry for entry in entries if entry is winner or entry.raw.same_graph(winner.raw))
    best = max(entry.points for entry in entries)
    rivals: list[_Entry] = []
    for other in others:
        if best - other.points < CLOSE and not any(other.raw.same_graph(seen.raw) for seen in [winner, *rivals]):
            rivals.append(other)
    if rivals:
        choices = tuple(Choice(f"it as {_title(rival.key)}", ReadOptions(rival.key)) for rival in rivals)
        reason = f"{_taken(winner)}, but another format fits about as well."
        winner.raw.doubts.insert(0, Doubt(reason, ReadOptions(winner.key), choices))
    return winner.key, winner.raw


def _taken(winner: _Entry) -> str:
    return f"The file was read as {_title(winner.key)}"


def _title(key: str) -> str:
    return f"“{FORMATS[key].short_title}”"


def _head_start(key: str, fit: Fit) -> float:
    return _POINTS_FOR_LOOKS[fit] + _POINTS_FOR_ASKING_MORE * (key not in GENERAL)


def _entry(key: str, fit: Fit, source: InputFile, options: ReadOptions) -> _Entry:
    raw = FORMATS[key].read(source, options)
    raw.check()
    raw.clues += graph_clues(raw)
    return _Entry(key, raw, _head_start(key, fit) + total(raw.clues))


def _shortlist(fits: list[tuple[str, Fit]], head: InputFile, options: ReadOptions) -> list[tuple[str, Fit]]:
    """Reading a large file twice is slow, so a rival that shows nothing on its first part is spared the rest."""
    (favourite, fit), *others = fits
    others = [other for other in others if {favourite, other[0]} != {"typed", "node-link"}]  # both read pairs alike
    fits = [fits[0], *others]
    if favourite == TENTATIVE:
        return [fits[0], *_shortlist(others, head, options)] if others else fits
    try:
        leader = _entry(favourite, fit, head, options) if favourite in LINE_BY_LINE else None
    except InputError:
        return fits
    bar = leader.points if leader else _head_start(favourite, fit)

    def is_promising(key: str, fit: Fit) -> bool:
        try:
            rival = _entry(key, fit, head, options)
        except InputError:
            return False
        return bar - rival.points < CLOSE and not (leader and rival.raw.same_graph(leader.raw))

    return fits[:1] + [(key, fit) for key, fit in others if key not in LINE_BY_LINE or is_promising(key, fit)]
