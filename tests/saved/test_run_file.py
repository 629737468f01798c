import bz2
import gzip
import io
import json
import lzma
import random
import zipfile
from dataclasses import fields
from pathlib import Path

import pytest

from mdst import InputError
from mdst.cli import main
from mdst.jobs.kinds.solve import Task
from mdst.jobs.subjects.upload import Upload
from mdst.samples import samples
from mdst.saved.run_file import _checksum, read_run, run_file_in, write_run
from mdst.solver import events
from mdst.solver.options import METHODS, Options
from mdst.trace.recorder import record

FIXTURES = Path(__file__).parent / "fixtures"
SAVED = (FIXTURES / "run-v1.json").read_bytes()


def resealed(content):
    """As if a faulty program, rather than a faulty disk, had written it."""
    content = {key: value for key, value in content.items() if key != "sha256"}
    return json.dumps(content | {"sha256": _checksum(content)}).encode()


@pytest.mark.parametrize(
    ("name", "start", "end", "kind"),
    [
        ("run-v1", 4, 3, "VertexTagged"),
        ("run-v1-furer-raghavachari", 4, 3, "Unblocked"),
        ("run-v1-exact", 3, 3, "ExactAnswered"),
        ("run-v1-crossed-off", 5, 3, "EdgesCrossedOff"),
        ("run-v1-folded", 10, 2, "SwapsFolded"),
        ("run-v1-paper", 6, 4, "PotentialWeighed"),
        ("run-v2-local-search", 4, 2, "Improved"),
        ("run-v2-moments", 4, 3, "LayersFolded"),
        ("run-v2-dead-ends", 3, 3, "LeafBlocksFound"),
        ("run-v2-rotations", 3, 2, "Rotated"),
        ("run-v2-weights", 4, 3, "WeightsFound"),
        ("run-v2-still-open", 3, 2, "StillOpen"),
    ],
)
def test_released_run_files_still_open(name, start, end, kind):
    frames = read_run((FIXTURES / f"{name}.json").read_bytes()).frames
    assert (frames[0].delta, frames[-1].delta) == (start, end)
    assert kind in {frame.kind for frame in frames}


def test_every_event_type_and_field_is_in_a_fixture_that_opens():
    """Files hold events by name, so a renaming must fail here."""
    stored = set()
    for fixture in FIXTURES.glob("run-*.json"):
        read_run(fixture.read_bytes())
        stored |= {(event["type"], name) for event in json.loads(fixture.read_bytes())["events"] for name in event}
    kinds = [kind for kind in events.Event.__subclasses__() if kind.__module__ == events.__name__]
    declared = {(kind.__name__, name) for kind in kinds for name in ("type", *(field.name for field in fields(kind)))}
    assert declared - stored == set()


def zipped(data):
    packed = io.BytesIO()
    with zipfile.ZipFile(packed, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("__MACOSX/._run.json", b"\0\5\26\7")
        archive.writestr("lecture/run.json", data)
    return packed.getvalue()


def saved_as(encoding):
    return lambda data: json.dumps(json.loads(data), indent=1, ensure_ascii=False).encode(encoding)


WRAPPINGS = {
    "zip": zipped,
    "gzip": gzip.compress,
    "bzip2": bz2.compress,
    "xz": lzma.compress,
    **{encoding: saved_as(encoding) for encoding in ("utf-16", "utf-16-le", "utf-16-be", "utf-32", "utf-8-sig")},
    "utf-16 in zip": lambda data: zipped(saved_as("utf-16")(data)),
}


@pytest.mark.parametrize("wrapping", WRAPPINGS)
def test_a_packed_or_recoded_run_opens_in_the_app_and_exports(tmp_path, wrapping):
    title = "e\u0301\xa0Δ"  # the graph readers would tidy this
    data = WRAPPINGS[wrapping](resealed(json.loads(SAVED) | {"title": title}))
    showing = Task(Upload(data, "run"), Options()).perform(print, bool)
    assert (showing.source.title, showing.run.events) == (title, read_run(SAVED).run.events)
    (tmp_path / "run").write_bytes(data)
    assert main(["export", str(tmp_path / "run"), "--output", str(tmp_path / "a.svg")]) == 0


def test_a_utf_16_run_that_is_cut_short_is_called_a_damaged_run():
    with pytest.raises(InputError, match="run file is damaged"):
        Task(Upload(saved_as("utf-16")(SAVED)[:1001], "run"), Options()).perform(print, bool)


@pytest.mark.parametrize("method", METHODS)
def test_a_run_reads_back_whole(method):
    for sample in samples().values():
        run = record(sample.graph, Options(method))
        title, back, _ = read_run(write_run(run, "é </b>"))
        assert (title, back.events, back.options) == ("é </b>", run.events, run.options)
        assert back.graph.named_pairs(back.tree) == run.graph.named_pairs(run.tree)


def test_reformatting_does_no_harm():
    data = b"\xef\xbb\xbf" + json.dumps(json.loads(SAVED), indent=2, sort_keys=True).replace("\n", "\r\n").encode()
    assert read_run(run_file_in(data)).run.events == read_run(SAVED).run.events


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (SAVED[:500], "damaged: it breaks off"),
        (SAVED.replace(b'"version":1', b'"version":3'), "version 3, newer"),
        (SAVED.replace(b'"degree":3', b'"degree":2'), "damaged: its contents do not match"),
    ],
    ids=["cut", "newer", "edited"],
)
def test_a_damaged_or_newer_file_says_so(data, message):
    with pytest.raises(InputError, match=message):
        read_run(data)


