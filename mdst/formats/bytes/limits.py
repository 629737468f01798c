"""The largest input that is read. Readers check a size here before they allocate for it."""

from mdst.errors import InputError

MAX_FILE_BYTES = 1024 * 2**20
MAX_VERTICES = 20_000_000
MAX_EDGES = 50_000_000  # as listed, so 25 million where a file gives both directions
MAX_NESTING = 200
MAX_UNPACKED_BYTES = 512 * 2**20  # all layers together
MAX_ARCHIVE_LAYERS = 4
MAX_ARCHIVE_MEMBERS = 10_000
MAX_SHEET_CELLS = 50_000_000


def check_file_size(size: int) -> None:
    if size > MAX_FILE_BYTES:
        raise InputError(f"The file is larger than the limit of {MAX_FILE_BYTES / 2**20:,.0f} MB.")


def check_vertices(count: int, place: str = "The file") -> None:
    if count > MAX_VERTICES:
        raise InputError(f"{place} gives more vertices than the limit of {MAX_VERTICES:,}.")


def check_edges(count: int, place: str = "The file") -> None:
    if count > MAX_EDGES:
        raise InputError(f"{place} gives more edges than the limit of {MAX_EDGES:,}.")


def check_nesting(depth: int, place: str = "The file") -> None:
    if depth > MAX_NESTING:
        raise InputError(f"{place} is nested deeper than the limit of {MAX_NESTING} levels.")


def check_unpacked_size(size: int) -> None:
    if size > MAX_UNPACKED_BYTES:
        raise InputError(f"Unpacked, the file is larger than the limit of {MAX_UNPACKED_BYTES / 2**20:,.0f} MB.")
