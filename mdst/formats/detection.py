"""Which reader gets a file: the user's choice, else a signature, else the winner of the competition."""

from dataclasses import replace

from mdst.errors import InputError
from mdst.formats.bytes.archives import is_workbook
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.format import Fit
from mdst.formats.common.phrases import quoted
from mdst.formats.common.raw_graph import RawGraph
from mdst.formats.common.read_options import ReadOptions
from mdst.formats.competition import compete
from mdst.formats.printouts import plain_form
from mdst.formats.registry import FORMATS, NESTED, OF_PRINTOUTS, WITH_COLUMNS, candidates
from mdst.formats.sheets.xlsx import SHEET_READERS
from mdst.formats.tables.exact_csv import marked_separator
from mdst.formats.unsupported import refuse_if_known


def read_raw(source: InputFile, options: ReadOptions) -> tuple[str, RawGraph]:
    """The format's key, and what its reader found."""
    if options.format is not None and options.format not in FORMATS:
        raise InputError(f"There is no format {quoted(options.format)}. The formats are {', '.join(FORMATS)}.")
    key = options.format
    if is_workbook(source.data):
        key = "xlsx" if key in (None, *SHEET_READERS) else key
    elif not source.head.strip():
        refuse_if_known(source)
        if not source.text.strip():
            raise InputError("The file is empty.")
    if key in (None, "csv") and marked_separator(source):  # its names may look like any other format
        return "csv", FORMATS["csv"].read(source, options)
    if options.columns and not key and NESTED["json-table"].sniff(source):
        key = "json-table"
    key = key or next((key for key, format_ in NESTED.items() if format_.sniff(source) is Fit.CERTAIN), None)
    if key is None:
        fits = candidates(source)
        if fits and fits[0][1] is Fit.CERTAIN:
            key = fits[0][0]
        else:
            refuse_if_known(source)
    if (key is None or key in OF_PRINTOUTS) and (printout := plain_form(source)):
        source = InputFile(printout.text.encode(), notices=source.notices)
        source.notices.append(f"The text was taken for {printout.kind}.")
        if printout.has_header and options.header is None:
            options = replace(options, header=True)
        fits = candidates(source, printout.formats)
        key = key or next((key for key, fit in fits if fit is Fit.CERTAIN), None)
    if key is not None:
        return key, FORMATS[key].read(source, options)
    if options.columns is not None:  # only a table has them
        tables = [(key, fit) for key, fit in fits if key in WITH_COLUMNS]
        fits = tables[:1] or fits
    if not fits:
        raise InputError("This looks like no known format. Save the graph as GraphML, or as CSV with one edge a row.")
    return compete(fits, source, options)
