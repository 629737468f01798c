"""Damaged files give a sound graph or an InputError, and nothing else."""

import random

import numpy as np
import pytest

from mdst.errors import InputError
from mdst.formats import FORMATS
from tests.formats.helpers import edges, read
from tests.formats.samples import SAMPLES, sample_edges

ROUNDS = 250
SPLINTERS = [
    *(bytes([byte]) for byte in b"\0\t\n\r \"'#%,;|-:=<>()[]{}&\\019\xff"),
    *(word.encode() for word in ["²", "٣", "\u2028", "\ufeff", "\uffff", "nan", "inf", "1e999", "-1", "->", "tree"]),
    *(b"9" * 18, b"9" * 5000, b"% bip\n", b"% sym\n% 1 9 9\n", b"sep=", b"&#0;", b"&#xD800;", b"u v\n", b"3\n"),
]


def as_bytes(content):
    return content.encode() if isinstance(content, str) else content


def damage(data, rng):
    for _ in range(rng.randint(1, 5)):
        at = rng.randint(0, len(data))
        to = at + rng.choice([0, 0, 1, 3, 20, len(data)])
        other = as_bytes(rng.choice(SAMPLES)[1])
        start = rng.randrange(len(other))
        patch = rng.choice([b"", rng.choice(SPLINTERS), rng.choice(SPLINTERS), data[at:to] * 2, other[start:][:25]])
        data = data[:at] + patch + data[to:] if rng.random() < 0.95 else data[at:]
    return data


def test_a_line_that_only_starts_like_a_rule():
    with pytest.raises(InputError, match="Line 1"):
        read("-" * 6000 + "x y")


def test_every_format_has_a_sample():
    assert {key for key, _ in SAMPLES} == set(FORMATS)


@pytest.mark.parametrize(("key", "content"), SAMPLES)
def test_samples_are_detected_from_content_alone(key, content):
    reading = read(content)
    assert (reading.format, edges(reading)) == (key, sample_edges(key))


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("index", range(len(SAMPLES)))
def test_damaged_samples(index):
    key, content = SAMPLES[index]
    rng, results = random.Random(index), 0
    for _ in range(ROUNDS):
        data = damage(as_bytes(content), rng)
        options = {
            "format": rng.choice([None, None, key, rng.choice(list(FORMATS))]),
            "header": rng.choice([None, None, True, False]),
            "columns": rng.choice([None] * 6 + [("2", "1"), ("1", "3"), ("target", "source")]),
        }
        try:
            graph = read(data, **options).graph
        except InputError as error:
            assert 10 < len(str(error)) < 2000, data
            continue
        except Exception as error:
            pytest.fail(f"{error!r} on {data!r} with {options}")
        results += 1
        assert all(isinstance(name, str) and name.encode() for name in graph.names), data
        assert len(set(graph.names)) == graph.n > 0, data
        assert ((graph.tails >= 0) & (graph.tails < graph.heads) & (graph.heads < graph.n)).all(), data
        assert graph.positions is None or np.isfinite(graph.positions).all(), data
    assert results > 0
