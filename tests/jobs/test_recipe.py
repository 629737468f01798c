import pytest

from mdst.errors import InputError
from mdst.generators import FAMILIES, Family
from mdst.jobs.kinds.solve import Task
from mdst.jobs.running.job import Job
from mdst.jobs.subjects.recipe import MOST_EDGES, Recipe
from mdst.solver.options import Options


def test_a_large_graph_is_built_outside_the_server(monkeypatch):
    monkeypatch.setattr(Family, "build", lambda *_: pytest.fail("built here"))
    job = Job(Task(Recipe("grid", 250 * 250, 0, "Mine"), Options()))
    job.finished.wait()
    assert (job.outcome.source.title, job.outcome.source.graph.n) == ("Mine", 250 * 250)


def test_a_small_graph_is_the_generators_own():
    task = Task(Recipe("random", 30, 7, "Mine"), Options())
    graph = task.perform(print, bool).source.graph
    assert graph.heads.tolist() == FAMILIES["random"].build(30, 7).heads.tolist()


@pytest.mark.parametrize("key", FAMILIES)
def test_the_message_names_the_largest_size_that_is_taken(key):
    largest = int(MOST_EDGES / FAMILIES[key].edges_per_size)
    Recipe(key, largest, 0, "")
    with pytest.raises(InputError, match=f"up to size {largest:,}"):
        Recipe(key, largest + 1, 0, "")
