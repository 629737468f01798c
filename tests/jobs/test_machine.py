import os

import pytest

from mdst.jobs.running.machine import MB, usable_cores, usable_memory

CAP = str(256 * MB)
LAYOUTS = {
    "v2, in a container": ("0::/", {"memory.max": CAP, "cpu.max": "50000 100000"}),
    "v2, set further up": (
        "0::/a/b",
        {"a/memory.max": CAP, "a/cpu.max": "100000 100000", "a/b/memory.max": "max", "a/b/cpu.max": "max 100000"},
    ),
    "v1, in a container": (
        "4:memory:/docker/x\n2:cpu,cpuacct:/docker/x\n1:name=systemd:/",
        {"memory/memory.limit_in_bytes": CAP, "cpu/cpu.cfs_quota_us": "100000", "cpu/cpu.cfs_period_us": "100000"},
    ),
}


def lay_out(root, groups, files):
    named = {"proc/self/cgroup": groups} | {f"sys/fs/cgroup/{name}": text for name, text in files.items()}
    for name, text in named.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text + "\n")


@pytest.fixture(autouse=True)
def three_cores_of_many(monkeypatch):
    monkeypatch.setattr(os, "sched_getaffinity", lambda _: {0, 1, 2}, raising=False)
    monkeypatch.setattr(os, "cpu_count", lambda: 64)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_control_groups_limits_count(tmp_path, layout):
    lay_out(tmp_path, *LAYOUTS[layout])
    assert (usable_cores(tmp_path), usable_memory(tmp_path)) == (1, 256 * MB)


def test_without_a_quota_affinity_counts(tmp_path):
    assert usable_cores(tmp_path) == 3
    lay_out(tmp_path, "1:cpu:/", {"cpu/cpu.cfs_quota_us": "-1", "cpu/cpu.cfs_period_us": "100000"})
    assert usable_cores(tmp_path) == 3 and usable_memory(tmp_path) > 256 * MB


def test_a_limit_on_the_process_counts(tmp_path, monkeypatch):
    monkeypatch.setattr(pytest.importorskip("resource"), "getrlimit", lambda _: (300 * MB, -1))
    assert usable_memory(tmp_path) == 300 * MB
