"""Our own routes, and that the app keeps to Streamlit's public interface."""

import re
import sys
import urllib.request

from benchmarks.light_visitor import LightVisitor
from mdst.site import ROOT
from mdst.ui.server.lookups import forbid_lookups
from tests.browser.driving import running_app


def test_routes_serve_only_their_own_visitor_up_to_the_stated_size(tmp_path, monkeypatch):
    monkeypatch.setenv("STREAMLIT_SERVER_MAX_UPLOAD_SIZE", "1")
    with running_app(tmp_path) as (address, _):
        one, other = LightVisitor(address), LightVisitor(address)
        one.paste("mine1 mine2\n")
        mine, upload = one._player["address"], f"mdst/upload/{one.door['token']}"
        assert other.request("GET", mine.replace(one.door["token"], other.door["token"]))[0] == 404
        assert other.request("POST", "mdst/upload/0123", b"a b")[0] == 404
        receipt = one.request("POST", upload, b"a b")[1].decode().strip('"')
        other.say("paste", {"receipt": receipt, "name": ""})
        assert "Ant" in other.names_after_rerun() and one.names_after_rerun() == ["mine1", "mine2"]
        assert one.request("POST", upload, b"a" * 2**20)[0] == 200
        assert one.request("POST", upload, b"a" * (2**20 + 1))[0] == 413
        assert one.request("POST", upload, iter([b"a" * 2**20, b"a"]))[0] == 413  # of no declared length
        direct = urllib.request.build_opener(urllib.request.ProxyHandler({}))
        with direct.open(f"{address}/{one._player['folder']}player.js") as answer:
            assert "immutable" in answer.headers["Cache-Control"] and b"class Player" in answer.read()
        one.leave(), other.leave()


def test_nothing_leans_on_streamlits_insides():
    sources = [*(ROOT / "mdst").rglob("*.py"), *(ROOT / "pages").glob("*.py"), ROOT / "app.py"]
    inside = re.compile(
        r"streamlit\.(?!web import cli|delta_generator import|net_util|js)\w|from streamlit import|\bst\._"
    )
    assert [file.name for file in sources if inside.search(file.read_text(encoding="utf-8"))] == []


def test_the_app_starts_without_the_hook_for_look_ups(monkeypatch, caplog):
    monkeypatch.setitem(sys.modules, "streamlit.net_util", None)
    forbid_lookups()
    assert "outside service" in caplog.text
