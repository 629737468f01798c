"""What a click or a button does to the sketch, with undo and redo."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace

from mdst.errors import InputError
from mdst.teaching.editor.sketch import Point, Sketch
from mdst.trace import wording

TOOLS = {"draw": "Draw", "tree": "Choose tree", "delete": "Delete"}
NUDGES = {"left": (-20, 0), "up": (0, -20), "down": (0, 20), "right": (20, 0)}
_VERTEX_REACH = 14  # a vertex's radius on the board
_GONE = "That is no longer there."


@dataclass
class Editor:
    sketch: Sketch = field(default_factory=Sketch)
    tool: str = "draw"
    selected: str | None = None
    news: str = ""  # what the last action did or why it did nothing, in the narration's markup
    cycle: list[int] = field(default_factory=list)  # the tree path that a refused edge would have closed
    past: list[Sketch] = field(default_factory=list)
    future: list[Sketch] = field(default_factory=list)

    def start(self, sketch: Sketch) -> None:
        with self._action():
            self._keep(sketch)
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
                self._keep(self.sketch.without_vertex(name))
                self.news = "Deleted a vertex and its edges."
            elif selected is None:
                self.selected = name
            elif selected != name:
                self._use_pair(selected, name)

    def click_edge(self, a: str, b: str) -> None:
        with self._action():
            if frozenset((a, b)) not in self.sketch.edges:
                self.news = _GONE
            elif self.tool == "draw":
                self.news = f"{self._edge(a, b)} is an edge. To put it in the tree, press Choose tree first."
            elif self.tool == "delete":
                self._keep(self.sketch.without_edge(frozenset((a, b))))
                self.news = f"Deleted the edge {self._edge(a, b)}."
            else:
                self._toggle(a, b)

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
        """`button` is a key of TOOLS or NUDGES, or one of undo, redo, add, fit, complete and clear."""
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
            else:
                raise ValueError(f"no button {button!r}")

    def check_ready(self) -> bool:
        """Whether the sketch can be run. If not, the news says why."""
        with self._action():
            if not self.sketch.edges:
                self.news = "There is nothing to run yet: draw at least one edge."
            elif self.sketch.tree and self.sketch.missing:
                self.tool, self.news = "tree", "Not run: finish the tree, or press Complete tree or Clear tree."
        return not self.news

    @contextmanager
    def _action(self) -> Iterator[str | None]:
        """Every action drops the last one's news and selection. It is handed the vertex that was selected."""
        selected, self.selected, self.news, self.cycle = self.selected, None, "", []
        try:
            yield selected
        except InputError as error:
            self.news = str(error)

    def _keep(self, sketch: Sketch) -> None:
        if sketch != self.sketch:
            self.past.append(self.sketch)
            self.future.clear()
            self.sketch = sketch

    def _travel(self, direction: str) -> None:
        ahead, behind = (self.past, self.future) if direction == "undo" else (self.future, self.past)
        if not ahead:
            raise InputError(f"There is nothing to {direction}.")
        behind.append(self.sketch)
        self.sketch, self.news = ahead.pop(), f"{direction.capitalize()}ne."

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
        return f"{self._name(a)}–{self._name(b)}"
