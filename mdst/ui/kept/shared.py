"""The work that all of a browser's tabs share: the sketch and the exercises.

Their modules are imported only when there is something to read or write, to keep them off the way to the first screen.
"""

from __future__ import annotations

from mdst.ui.commands.desk import desk


def shared_records() -> dict[str, str | None]:
    """None stands for a blank."""
    state, records = desk().belongings, dict[str, str | None](sketch=None, practice=None)
    if "editor" in state:
        from mdst.ui.kept.sketch_record import write_sketch_record

        records["sketch"] = write_sketch_record(state["editor"].sketch, state["editor"].tool)
    if "practice" in state:
        records["practice"] = state["practice"].record()
    return records


def take_sketch(text: str | None) -> None:
    from mdst.teaching.editor.actions import TOOLS, Editor
    from mdst.teaching.editor.sketch import Sketch
    from mdst.ui.kept.sketch_record import read_sketch_record

    sketch, tool = (Sketch(), "") if text is None else read_sketch_record(text)
    editor = desk().belongings.get("editor")
    if editor is None or not editor.sketch.places:
        desk().belongings["editor"] = Editor(sketch=sketch, tool=tool if tool in TOOLS else Editor.tool)
    elif editor.sketch != sketch:
        editor.start(sketch)
        editor.news = "Another tab changed the sketch. Undo brings back what was here."


def take_practice(text: str | None, with_place: bool) -> None:
    from mdst.ui.practice.attempts import attempts

    attempts().take(text, with_place)
