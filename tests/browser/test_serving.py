"""The recipe in docs/serving.md, with the nginx block as it is written there."""

import re
import shutil
import socket
import subprocess
from contextlib import contextmanager
from urllib.parse import urlsplit

import pytest
from playwright.sync_api import expect

from mdst.site import ROOT
from tests.browser.driving import PLAYER, idle, running_app, upload
from tests.browser.test_kept import MINE, at, go, vertices
from tests.jobs.works import until
from tests.saved.test_kept import RECORDS
from tests.test_lookups import listens

pytestmark = pytest.mark.skipif(not shutil.which("nginx"), reason="needs nginx (Debian: nginx-light)")
RECIPE = re.search(r"```nginx\n(.*?)```", (ROOT / "docs/serving.md").read_text(encoding="utf-8"), re.DOTALL)[1]


@contextmanager
def nginx(folder, apps):
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    blocks = "".join(RECIPE.replace("/trees", app.path).replace("127.0.0.1:8501", app.netloc) for app in apps)
    frame = f'<iframe src="http://127.0.0.1:{port}{apps[0].path}/" width="1200" height="700"></iframe>'
    course = f"location = /course {{ default_type text/html; return 200 '{frame}'; }}"
    kinds = "client_body", "proxy", "fastcgi", "uwsgi", "scgi"
    temporary = "".join(f"{kind}_temp_path {folder}/{kind};" for kind in kinds)
    (folder / "nginx.conf").write_text(
        f"daemon off; master_process off; pid {folder}/pid; events {{}}"
        f"http {{ access_log off; {temporary} server {{ listen 127.0.0.1:{port}; {blocks} {course} }} }}"
    )
    with subprocess.Popen(["nginx", "-e", "stderr", "-c", folder / "nginx.conf"]) as server:
        try:
            until(lambda: listens(port))
            yield f"http://127.0.0.1:{port}"
        finally:
            server.kill()


def test_two_apps_behind_one_proxy_keep_their_work_apart_and_one_works_in_another_sites_frame(visit, browser, tmp_path):
    with (
        running_app(tmp_path, path="/trees") as (one, _),
        running_app(tmp_path, path="/term/two") as (other, _),
        nginx(tmp_path, [urlsplit(one), urlsplit(other)]) as proxy,
    ):
        released = [{"name": f"mdst-{name}", "value": text} for name, text in RECORDS.items()]
        state = {"cookies": [], "origins": [{"origin": proxy, "localStorage": released}]}
        page = visit(f"{proxy}/trees", story=True, storage_state=state)
        at(page, step=5, view="tree")
        idle(page)
        upload(page, "later.txt", MINE + "# more than nginx takes by default\n" * 40_000)
        go(page, "Editor")
        vertices(page, 3)
        page.goto(f"{proxy}/term/two/editor")
        vertices(page, 0)
        go(page, "Watch")
        expect(page.locator(".st-key-headline")).to_contain_text("Three layers")
        page.goto(f"{proxy}/trees/")
        expect(page.locator(".st-key-headline")).to_contain_text("later.txt")

        with browser.new_context(viewport={"width": 1366, "height": 768}) as context:
            course = context.new_page()
            course.goto(f"{proxy.replace('127.0.0.1', 'localhost')}/course")
            frame = course.frame_locator("iframe")
            expect(frame.locator(PLAYER)).to_be_visible()
            file = {"name": "framed.txt", "mimeType": "text/plain", "buffer": MINE.encode()}
            frame.locator("input[type=file]").set_input_files(file)
            expect(frame.locator(".st-key-headline")).to_contain_text("framed.txt")
