"""Install mdst into a clean environment, and use it from an empty read-only folder.

python -m scripts.check_install wheel     from a wheel built here, beside the oldest Streamlit that it allows
python -m scripts.check_install git       from this clone's last commit, by a git URL
python -m scripts.check_install oldest    from a wheel, with each dependency at its lower bound; runs the tests too
"""

from __future__ import annotations

import json
import subprocess
import sys
import tomllib
from pathlib import Path
from tempfile import TemporaryDirectory

from playwright.sync_api import expect, sync_playwright

from scripts.run import PYTHON, ROOT, VENV
from tests.browser.driving import PLAYER, choose, launch, new_replay, running_app, upload


def check(how: str, scratch: Path) -> None:
    python = scratch / "venv" / PYTHON.relative_to(VENV)
    pip: list[str | Path] = [python, "-m", "pip", "--quiet", "--disable-pip-version-check"]
    subprocess.run([sys.executable, "-m", "venv", scratch / "venv"], check=True)
    if how == "git":
        wanted = [f"git+{ROOT.as_uri()}"]
    else:
        subprocess.run([*pip, "wheel", "--no-deps", "--wheel-dir", scratch, ROOT], check=True)
        wanted = [str(next(scratch.glob("*.whl")))]
    project = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]
    oldest = [bound.replace(">=", "==") for bound in project["dependencies"]]
    if how == "wheel":
        wanted += [pin for pin in oldest if pin.startswith("streamlit")]
    elif how == "oldest":
        wanted += oldest + project["optional-dependencies"]["test"]
    subprocess.run([*pip, "install", "--no-compile", *wanted], check=True)

    empty, mdst = scratch / "empty", python.with_name("mdst")
    empty.mkdir(mode=0o555)
    command: list[str | Path] = [mdst, "solve", ROOT / "sample_graphs" / "witness.gml", "--json"]
    result = json.loads(subprocess.run(command, cwd=empty, check=True, stdout=subprocess.PIPE).stdout)
    if (result["degree"], result["optimal"]) != (6, True):
        sys.exit(f"mdst solve gave {result}")
    with running_app(empty, [mdst]) as (address, _), sync_playwright() as playwright:
        page = launch(playwright).new_page()
        for path in ("", "lesson?chapter=witness", "practice", "editor"):
            page.goto(f"{address}/{path}")
            expect(page.locator(PLAYER)).to_be_visible()
        page.goto(f"{address}/?v=1&sample=witness")
        expect(page.locator(PLAYER)).to_have_attribute("data-degree", "8")
        upload(page, "mine.txt", "a b\na c\na d\nb c\n")
        with new_replay(page):
            choose(page, "Method", "Raghavachari")
        page.get_by_role("link", name="Editor").click()
        page.get_by_role("button", name="Put it on the board").click()
        page.get_by_role("button", name="Run", exact=True).click()
        expect(page.locator(".st-key-headline")).to_contain_text("22 vertices")
    if any(empty.iterdir()):  # root could write there in spite of the mode
        sys.exit("mdst wrote into its working folder")
    if how == "oldest":
        subprocess.run([python, "-m", "pytest", "--numprocesses=2"], cwd=ROOT, check=True)
    print(f"The install from {how} works.")


if __name__ == "__main__":
    if sys.argv[1:] not in (["wheel"], ["git"], ["oldest"]):
        sys.exit(__doc__)
    with TemporaryDirectory(ignore_cleanup_errors=True) as folder:
        check(sys.argv[1], Path(folder))
