"""DIMACS: "p edge n m", then "e a b" for each edge or "a a b w" for each arc."""

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit, Format
from mdst.formats.declared.problem_line import has_tagged_lines, read_problem


def _sniff(source: InputFile) -> Fit:
    return Fit.CERTAIN if has_tagged_lines(source) else Fit.NO


FORMAT = Format("DIMACS", (".col", ".clq", ".dimacs", ".max", ".min"), _sniff, lambda source, _: read_problem(source))
