"""Text in the exports stays in its frame, and two names stay two."""

import random
from io import BytesIO

import pytest
from PIL import Image, ImageChops

from mdst.teaching.lesson.markup import html
from mdst.trace.wording import edge, render
from mdst.view.export.figure.primitives import Figure, Text
from mdst.view.export.png import PNG, png_of
from mdst.view.export.tex_text import tex_spans
from mdst.view.export.text import spans_of, wrapped


@pytest.mark.parametrize("bold", [False, True])
def test_wrapped_lines_are_painted_within_their_room_and_lose_nothing(bold):
    rng, room, size = random.Random(3), 300, 19
    for letters in ("abcdefghij-", "MW@%mw", "ilrtf1", "ЖШЮщé", "0123456789"):
        names = ["".join(rng.choices(letters, k=rng.randint(3, 30))) for _ in range(12)]
        spans = spans_of(" ".join(f"Add {edge((v, v + 1))}, so that Δ* ≥ d_k." for v in range(11)), names)
        lines = wrapped(spans, room, size, PNG, bold)
        texts = [Text((0, 30 * row), line, size, "#000000", bold) for row, line in enumerate(lines, 1)]
        image = Image.open(BytesIO(png_of(Figure(2 * room, 30 * len(lines) + 10, "", texts), 1))).convert("L")
        assert 0.8 * room < ImageChops.invert(image).getbbox()[2] <= room + 2
        written = "".join(span.text for line in lines for span in line)
        assert written.replace(" ", "") == "".join(span.text for span in spans).replace(" ", "")


@pytest.mark.parametrize("other", ["Jon-Snow", "New York", "a–b"])
def test_the_dash_between_two_names_is_spaced_if_either_has_parts(other):
    names = ["A", "B", other]
    for ends, spaces in [((0, 1), False), ((0, 2), True), ((2, 0), True)]:
        spans = spans_of(edge(ends), names)
        for written in (render(edge(ends), names), html(edge(ends), names), "".join(span.text for span in spans)):
            assert (" – " in written) == spaces
        assert (r" {\textendash} " in tex_spans(spans)) == spaces
