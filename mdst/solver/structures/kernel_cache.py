"""A place for compiled kernels when numba can write neither beside the source nor in the home folder."""

from __future__ import annotations

import os
import stat
import sys
import tempfile
from pathlib import Path


def private_folder() -> Path | None:
    """numba runs what it finds there, so a folder that anyone else could have filled is not used."""
    try:
        if sys.platform == "win32":  # each user has a temporary folder of their own
            folder = Path(tempfile.gettempdir(), "mdst-numba")
            folder.mkdir(exist_ok=True)
            return folder
        folder = Path(tempfile.gettempdir(), f"mdst-numba-{os.getuid()}")
        folder.mkdir(mode=0o700, exist_ok=True)
        found = folder.lstat()
    except OSError:
        return None
    return folder if stat.S_ISDIR(found.st_mode) and found.st_uid == os.getuid() and not found.st_mode & 0o077 else None
