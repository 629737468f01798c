"""The HTML worksheet, on paper and on a phone."""

import re
import shutil
import subprocess

import pytest

from mdst.teaching.worksheet import worksheet


@pytest.mark.skipif(not shutil.which("pdftotext"), reason="needs pdftotext (Debian: poppler-utils)")
def test_it_prints_a_page_an_exercise_and_fits_a_phone(visit, tmp_path):
    file, pdf = tmp_path / "sheet.html", tmp_path / "sheet.pdf"
    file.write_text(worksheet("html", 1, 4, True), encoding="utf-8")
    page = visit(file.as_uri(), viewport={"width": 390, "height": 844})
    assert page.locator("script, [src], [href]:not([href^='data:'])").count() == 0
    assert page.evaluate("document.documentElement.scrollWidth") == 390

    for paper in ("A4", "Letter"):
        page.pdf(path=pdf, format=paper)
        pages = subprocess.run(["pdftotext", pdf, "-"], capture_output=True, check=True).stdout.decode().split("\f")
        assert [re.findall(r"Exercise (\d)", text) for text in pages[:4]] == [["1"], ["2"], ["3"], ["4"]]
        assert "Solutions to sheet 1" in pages[4]
        assert "Solution 1" in pages[4]
        assert all(f"sheet 1, page {number}" in text for number, text in enumerate(pages[:-1], 1))
