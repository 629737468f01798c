"""Taking the graph file out of gz, bz2, xz, zip and tar."""

import bz2
import copy
import gzip
import io
import lzma
import re
import tarfile
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath
from typing import IO

from mdst.errors import InputError
from mdst.formats.bytes import limits
from mdst.formats.bytes.input_file import InputFile
from mdst.formats.common.phrases import listed, quoted

_SIGNATURES = {
    "gzip": re.compile(rb"\x1f\x8b"),
    "bzip2": re.compile(rb"BZh[1-9](?:1AY&SY|\x17rE8P)"),
    "xz": re.compile(rb"\xfd7zXZ\0"),
    "zip": re.compile(rb"PK(?:\x03\x04|\x05\x06)"),
    "tar": re.compile(rb"(?s).{257}ustar(?:\0|  \0)"),
}
_JUNK = re.compile(
    r"(?:^|/)(?:__MACOSX/|\.[^/.]|~\$|(?:read_?me|licen[sc]e|copying|citation|changelog)(?![a-z])[^/]*$|meta\.[^/]*$)"
    r"|(?:thumbs\.db|desktop\.ini|\.(?:md|rst|pdf|html?|docx?|rtf|png|jpe?g|gif|svg|bib|py|r|ipynb))$",
    re.IGNORECASE,
)
_ABOUT_EDGES = re.compile(r"edge|link|^out\.|_a\.txt$")
_ABOUT_VERTICES = re.compile(r"node|vertices|label|feat|attrib|^ent\.")
_DAMAGE = (OSError, EOFError, ValueError, OverflowError, RuntimeError, zlib.error, lzma.LZMAError)
_CHUNK = 2**20


def unpack(source: InputFile, extensions: Collection[str]) -> InputFile:
    """The file inside, or `source` itself if it is not packed. Members with one of `extensions` are preferred."""
    layers = spent = 0
    while kind := _packing(source.data):
        layers += 1
        if layers > limits.MAX_ARCHIVE_LAYERS:
            raise InputError(f"Archives are nested deeper than the limit of {limits.MAX_ARCHIVE_LAYERS} levels.")
        notices, packed = list(source.notices), io.BytesIO(source.data)
        with damage_reported(kind):
            if kind == "zip":
                name, data = _from_zip(packed, extensions, spent, notices)
            elif kind == "tar":
                name, data = _from_tar(packed, extensions, spent, notices)
            else:
                name = re.sub(r"(?i)\.(?:gz|gzip|bz2|xz)$", "", source.filename)
                data = _drain(_decompressed(kind, packed), spent)
                notices.append(f"The file was unpacked from {kind}.")
        spent += 0 if _packing(data) == "tar" else len(data)  # a tar's content counts when it is taken out
        source = InputFile(data, name, notices)
    return source


def is_workbook(data: bytes) -> bool:
    if not data.startswith(b"PK\x03\x04"):
        return False
    try:
        with damage_reported("zip"), zipfile.ZipFile(io.BytesIO(data)) as archive:
            return "xl/workbook.xml" in archive.namelist()
    except InputError:
        return False


def check_member_count(count: int) -> None:
    if count > limits.MAX_ARCHIVE_MEMBERS:
        raise InputError(f"The archive holds more files than the limit of {limits.MAX_ARCHIVE_MEMBERS:,}.")


def read_member(archive: zipfile.ZipFile, member: zipfile.ZipInfo, spent: int = 0) -> bytes:
    limits.check_unpacked_size(spent + member.file_size)
    if member.flag_bits & 1:
        raise InputError(f"{quoted(member.filename)} is protected by a password. Unpack it first.")
    if member.compress_type != zipfile.ZIP_BZIP2:
        return _drain(archive.open(member), spent, chunk=4096 if member.compress_type == zipfile.ZIP_LZMA else _CHUNK)
    # zipfile unpacks bzip2 without any bound, so it is asked for the packed bytes only.
    raw = copy.copy(member)
    raw.compress_type, raw.file_size = zipfile.ZIP_STORED, member.compress_size
    del raw.CRC
    return _drain(bz2.BZ2File(archive.open(raw)), spent)


