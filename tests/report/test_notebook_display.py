"""A clause's result and a record show themselves in a notebook."""

import base64
import io
import re
import subprocess
import sys
from html import unescape

import pytest
from fontTools.ttLib import TTFont
from support import PROJECTS, example, project

import calcdoc
from calcdoc.record.verdict import governing

BEARING = PROJECTS / "own-clauses" / "bearing.yaml"


def bearing(force):
    return calcdoc.clause(BEARING)(N_Ed=force, b="0.5 m", l="400 mm", f_jd="10 MPa")._repr_html_()


def maths(html):
    return unescape("".join(re.findall(r">([^<]*)</text>", html))).replace(" ", "")


@pytest.mark.parametrize(("force", "stress", "verdict"), [("1 MN", "5MPa", "PASS"), ("3 MN", "15MPa", "FAIL")])
def test_a_result_shows_its_numbers_and_its_verdict(force, stress, verdict):
    html = bearing(force)
    assert f"200000mm2={stress}" in maths(html) and verdict in html and len(html) < 40_000


def test_a_record_shows_the_block_of_each_governing_check_and_refers_to_nothing_outside():
    html = example()._repr_html_()
    assert all(check.block in html for check in governing(example().checks))
    assert not re.search(r'href=|<img|<script|url\("(?!data:)', html)


def test_the_embedded_fonts_hold_every_character_of_the_maths():
    html = example()._repr_html_()
    fonts = [TTFont(io.BytesIO(base64.b64decode(each))) for each in re.findall('base64,([^"]+)', html)]
    assert set(map(ord, maths(html))) <= {code for font in fonts for code in font.getBestCmap()}


def test_what_was_not_checked_is_shown_and_the_users_text_stays_text():
    silent = project(project__title="<script>$x$")
    del silent["by_others"]["support.foundation"]
    html = calcdoc.check(silent)._repr_html_()
    assert "INCOMPLETE" in html and "Not checked" in html
    assert "<script>" not in html and "&lt;script&gt;$x$" in html


def test_the_display_does_not_load_the_pdf_library():
    call = f"calcdoc.clause({str(BEARING)!r})(N_Ed='1 kN', b='1 m', l='1 m', f_jd='1 MPa').record._repr_html_()"
    code = f"import sys, calcdoc; assert '<svg' in {call}; assert 'weasyprint' not in sys.modules"
    assert subprocess.run([sys.executable, "-c", code]).returncode == 0