@pytest.mark.parametrize(
    ("event", "change", "message"),
    [
        ("Certified", {"degree": 2}, "the tree has degree 3"),
        ("BoundRaised", {"bound": 9}, "proves a bound of 3"),
        ("Swapped", {"added": [0, 0]}, "a swap does not leave"),
    ],
)
def test_a_false_claim_is_refused_even_under_a_good_checksum(event, change, message):
    content = json.loads(SAVED)
    next(found for found in content["events"] if found["type"] == event).update(change)
    with pytest.raises(InputError, match=message):
        read_run(resealed(content))


@pytest.mark.parametrize(
    ("name", "event", "change", "message"),
    [
        ("rotations", "Rotated", {"added": [0, 0]}, "a swap does not leave"),
        ("weights", "WeightsFound", {"bound": 4}, "prove a bound of 3"),
        ("weights", "WeightsFound", {"cheapest": 99}, "the cheapest tree costs"),
        ("dead-ends", "LeafBlocksFound", {"blocks": [[1, [3]], [1, [4]], [2, [5]]]}, "a second way out"),
    ],
)
def test_a_false_step_in_the_last_gap_is_refused(name, event, change, message):
    content = json.loads((FIXTURES / f"run-v2-{name}.json").read_bytes())
    next(found for found in content["events"] if found["type"] == event).update(change)
    with pytest.raises(InputError, match=message):
        read_run(resealed(content))


def test_any_wrong_value_gives_a_run_or_our_own_error():
    rng, refused = random.Random(1), 0
    for _ in range(300):
        content = holder = json.loads(SAVED)
        while True:
            key = rng.choice(list(holder) if isinstance(holder, dict) else range(len(holder)))
            if not isinstance(holder[key], dict | list) or not holder[key] or rng.random() < 0.1:
                break
            holder = holder[key]
        holder[key] = rng.choice([None, -1, 0, 3, 10**30, 1.5, "x", [], {}, [[1]], True])
        try:
            read_run(resealed(content))
        except InputError:
            refused += 1
    assert refused > 150


@pytest.mark.parametrize(("kind", "mark"), [("html", "mdst-player"), ("svg", "<svg"), ("tex", "tikzpicture")])
def test_a_saved_run_exports_as_its_graph_does(tmp_path, kind, mark):
    graph, run = Path(__file__).parents[1] / "cases" / "chain-3.csv", tmp_path / "run"
    assert main(["solve", str(graph), "--trace", str(run)]) == 0
    outputs = [tmp_path / f"{name}.{kind}" for name in "ab"]
    for source, output in zip((graph, run), outputs, strict=True):
        assert main(["export", str(source), "--output", str(output), "--step", "7"]) == 0
    assert outputs[0].read_bytes() == outputs[1].read_bytes()
    assert mark in outputs[0].read_text(encoding="utf-8")


def test_a_step_that_does_not_exist_is_named(tmp_path, capsys):
    assert main(["export", str(FIXTURES / "run-v1.json"), "--output", str(tmp_path / "a.svg"), "--step", "999"]) == 2
    assert "no step 999" in capsys.readouterr().err