@contextmanager
def damage_reported(kind: str) -> Iterator[None]:
    try:
        yield
    except InputError:
        raise
    except (*_DAMAGE, zipfile.BadZipFile, tarfile.TarError) as error:
        raise InputError(f"The {kind} file cannot be unpacked; is it cut short? ({quoted(str(error), 100)})") from None


def _packing(data: bytes) -> str | None:
    kind = next((kind for kind, signature in _SIGNATURES.items() if signature.match(data)), None)
    return None if kind == "zip" and is_workbook(data) else kind


def _decompressed(kind: str, packed: io.BytesIO) -> io.BufferedIOBase:
    if kind == "gzip":
        return gzip.GzipFile(fileobj=packed)
    return bz2.BZ2File(packed) if kind == "bzip2" else lzma.LZMAFile(packed)


def _drain(stream: IO[bytes] | io.BufferedIOBase, spent: int, chunk: int = _CHUNK) -> bytes:
    result = io.BytesIO()
    with stream:
        while part := stream.read(chunk):
            limits.check_unpacked_size(spent + result.tell() + len(part))
            result.write(part)
    return result.getvalue()


def _from_zip(packed: io.BytesIO, extensions: Collection[str], spent: int, notices: list[str]) -> tuple[str, bytes]:
    with zipfile.ZipFile(packed) as archive:
        check_member_count(len(archive.infolist()))
        sizes = {member.filename: member.file_size for member in archive.infolist() if member.filename[-1:] != "/"}
        if "[Content_Types].xml" in sizes or {"mimetype", "META-INF/manifest.xml"} <= sizes.keys():
            raise InputError("This is an office document, but not an xlsx workbook. Save the table as xlsx or CSV.")
        if any(re.search(r"CytoscapeSession|cysession\.xml", name) for name in sizes):
            raise InputError(
                "This is a Cytoscape session, which cannot be read. Export the network from it as GraphML."
            )
        if "Project_xml" in sizes or any(re.match(r"Workspace_\d+_", name) for name in sizes):
            raise InputError("This is a Gephi project, which cannot be read. Export the graph from it as GEXF.")
        name = _choose(sizes, extensions, notices)
        return name, read_member(archive, archive.getinfo(name), spent)


def _from_tar(packed: io.BytesIO, extensions: Collection[str], spent: int, notices: list[str]) -> tuple[str, bytes]:
    with tarfile.open(fileobj=packed, mode="r:", errors="replace") as archive:
        members = {}
        for count, member in enumerate(archive, 1):
            check_member_count(count)
            if member.isfile():
                members[member.name] = member
        name = _choose({name: member.size for name, member in members.items()}, extensions, notices)
        limits.check_unpacked_size(spent + members[name].size)
        return name, _drain(archive.extractfile(members[name]) or io.BytesIO(), spent)


def _choose(sizes: dict[str, int], extensions: Collection[str], notices: list[str]) -> str:
    def promise(name: str) -> tuple[bool, bool, bool, int]:
        path = PurePosixPath(name.lower())
        edges = bool(_ABOUT_EDGES.search(path.name))
        known = path.suffix in extensions and path.suffix != ".txt"
        return edges or not _ABOUT_VERTICES.search(path.name), edges, known, sizes[name]

    names = [name for name, size in sizes.items() if size and not _JUNK.search(name)]
    names = names or [name for name in sizes if name.endswith(".md") and not _JUNK.search(name[:-3] + ".txt")]
    if not names:
        raise InputError(f"The archive holds no graph file{', only ' + listed(list(sizes)) if sizes else ''}.")
    best = max(names, key=promise)
    names.remove(best)
    others = f" It also holds {listed(names)}; to read another file, unpack it first." if names else ""
    notices.append(f"Took {quoted(best)} from the archive.{others}")
    return best
