"""Captions show Markdown and maths, and nothing that runs, loads or links."""

import re
from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st
from latex2mathml import commands

from pnc.lessons import LESSONS
from pnc.views.caption import caption_html

PROSE = {"p", "em", "strong", "code", "br", "ul", "ol", "li", "blockquote", "span", "wbr"}
UNWELCOME = [
    "<script>alert(1)</script>",
    "<img src=x onerror=alert(1)>",
    "![a](picture.png)",
    "[a](javascript:alert(1))",
    "<https://example.org>",
    "&lt;b&gt;",
    r"$\text{<b>bold</b>}$",
    r"$\text{&lt;img src=x&gt;}$",
    r"$\unicode{x3C}b\unicode{x3E}$",
    r"$\href{javascript:alert(1)}{x}$",
    r"$\style{background:url(a.png)}{x}$",
    r"$\class{pnc-stage}{x}$",
    r'$\color{red" onclick="a}x$',
    r"$\colorbox{url(a.png)}{x}$",
    r"$\hspace{9999em}$",
    "$$x$$ (a)",
    r"$\frac{<b>$",
]


class Read(HTMLParser):
    def __init__(self, caption):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], ""
        self.feed(caption_html(caption))

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        self.attributes += attributes

    def handle_data(self, text):
        self.text += text


def assert_inert(caption):
    read = Read(caption)
    assert all(tag in PROSE or re.fullmatch("math|m[a-z]+|none", tag) for tag in read.tags)
    for name, value in set(read.attributes) - {("class", "pnc-formula")}:
        assert not re.match("on|href|src|style|class|id", name)
        assert not re.search(r"[(:/]|\d{3}em", value)


def test_markdown_and_maths():
    read = Read(r"**Greedy** earns $\frac{W}{2} \le \nu$ in $\mathbb{R}$." + "\n\n- `a<b`")
    assert {"strong", "math", "mfrac", "li", "code"} <= read.tags
    assert all(each in read.text for each in ("≤", "ν", "ℝ", "a<b"))
    assert ("displaystyle", "true") in Read("So $$x^2$$ it is.").attributes


def test_money_and_markup_stay_text():
    assert Read("Post $3, then $1.").text == "Post $3, then $1."
    assert Read(r"<b> and $\text{<b>}$").text == "<b> and <b>"


@pytest.mark.parametrize(
    ("caption", "shown", "formulas"),
    [
        ("Post $5 or $10. Guess $x$.", "Post $5 or $10. Guess x.", 1),
        ("At $2.50 (**$n$** buy)", "At $2.50 (n buy)", 1),
        ("From $3 we get $$2W$$", "From $3 we get 2W", 1),
        ("$x$ costs 5", "x costs 5", 1),
        ("$$a$$ and\n\nthen $$b$$", "a and\nthen b", 2),
        ("$2 + x$ and $ y $ cost $4", "2+x and y cost $4", 2),
    ],
)
def test_a_price_does_not_open_a_formula(caption, shown, formulas):
    assert Read(caption).text == shown
    assert caption_html(caption).count("<math") >= formulas


@pytest.mark.parametrize("caption", UNWELCOME)
def test_nothing_runs_loads_or_links(caption):
    assert_inert(caption)


@given(st.lists(st.sampled_from([*UNWELCOME, *'$${}*`\\\n<>"', r"\text", r"\left"]), max_size=8))
def test_nor_in_any_mixture(pieces):
    assert_inert("".join(pieces))


def test_a_formula_that_cannot_be_read_is_shown_as_typed():
    for latex in (r"x^", r"\def\a{\a\a}\a", "{" * 900):
        assert Read(f"${latex}$").text == latex


def test_no_command_multiplies_what_is_nested_in_it():
    names = {each for each in vars(commands).values() if isinstance(each, str) and each[:1] == "\\"}
    for name in names:
        for before in ("", "{1}", "{_1}{_1}"):
            latex = "q"
            for _ in range(3):
                latex = f"{name}{before}{{{latex}}}{{1}}"
            assert caption_html(f"${latex}$").count(">q<") <= 1, name


def test_every_lessons_maths_is_read():
    for lesson in LESSONS.values():
        for scene in lesson.deck.scenes:
            assert not re.search(r"\\|\$|could not", caption_html(scene.text)), scene.title
