"""Our routes beside Streamlit's. All but the player's files need a visitor's token, and reach only that visitor's."""

from __future__ import annotations

import asyncio
import gzip
import webbrowser
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager, suppress
from pathlib import Path
from secrets import token_hex
from tempfile import NamedTemporaryFile
from threading import Timer
from time import monotonic

import streamlit as st
from starlette.exceptions import HTTPException
from starlette.requests import ClientDisconnect, Request
from starlette.responses import JSONResponse, Response
from starlette.routing import Route

from mdst.jobs.kinds.warm_up import WarmUp
from mdst.jobs.running.job import keep_workers_warm
from mdst.jobs.subjects.upload import Upload
from mdst.ui.commands.desk import Desk, desk_of
from mdst.ui.server.files import served_files, served_folder
from mdst.ui.server.lookups import forbid_lookups

MAIN_SCRIPT = Path(__file__).with_name("main.py")
_PRIVATE = {"Cache-Control": "no-store"}
_MOST_FILES_WAITING = 3
_LONGEST_SILENCE, _BETWEEN_REDRAWS, _BETWEEN_LOOKS = 3.0, 0.5, 0.1  # seconds


def routes() -> list[Route]:
    base = _base()
    return [
        Route(f"{base}/mdst/files/{{digest}}/{{name}}", _file),
        Route(f"{base}/mdst/replay/{{token}}/{{id}}", _replay),
        Route(f"{base}/mdst/upload/{{token}}", _upload, methods=["POST"]),
        Route(f"{base}/mdst/news/{{token}}", _news),
    ]


@asynccontextmanager
async def lifespan(_app: object) -> AsyncIterator[None]:
    forbid_lookups()
    keep_workers_warm(WarmUp())
    if not st.get_option("server.headless"):  # Streamlit does this only for an app without routes
        address = f"http://{st.get_option('browser.serverAddress')}:{st.get_option('server.port')}{_base()}/"
        Timer(0.5, webbrowser.open, [address]).start()
    yield


async def _file(request: Request) -> Response:
    name, digest = request.path_params["name"], request.path_params["digest"]
    if name not in served_files():
        raise HTTPException(404)
    # A page from before an upgrade gets today's file, which must not be kept under the old name.
    keep = "public, max-age=31536000, immutable" if served_folder().endswith(f"/{digest}/") else "no-store"
    kind = "text/css" if name.endswith(".css") else "text/javascript"
    return _compressed(request, served_files()[name], kind, {"Cache-Control": keep})


async def _replay(request: Request) -> Response:
    payload = dict(list(_desk(request).replays.values())).get(request.path_params["id"])
    if payload is None:
        raise HTTPException(404)
    return _compressed(request, payload, "application/json", _PRIVATE)


async def _upload(request: Request) -> Response:
    """To disk, piece by piece. The command that names the receipt follows."""
    files, most, size = _desk(request).files, st.get_option("server.maxUploadSize") * 2**20, 0
    if int(request.headers.get("content-length", 0)) > most:
        raise HTTPException(413)
    path = None
    try:
        with NamedTemporaryFile(prefix="mdst-upload-", delete=False) as file:
            path = Path(file.name)
            async for piece in request.stream():
                if (size := size + len(piece)) > most:
                    raise HTTPException(413)
                file.write(piece)
        upload, path = Upload.of_file(path, ""), None
    except (OSError, ClientDisconnect):
        raise HTTPException(507) from None
    finally:
        if path:
            path.unlink()
    files[receipt := token_hex(8)] = upload
    for old in list(files)[:-_MOST_FILES_WAITING]:
        with suppress(KeyError):
            del files[old]
    return JSONResponse(receipt)


async def _news(request: Request) -> Response:
    """Answers when the page has something new to draw, or else after a while."""
    errands, began = _desk(request).errands, monotonic()
    moved_at = began + _LONGEST_SILENCE
    while not errands.any_finished and monotonic() < min(moved_at + _BETWEEN_REDRAWS, began + _LONGEST_SILENCE):
        errands.note_visitor()
        if errands.any_moved:  # a quick job is over before a redraw would be worth it
            moved_at = min(moved_at, monotonic())
        await asyncio.sleep(_BETWEEN_LOOKS)
    return JSONResponse({"redraw": errands.any_finished or errands.any_moved, "busy": errands.busy}, headers=_PRIVATE)


def _base() -> str:
    return f"/{st.get_option('server.baseUrlPath').strip('/')}".rstrip("/")


def _desk(request: Request) -> Desk:
    if (desk := desk_of(request.path_params["token"])) is None:
        raise HTTPException(404)
    return desk


def _compressed(request: Request, body: bytes | memoryview, kind: str, headers: dict[str, str]) -> Response:
    if "gzip" not in request.headers.get("accept-encoding", ""):
        return Response(gzip.decompress(body), headers=headers, media_type=kind)
    return Response(body, headers=headers | {"Content-Encoding": "gzip", "Vary": "Accept-Encoding"}, media_type=kind)
