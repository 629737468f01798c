import os
import shutil
import subprocess
import sys
import tempfile

import pytest

from mdst.solver.structures import kernel_cache

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="the temporary folder is private there")
SCRIPT = "import kernel; from mdst.solver.structures.kernels import Kernels; Kernels(True).run(kernel.twice, 2)"


def test_kernels_are_cached_when_install_and_home_cannot_be_written(tmp_path):
    (tmp_path / "kernel.py").write_text("def twice(x):\n    return 2 * x\n")
    for blocked in ("__pycache__", "home"):  # a file in a folder's place stops even root
        (tmp_path / blocked).touch()
    env = {name: value for name, value in os.environ.items() if name not in ("NUMBA_CACHE_DIR", "XDG_CACHE_HOME")}
    env |= {"HOME": str(tmp_path / "home"), "TMPDIR": str(tmp_path)}
    subprocess.run([sys.executable, "-c", SCRIPT], cwd=tmp_path, env=env, check=True)
    assert list(tmp_path.glob("mdst-numba-*/**/*.nbi"))


def test_a_folder_that_others_could_have_filled_is_not_used(tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(tmp_path))
    folder = kernel_cache.private_folder()
    folder.chmod(0o777)
    assert kernel_cache.private_folder() is None
    shutil.rmtree(folder)
    folder.symlink_to(tmp_path)
    assert kernel_cache.private_folder() is None
