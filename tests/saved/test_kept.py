import json
from dataclasses import replace
from pathlib import Path
from types import SimpleNamespace

import pytest

from mdst.errors import InputError
from mdst.jobs.kinds.solve import Task, solved_sample
from mdst.jobs.subjects.recipe import Recipe
from mdst.jobs.subjects.source import Source
from mdst.jobs.subjects.upload import Upload
from mdst.saved.record import NewerRecordError
from mdst.saved.run_file import DAMAGE, write_run
from mdst.solver.options import Options
from mdst.ui.common.request import Request
from mdst.ui.common.session import Session
from mdst.ui.kept.graph_record import read_graph_record, read_step_record, restore_graph, write_graph_record
from mdst.ui.kept.sketch_record import read_sketch_record, write_sketch_record
from mdst.ui.practice.attempts import Attempts

RECORDS = json.loads((Path(__file__).parent / "fixtures/kept-v1.json").read_text(encoding="utf-8"))
READERS = {
    "graph": lambda text: read_graph_record(text, None),
    "step": read_step_record,
    "sketch": read_sketch_record,
    "practice": lambda text: Attempts().take(text, with_place=True),
}
FIRST = solved_sample("fork", Options())


def finished(current):
    if current.job:
        current.job.finished.wait()
        current.collect()
    return current


def restored(text, step=None):
    current = Session(FIRST)
    restore_graph(current, text, step)
    return finished(current)


def test_version_1_opens_whole():
    current = restored(RECORDS["graph"], read_step_record(RECORDS["step"]))
    assert (current.showing.source.title, current.showing.options.start) == ("mine.txt", "bfs")
    assert (current.showing.frames[current.request.step].kind, current.request.view) == ("CandidatesFound", "tree")
    sketch, tool = read_sketch_record(RECORDS["sketch"])
    assert (sketch.places["Ä b"], len(sketch.edges), len(sketch.tree)) == ((400, 120), 3, 2)
    assert write_sketch_record(sketch, tool) == RECORDS["sketch"]
    attempts = Attempts()
    attempts.take(RECORDS["practice"], with_place=True)
    assert (attempts.name, attempts.attempt.bound.witness, attempts.solved("prove")) == ("prove-1", (3,), 1)
    assert attempts.record() == RECORDS["practice"]


@pytest.mark.parametrize("name", READERS)
def test_newer_and_damaged_records_are_told_apart(name):
    record = json.loads(RECORDS[name])
    with pytest.raises(NewerRecordError):
        READERS[name](json.dumps(record | {"version": 2}))
    for key in record.keys() - {"view", "sha256"}:
        with pytest.raises((*DAMAGE, InputError, AttributeError)):
            READERS[name](json.dumps(record | {key: [[7]]}))


def test_a_kept_tree_cannot_hold_a_cycle():
    record = json.loads(RECORDS["sketch"])
    with pytest.raises(ValueError, match="forest"):
        read_sketch_record(json.dumps(record | {"tree": record["edges"]}))


def test_moves_that_the_rules_refuse_are_dropped_with_a_word():
    attempts = Attempts()
    attempts.take(RECORDS["practice"].replace("[[3]]", "[[3],[999]]"), with_place=True)
    assert (len(attempts.attempt.moves), attempts.misfit) == (1, "prove-1")


LAYERS = solved_sample("layers", Options())
OWN = Source(LAYERS.run.graph, "Mine")
RUN_FILE = Upload(write_run(LAYERS.run, "Saved"), "run.json")


@pytest.mark.parametrize("subject", [LAYERS.source, OWN, Recipe("chain", 4, 0, "Chain"), RUN_FILE])
def test_every_kind_of_graph_comes_back_the_same_and_with_changed_options(subject):
    current = Session(FIRST)
    current.open(subject) if isinstance(subject, Upload) else current.show(subject, Options())
    assert restored(write_graph_record(finished(current)).whole).showing.payload == current.showing.payload
    current.change(start="dfs")
    assert restored(write_graph_record(finished(current)).whole).showing.payload == current.showing.payload


def test_a_stopped_run_comes_back_stopped():
    stopped = Task(OWN, Options()).perform(lambda status: None, lambda: True)
    assert not stopped.repeatable
    back = restored(write_graph_record(Session(stopped)).whole).showing
    assert back.course == stopped.course != LAYERS.course


def test_a_link_that_is_still_being_solved_comes_back():
    current = Session(FIRST, SimpleNamespace(work=Task(OWN, Options(), 1)), request=Request("", 33, "tree"))
    back = restored(write_graph_record(current).whole)
    assert (back.showing.course, back.request[1:]) == (LAYERS.course, (33, "tree", None))


def test_a_step_is_not_put_on_a_run_that_came_out_otherwise():
    text = write_graph_record(Session(replace(FIRST, source=OWN))).whole
    back = restored(text, (FIRST.course, Request("", 3)))
    assert (back.request, "other steps" in back.error) == (None, True)
