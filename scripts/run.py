"""Install mdst into .venv, then open the app or run the tests. Needs nothing but Python 3.11 or later.

python3 scripts/run.py app [flags of `mdst app`]
python3 scripts/run.py test [flags of pytest]
"""

from __future__ import annotations

import hashlib
import os
import shutil
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
PYTHON = VENV / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
# The headless shell opens no browser window of its own around a page, which spares the tests a third of their work.
BROWSERS = ("chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "chrome")


def run(*command: str | Path) -> None:
    if code := subprocess.call(command, cwd=ROOT):
        sys.exit(code)


def install(*extras: str) -> None:
    """Only when pyproject.toml has changed, so that later starts need no network."""
    stamps = [VENV / f"installed-{part}" for part in ("mdst", *extras)]
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    if all(stamp.exists() and stamp.read_text() == wanted for stamp in stamps):
        return
    print("Installing mdst into .venv; this takes a minute or two, once.", flush=True)
    if not PYTHON.exists():
        run(sys.executable, "-m", "venv", VENV)
    package = f".[{','.join(extras)}]" if extras else "."
    run(PYTHON, "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "--editable", package)
    for stamp in stamps:
        stamp.write_text(wanted)


def find_browser() -> str | None:
    return os.environ.get("MDST_CHROMIUM") or next(filter(None, map(shutil.which, BROWSERS)), None)


def install_browser() -> None:
    if find_browser():
        return
    if shutil.which("apt-get") and os.geteuid() == 0 and Path("/etc/os-release").read_text().count("ID=debian"):
        run("apt-get", "update", "-qq")
        fonts = "fonts-dejavu-core", "fonts-liberation"
        run("apt-get", "install", "-y", "-qq", "--no-install-recommends", BROWSERS[0], *fonts)
    else:
        run(PYTHON, "-m", "playwright", "install", "chromium")


def main(task: str = "", *flags: str) -> None:
    if sys.version_info < (3, 11):  # noqa: UP036 (this script runs before pip has checked the version)
        sys.exit("mdst needs Python 3.11 or later.")
    if task == "app":
        install()
        run(PYTHON, "-m", "mdst", "app", *flags)
    elif task == "test":
        install("test")
        install_browser()
        run(PYTHON, "-m", "pytest", "--numprocesses=2", "--dist=worksteal", *flags)
    else:
        sys.exit(__doc__)


if __name__ == "__main__":
    try:
        main(*sys.argv[1:])
    except KeyboardInterrupt:
        sys.exit(130)
