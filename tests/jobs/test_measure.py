import pytest

from mdst.comparison import CONTENDERS
from mdst.generators import FAMILIES
from mdst.jobs.kinds.measure import CompareMethods, MeasureGrowth, RunRace
from mdst.jobs.running.job import Job
from mdst.solver.options import Options
from mdst.ui.compare.everyones import everyones_job


def counts(results):
    return [(result.options.method, result.certificate, result.swaps, result.edges_scanned) for result in results]


def test_a_comparison_in_a_process_counts_what_it_would_here():
    work = CompareMethods(FAMILIES["bipartite"].build(600), Options())
    assert work.heavy
    job, statuses = Job(work), []
    here = work.perform(statuses.append, bool)
    job.finished.wait()
    assert counts(job.outcome) == counts(here)
    assert [result.contender for result in here] == list(CONTENDERS)
    assert [status.share for status in statuses] == [0, 0.2, 0.4, 0.6, 0.8]


def test_a_race_is_run_once_for_everyone():
    job = everyones_job(RunRace("wheel", 40))
    job.finished.wait()
    assert (job.outcome.n, job.outcome.rounds.degree, job.outcome.passes.laps) == (20, 2, 17)
    assert everyones_job(RunRace("wheel", 40)) is job


@pytest.mark.parametrize(("statuses_before_cancel", "sizes_measured"), [(2, [1, 0]), (4, [2, 1]), (99, [2, 2])])
def test_an_experiment_goes_on_until_it_is_cancelled(statuses_before_cancel, sizes_measured):
    statuses = []
    work = MeasureGrowth("wheel", ("practical", "furer-raghavachari"), (40, 80))
    experiment = work.perform(statuses.append, lambda: len(statuses) >= statuses_before_cancel)
    assert [len(results) for results in experiment.series.values()] == sizes_measured
