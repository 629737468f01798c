"""Tables and matrices as programs print them for people, made plain so that the ordinary readers can have them."""

from mdst.formats.bytes.input_file import InputFile
from mdst.formats.printouts.arrays import (
    matlab_literal,
    matrix_in_braces,
    numpy_array,
    printed_matrix,
    sparse_entries,
    wrapped_rows,
)
from mdst.formats.printouts.frames import printed_frame, ruled_table
from mdst.formats.printouts.printout import Printout, refuse_if_shortened
from mdst.formats.printouts.python_objects import printed_dict

_KINDS = (
    ruled_table,
    printed_matrix,
    numpy_array,
    matrix_in_braces,
    printed_dict,
    matlab_literal,
    sparse_entries,
    wrapped_rows,
    printed_frame,
)


def plain_form(source: InputFile) -> Printout | None:
    refuse_if_shortened(source)
    return next(filter(None, (kind(source) for kind in _KINDS)), None)
