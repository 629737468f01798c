import bz2
import gzip
import io
import lzma
import random
import tarfile
import zipfile
from contextlib import suppress

import pytest

from mdst.errors import InputError
from mdst.formats.bytes import limits
from tests.formats.helpers import edges, pairs, read, said
from tests.formats.samples import SAMPLES


def zipped(members, method=zipfile.ZIP_DEFLATED):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", method) as archive:
        for name, content in members.items():
            archive.writestr(name, content)
    return data.getvalue()


def tarred(content):
    data, member = io.BytesIO(), tarfile.TarInfo("folder/g")
    member.size = len(content)
    with tarfile.open(fileobj=data, mode="w") as archive:
        archive.addfile(member, io.BytesIO(content))
    return data.getvalue()


PACKERS = [
    gzip.compress,
    bz2.compress,
    lambda data: lzma.compress(data, preset=0),
    lambda data: zipped({"g": data}),
    lambda data: zipped({"g": data}, zipfile.ZIP_BZIP2),
    lambda data: zipped({"g": data}, zipfile.ZIP_LZMA),
    lambda data: gzip.compress(tarred(data)),
    tarred,
]


@pytest.mark.parametrize("pack", PACKERS)
def test_any_format_in_any_archive(pack):
    for key, content in SAMPLES:
        reading = read(pack(content.encode() if isinstance(content, str) else content))
        assert (reading.format, edges(reading)) == (key, edges(read(content)))


def test_junk_is_skipped_and_the_member_is_named():
    junk = dict.fromkeys(["__MACOSX/._edges.csv", "d/README.txt", "d/.DS_Store", "d/nodes.csv"], "x,y\n" * 50)
    reading = read(zipped({**junk, "d/g.txt": "a b"}))
    assert edges(reading) == pairs("a/b")
    assert "Took “d/g.txt” from the archive. It also holds “d/nodes.csv”;" in said(reading)
    with pytest.raises(InputError, match="no graph file"):
        read(zipped({"README": "a b"}))


@pytest.mark.parametrize("pack", PACKERS)
def test_unpacked_size_is_limited(pack, monkeypatch):
    monkeypatch.setattr(limits, "MAX_UNPACKED_BYTES", 20_000)
    with pytest.raises(InputError, match=r"Unpacked.*limit"):
        read(pack(b"a b\n" * 6000))


def test_layers_are_limited():
    data = b"a b"
    for _ in range(limits.MAX_ARCHIVE_LAYERS):
        data = gzip.compress(data)
    assert edges(read(data)) == pairs("a/b")
    with pytest.raises(InputError, match="nested deeper"):
        read(gzip.compress(data))


@pytest.mark.parametrize("pack", PACKERS[:-1])
def test_damage_is_an_input_error_or_harmless(pack):
    whole, rng = pack(b"a b\nb c\n"), random.Random(0)
    with pytest.raises(InputError, match="cut short"):
        read(whole[:-9])
    for _ in range(150):
        data = bytearray(whole)
        data[rng.randrange(10, len(data))] = rng.randrange(256)
        with suppress(InputError):
            assert edges(read(bytes(data))) == pairs("a/b, b/c")
