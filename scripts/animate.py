"""Makes the README's animation: `python -m scripts.animate FILE` uploads FILE and photographs Play's steps."""

from __future__ import annotations

import io
import sys
from pathlib import Path
from tempfile import TemporaryDirectory

from PIL import Image
from playwright.sync_api import sync_playwright

from tests.browser.driving import PLAYER, ask, launch, running_app, seen, upload

_OUTPUT = Path(__file__).parents[1] / "docs" / "play.gif"
_SPEED = 2.5


def main(file: Path) -> None:
    with TemporaryDirectory() as folder, running_app(folder) as (address, _), sync_playwright() as playwright:
        page = launch(playwright).new_page(viewport={"width": 1366, "height": 768}, reduced_motion="reduce")
        page.goto(address)
        upload(page, file.name, file.read_bytes())
        pictures, milliseconds = [], []
        for step, seconds, passing in ask(page, "player.cursor.replay.story.beats"):
            page.locator(PLAYER).evaluate(
                "({ player }, [step, passing]) => player.transport.move(step, 0, passing)", [step, passing]
            )
            seen(page)
            pictures.append(Image.open(io.BytesIO(page.locator(PLAYER).screenshot())).convert("RGB").quantize(64))
            milliseconds.append(round(1000 * (seconds or 10) / _SPEED))
    pictures[0].save(_OUTPUT, save_all=True, append_images=pictures[1:], duration=milliseconds, loop=0)


if __name__ == "__main__":
    main(Path(sys.argv[1]))
