"""The cores and memory that this process may really use. In a container, that is less than the machine reports."""

from __future__ import annotations

import math
import os
import sys
from collections.abc import Iterator
from pathlib import Path, PurePosixPath

import psutil

MB = 2**20
_ROOT = Path("/")


def usable_cores(root: Path = _ROOT) -> int:
    counts = [len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1]
    for group in _control_groups(root, "cpu"):
        quota = _numbers(group / "cpu.max") or _numbers(group / "cpu.cfs_quota_us", group / "cpu.cfs_period_us")
        if quota:
            counts.append(math.ceil(quota[0] / quota[1]))
    return min(counts)


def usable_memory(root: Path = _ROOT) -> int:
    """In bytes, for the server and its workers together."""
    machine = psutil.virtual_memory()
    limits = [max(machine.available, machine.total // 2)]  # a desktop frees memory when it is asked for
    for group in _control_groups(root, "memory"):
        for name in ("memory.max", "memory.high", "memory.limit_in_bytes"):
            limits += _numbers(group / name)
    if sys.platform != "win32":
        import resource

        softs = (resource.getrlimit(kind)[0] for kind in (resource.RLIMIT_AS, resource.RLIMIT_DATA))
        limits += [soft for soft in softs if soft > 0]
    return min(limits)


def _control_groups(root: Path, controller: str) -> Iterator[Path]:
    """Ours and all above it, in both versions of cgroups. A container sees its own as the topmost."""
    for line in _text(root / "proc/self/cgroup").splitlines():
        _, controllers, path = line.split(":", 2)
        if not controllers or controller in controllers.split(","):
            top, own = root / "sys/fs/cgroup" / (controllers and controller), PurePosixPath(path.lstrip("/"))
            yield from (top / part for part in (own, *own.parents))


def _numbers(*files: Path) -> list[int]:
    """Empty if there is no limit, which is written as "max" or -1."""
    words = [word for file in files for word in _text(file).split() or [""]]
    return list(map(int, words)) if all(map(str.isdigit, words)) else []


def _text(file: Path) -> str:
    try:
        return file.read_text(encoding="utf-8", errors="replace")
    except OSError:
        return ""
