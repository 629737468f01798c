import subprocess
import sys

import pytest

from mdst.errors import InputError
from mdst.formats import read_file
from mdst.formats.bytes import limits
from tests.formats.helpers import edges, read
from tests.formats.samples import SAMPLES, sample_edges


@pytest.mark.parametrize("filename", ["g.txt", "g.csv", "G.GML", "g"])
def test_content_outranks_the_extension(filename, tmp_path):
    for key, content in SAMPLES:
        (tmp_path / filename).write_bytes(content.encode() if isinstance(content, str) else content)
        reading = read_file(tmp_path / filename)
        assert (reading.format, edges(reading)) == (key, sample_edges(key))


@pytest.mark.parametrize("text", ["a", "a a", "source,target\na,\n", 'graph [ node [ id 0 label "a" ] ]'])
def test_one_vertex_is_a_graph(text):
    graph = read(text).graph
    assert (graph.names, graph.m) == (["a"], 0)


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ("", "empty"),
        ("\ufeff \r\n", "empty"),
        (" " * 200_000, "empty"),
        ("# only a remark\n", "no vertices"),
        (b"%PDF-1.7\n1 0 obj\n", "PDF"),
        ("<!DOCTYPE html>\n<html lang=en>\n", "HTML"),
    ],
    ids=range(6),
)
def test_files_without_a_graph(content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_bad_paths_and_format_names(tmp_path):
    with pytest.raises(InputError, match="no file"):
        read_file(tmp_path / "absent.txt")
    with pytest.raises(InputError, match="folder"):
        read_file(tmp_path)
    with pytest.raises(InputError, match=r"no format “nope”.*edgelist"):
        read("a b", format="nope")


@pytest.mark.parametrize("limit", ["MAX_FILE_BYTES", "MAX_VERTICES", "MAX_EDGES"])
def test_every_format_keeps_the_limits(limit, monkeypatch):
    monkeypatch.setattr(limits, limit, 3)
    for _, content in SAMPLES:
        with pytest.raises(InputError, match="limit"):
            read(content)


def test_a_huge_declared_size_is_refused_before_it_is_allocated():
    with pytest.raises(InputError, match="limit"):
        read("% sym unweighted\n% 1 999999999999 999999999999\n1 2\n")


def test_importing_stays_light():
    code = "import sys, mdst.formats; print({'pandas', 'networkx', 'numba'} & set(sys.modules))"
    assert subprocess.run([sys.executable, "-c", code], capture_output=True, text=True).stdout.strip() == "set()"
