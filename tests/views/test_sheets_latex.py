"""The sheets and the key, compiled by pdflatex and read back from the PDF."""

import re
from dataclasses import replace

import pytest

from pnc.views.figures.latex import escaped
from pnc.views.homework.latex_names import is_printable, name_text, unprintable_note
from pnc.views.homework.printed_latex import key_tex, sheets_tex
from tests.awkward_homework import LATIN, OTHERS, awkward_names, fullest
from tests.figures.test_latex import pages  # noqa: F401

pytestmark = pytest.mark.slow


def squeezed(words):
    return "".join(words.split())


def test_awkward_names_each_get_a_page_and_the_key_says_which_are_not_printed(pages):  # noqa: F811
    homework = awkward_names()
    sheets, key = pages(sheets_tex(homework).decode()), pages(key_tex(homework).decode())
    numbers = [int(re.search(r"Variant (\d+)", each)[1]) for each in sheets]
    assert numbers == list(range(1, len(LATIN + OTHERS) + 1))
    for name, sheet in zip(LATIN, sheets, strict=False):
        assert squeezed(name) in squeezed(sheet)
        assert squeezed(name) in squeezed(key[0])
        assert squeezed(homework.title) in squeezed(sheet)
    assert squeezed("name on variants 10, 11, 12 and 13") in squeezed(key[0])
    for page in key:
        assert page.count("Key to variant") == page.count("Nothing beats")
        assert "Answer key" in page


def test_the_fullest_sheets_stay_on_one_page_of_us_letter(pages):  # noqa: F811
    source = sheets_tex(fullest()).decode().replace("[a4paper]", "[letterpaper]")
    printed = pages(source)
    assert ["Your working" in each for each in printed] == [True, True]
    assert re.search(r"^.*•.*ν *= *\d", "".join(printed), re.M), "the figure is beside the rules"


def test_accents_above_go_on_first_and_none_is_left_off():
    for write in (name_text, escaped):
        assert r"\d{\^{e}}" in write("ệ")
        assert r"\pnchorn{\pnchook{o}}" in write("ở")


def test_a_title_that_cannot_be_printed_is_noted():
    assert "the title" in unprintable_note(replace(fullest(), title="第三周"))


def test_every_letter_that_is_called_printable_is_printed(pages):  # noqa: F811
    letters = [each for each in map(chr, range(0xA1, 0x2100)) if is_printable(each)]
    lines = " ".join(name_text(each) for each in letters)
    top = sheets_tex(fullest()).decode().partition("% Variant 1")[0]
    (page,) = pages(rf"{top}\def\pnccode#1#2{{LACKS#1#2}}{lines}\par\endgroup\end{{document}}")
    assert re.findall(r"LACKS\w+", page) == []
