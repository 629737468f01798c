"""What a click, a drag, a button or typing does to the sketch, with undo and redo."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from mdst.errors import InputError
from mdst.teaching.editor.edge_list import from_list, listed
from mdst.teaching.editor.sketch import Point, Sketch
from mdst.trace import wording
from mdst.trace.wording import dash_between

TOOLS = {"draw": "Draw", "move": "Move", "tree": "Choose tree", "delete": "Delete"}
NUDGES = {"left": (-20, 0), "up": (0, -20), "down": (0, 20), "right": (20, 0)}
_VERTEX_REACH = 14  # a vertex's radius on the board
_GONE = "That is no longer there."


@dataclass(frozen=True)
class _Typing:
    """A spell of typing in the edge list. It is undone as one, and half-typed names cost no vertex its place."""

    text: str
    before: Sketch
    after: Sketch
    problem: str = ""  # why the text is not on the board


@dataclass
class Editor:
    sketch: Sketch = field(default_factory=Sketch)
    tool: str = "draw"
    selected: str | None = None
    selected_edge: tuple[str, str] | None = None
    news: str = ""  # what the last action did or why it did nothing, in the narration's markup
    cycle: list[int] = field(default_factory=list)  # the tree path that a refused edge would have closed
    past: list[Sketch] = field(default_factory=list)
    future: list[Sketch] = field(default_factory=list)
    typing: _Typing | None = None
    actions: int = 0  # how many there have been
    opened: int = 0  # how many sketches, so that the board shows each one whole

    @property
    def edge_list(self) -> tuple[str, str]:
        """The text beside the board, and what is wrong with it. Lines that were refused stay until they are mended."""
        typing, text = self.typing, listed(self.sketch)
        if typing is not None and typing.after is self.sketch:
            return typing.text, typing.problem
        if typing is None or not typing.problem:
            return text, ""
        typed, old = {line.strip() for line in typing.text.split("\n")}, set(listed(typing.after).split("\n"))
        if len(old - typed) > len(old & typed - {""}):  # it was meant in place of that graph, and not beside it
            return typing.text, typing.problem
        known = {"", *old, *text.split("\n")}
        waiting = "".join(f"{line}\n" for line in typing.text.split("\n") if line.strip() not in known)
        try:
            whole = from_list(text + waiting, self.sketch) == self.sketch
        except InputError as error:
            return text + waiting, str(error)
        return (text, "") if whole else (text + waiting, "The last lines are not on the board. Edit them to add them.")

    def type_list(self, text: str) -> None:
        with self._action():
            typing = self.typing
            before = typing.before if typing is not None and typing.after is self.sketch else self.sketch
            try:
                sketch = from_list(text, before)
            except InputError as error:
                self.typing = _Typing(text, before, self.sketch, f"{error} The board is unchanged.")
                return
            if before is not self.sketch:
                self.sketch = self.past.pop()
            self._keep(sketch)
            self.typing = _Typing(text, before, self.sketch)

    def start(self, sketch: Sketch) -> None:
        with self._action():
            self._keep(sketch)
            self.typing, self.opened = None, self.opened + 1
            self.news = "Started afresh. Undo brings back what was here." if self.past else ""
            if not sketch.places:
                self.tool = "draw"

    def click_point(self, point: Point) -> None:
        # A quick second click can land on a vertex that the browser has not drawn yet.
        if (vertex := self.sketch.vertex_near(point, _VERTEX_REACH)) is not None and self.tool == "draw":
            return self.click_vertex(vertex)
        with self._action() as selected:
            if self.tool == "draw":
                self._add_vertex(point, selected)

    def click_vertex(self, name: str) -> None:
        with self._action() as selected:
            if name not in self.sketch.places:
                self.news = _GONE
            elif self.tool == "delete":
                self._delete_vertex(name)
            elif selected is None or (self.tool == "move" and selected != name):
                self.selected = name
            elif selected != name:
                self._use_pair(selected, name)

    def click_edge(self, a: str, b: str) -> None:
        with self._action():
            if frozenset((a, b)) not in self.sketch.edges:
                self.news = _GONE
            elif self.tool in ("draw", "move"):
                self.selected_edge = a, b
            elif self.tool == "delete":
                self._delete_edge(a, b)
            else:
                self._toggle(a, b)

    def join(self, name: str, end: str | Point) -> None:
        """A drag from a vertex to another, or to an empty spot."""
        with self._action():
            other = end if isinstance(end, str) else self.sketch.vertex_near(end, _VERTEX_REACH)
            if not {name, other or name} <= self.sketch.places.keys():
                self.news = _GONE
            elif other is None and self.tool == "tree":
                self.news = "Let go on a neighbour. To add a vertex, press Draw."
            elif other is None and not isinstance(end, str):
                self._add_vertex(end, name)
            elif other is not None and other != name:
                self._use_pair(name, other)

    def draw(self, start: Point, end: Point) -> None:
        """A drag between two empty spots. Either may hold a vertex that the browser has not drawn yet."""
        with self._action():
            sketch, ends = self.sketch, []
            for point in (start, end):
                if (name := sketch.vertex_near(point, _VERTEX_REACH)) is None:
                    sketch = sketch.with_vertex(name := sketch.unused_name(), point)
                ends.append(name)
            self._keep(sketch.with_edge(*ends) if ends[0] != ends[1] else sketch)
            self.news = (
                f"Added the edge {self._edge(*ends)}." if ends[0] != ends[1] else f"Added {self._name(ends[0])}."
            )

    def drag(self, name: str, point: Point) -> None:
        with self._action() as selected:
            self.selected = selected
            if name in self.sketch.places:
                self._keep(self.sketch.with_vertex(name, point))
                self.news = f"Moved {self._name(name)}."

    def rename(self, text: str) -> None:
        with self._action() as selected:
            self.selected = old = self._needed(selected)
            vertex = self.sketch.number[old]
            self._keep(self.sketch.renamed(old, text))
            self.selected, self.news = None, f"Renamed it to {wording.name(vertex)}."

    def press(self, button: str) -> None:
        """`button` is a key of TOOLS or NUDGES, or one of undo, redo, remove, cancel, add, fit, complete and clear."""
        edge = self.selected_edge
        with self._action() as selected:
            sketch = self.sketch
            if button in TOOLS:
                self.tool = button
            elif button in NUDGES:
                name = self.selected = self._needed(selected)
                (x, y), (dx, dy) = sketch.places[name], NUDGES[button]
                self._keep(sketch.with_vertex(name, (x + dx, y + dy)))
            elif button in ("undo", "redo"):
                self._travel(button)
            elif button == "remove" and edge is not None:
                self._delete_edge(*edge)
            elif button == "remove" and selected is not None:
                self._delete_vertex(selected)
            elif button == "remove":
                self.news = "Nothing is selected. Click a vertex or an edge, then press the Delete key."
            elif button == "add":
                self._add_vertex(sketch.free_point(), None)
            elif button == "fit":
                self._keep(sketch.fitted())
            elif button == "complete":
                self._keep(sketch.completed())
                self.news = f"Added {wording.count(sketch.missing, 'edge')} to the tree."
            elif button == "clear":
                self._keep(replace(sketch, tree=frozenset()))
                self.news = "Cleared the tree."
            elif button != "cancel":
                raise ValueError(f"no button {button!r}")

    def check_ready(self) -> bool:
        """Whether the sketch can be run. If not, the news says why."""
        with self._action():
            if self.edge_list[1]:
                self.news = "Not run: mend or remove the line that the edge list complains of."
            elif not self.sketch.edges:
                self.news = "There is nothing to run yet: draw at least one edge."
            elif self.sketch.tree and self.sketch.missing:
                self.tool, self.news = "tree", "Not run: finish the tree, or press Complete tree or Clear tree."
        return not self.news

    @contextmanager
    def _action(self) -> Iterator[str | None]:
        """Every action drops the last one's news and selection. It is handed the vertex that was selected."""
        selected, self.selected, self.news, self.cycle = self.selected, None, "", []
        self.selected_edge = None
        self.actions += 1
        try:
            yield selected
        except InputError as error:
            self.news = str(error)

    def _keep(self, sketch: Sketch) -> None:
        if sketch != self.sketch:
            self.past.append(self.sketch)
            self.future.clear()
            self.sketch = sketch
            self._end_typing()

    def _travel(self, direction: str) -> None:
        ahead, behind = (self.past, self.future) if direction == "undo" else (self.future, self.past)
        if not ahead:
            raise InputError(f"There is nothing to {direction}.")
        behind.append(self.sketch)
        self.sketch, self.news = ahead.pop(), f"{direction.capitalize()}ne."
        self._end_typing()

    def _end_typing(self) -> None:
        if self.typing is not None:  # a copy is never the sketch on the board, even after an undo
            self.typing = replace(self.typing, after=replace(self.typing.after)) if self.typing.problem else None

    def _delete_vertex(self, name: str) -> None:
        self._keep(self.sketch.without_vertex(name))
        self.news = "Deleted a vertex and its edges."

    def _delete_edge(self, a: str, b: str) -> None:
        self._keep(self.sketch.without_edge(frozenset((a, b))))
        self.news = f"Deleted the edge {self._edge(a, b)}."

    def _add_vertex(self, point: Point, joined_to: str | None) -> None:
        name = self.sketch.unused_name()
        sketch = self.sketch.with_vertex(name, point)
        self._keep(sketch if joined_to is None else sketch.with_edge(joined_to, name))
        self.news = f"Added {self._name(name)}."

    def _use_pair(self, a: str, b: str) -> None:
        joined = frozenset((a, b)) in self.sketch.edges
        if self.tool == "tree" and joined:
            self._toggle(a, b)
        elif self.tool == "tree":
            self.news = f"There is no edge {self._edge(a, b)}. Press Draw to add it."
        elif joined:
            self.news = f"The edge {self._edge(a, b)} is there already."
        else:
            self._keep(self.sketch.with_edge(a, b))
            self.news = f"Added the edge {self._edge(a, b)}."

    def _toggle(self, a: str, b: str) -> None:
        sketch, edge = self.sketch, frozenset((a, b))
        if edge not in sketch.tree and (path := sketch.tree_path(a, b)):
            self.cycle = path
            self.news = f"{self._edge(a, b)} would close a cycle with the yellow path. Take out one of its edges first."
        else:
            self._keep(replace(sketch, tree=sketch.tree ^ {edge}))
            self.news = f"{self._edge(a, b)} is {'out of' if edge in sketch.tree else 'in'} the tree."

    @staticmethod
    def _needed(selected: str | None) -> str:
        if selected is None:
            raise InputError("Select a vertex first: press Draw, then click the vertex.")
        return selected

    def _name(self, name: str) -> str:
        return wording.name(self.sketch.number[name])

    def _edge(self, a: str, b: str) -> str:
        ends = self._name(a), self._name(b)
        return dash_between(*ends).join(ends)
