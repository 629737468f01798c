import random
from functools import cache

import pytest

from mdst.errors import InputError
from tests.formats.helpers import edges, pairs, read, said
from tests.formats.samples import SAMPLES

TEXTS = [content for _, content in SAMPLES if isinstance(content, str)]


@cache
def plainly(text):
    reading = read(text)
    return edges(reading), reading.notices


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize("mark", ["", "\ufeff"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be", "utf-32-le", "utf-32-be"])
def test_unicode_in_any_form_reads_the_same(encoding, mark, line_end):
    for text in TEXTS:
        reading = read((mark + text.replace("\n", line_end)).encode(encoding))
        assert (edges(reading), reading.notices) == plainly(text)


@pytest.mark.parametrize(
    ("page", "names"),
    [
        ("cp1252", ["Zoë", "Œuvre", "Müller"]),
        ("cp1251", ["Москва", "Новгород", "Казань"]),
        ("cp1251", ["Тову Дунеру", "b", "c"]),
        ("gbk", ["北京", "上海", "重庆"]),
        ("cp949", ["서울", "부산", "대구"]),
        ("cp932", ["とうきょう", "おおさか", "名古屋"]),
    ],
)
def test_code_pages_are_guessed_with_a_notice(page, names):
    reading = read("source,target\n{0},{1}\n{1},{2}\n".format(*names).encode(page))
    assert reading.graph.names == names
    assert "guessed" in said(reading)


def test_one_name_in_two_encodings_or_two_spellings_is_one_vertex():
    data = "Zoë a\n".encode() + "Zoë b\n".encode("cp1252") + "\ufeffZoe\u0308 c\n".encode()
    assert edges(read(data)) == pairs("Zoë/a, Zoë/b, Zoë/c")


def test_what_copying_brings_along_is_dropped():
    text = "```csv\nsource,target\n\x1b[31mAl\xa0B\x1b[0m,c\nAl B,d\n```\n"
    assert read(text).graph.names == ["Al B", "c", "d"]


@pytest.mark.parametrize("seed", range(20))
def test_binary_junk_is_refused(seed):
    with pytest.raises(InputError, match="binary data"):
        read(random.Random(seed).randbytes(300), "graph.txt")


def test_cut_utf16_names_its_line():
    with pytest.raises(InputError, match="Line 2: the UTF-16 text is damaged"):
        read("a b\nb c".encode("utf-16")[:-1])
