"""Captions show Markdown and maths, and nothing that runs, loads or links."""

import re
from html.parser import HTMLParser

import pytest
from hypothesis import given
from hypothesis import strategies as st

from pnc.lessons import LESSONS
from pnc.views.caption import caption_html, caption_warnings, literal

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
    r"$\eqref{a}$",
    r"\begin{align}x\label{root}\end{align}",
    r"$\operatorname{<img src=x>}$",
    r"$\operatorname{<mover/>}$",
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
    for name, value in read.attributes:
        assert not re.match("on|href|src|id", name)
        assert not re.search(r"[(/]|position|(?<![.\d])\d{3,}em", value)
        assert name != "class" or value == "pnc-formula"


def test_punctuation_stays_on_the_line_of_its_formula():
    html = caption_html("So **$a = b$.** Then $c$ too.")
    assert re.findall('nowrap"><math>(.*?)</math>(.*?)</span>', html) == [("<mi>b</mi>", ".")]
    assert html.count("<wbr>") == html.count("</strong>") == 1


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
        ("It costs $5 and $6", "It costs $5 and $6", 0),
        ("It costs 5$ and 6$", "It costs 5$ and 6$", 0),
        ("价格$5，然后$x$", "价格$5，然后x", 1),
        ("$x$ costs 5", "x costs 5", 1),
        ("$$a$$ and\n\nthen $$b$$", "a and\nthen b", 2),
        ("$2 + x$ and $ y $ cost $4", "2+x and y cost $4", 2),
    ],
)
def test_a_price_does_not_open_a_formula(caption, shown, formulas):
    assert Read(caption).text == shown
    assert caption_html(caption).count("<math") >= formulas
    assert not caption_warnings(caption)


@pytest.mark.parametrize("caption", UNWELCOME)
def test_nothing_runs_loads_or_links(caption):
    assert_inert(caption)


@given(st.lists(st.sampled_from([*UNWELCOME, *'$${}*`\\\n<>"', r"\text", r"\left"]), max_size=8))
def test_nor_in_any_mixture(pieces):
    assert_inert("".join(pieces))


@pytest.mark.parametrize(
    ("latex", "tag", "shown"),
    [
        (r"\begin{aligned} a &= b \\[4pt] &< c \end{aligned}", "mtable", "a=b<c"),
        (r"\begin{split} a &= b \\ &< c \end{split}", "mtable", "a=b<c"),
        (r"\begin{align} a &= b \\ &< c \end{align}", "mtable", "a=b(1)<c(2)"),
        (r"\begin{cases} 1 & \text{if } x \\ 0 \end{cases}", "mtable", "{1if x0"),
        (r"\begin{pmatrix} 0 & 1 \\ 1 & 0 \end{pmatrix}", "mtable", "(0110)"),
        (r"\begin{array}{l|r} a & b \\ \hline 1 & 2 \end{array}", "mtable", "ab12"),
        (r"\underbrace{a+b}_{k}", "munder", "a+b⏟k"),
        (r"\sum_{\substack{i \\ j}}^n", "munderover", "∑ijn"),
        (r"\operatorname*{best}_p \ln n", "munder", "bestplnn"),
        (r"\cancel{x}", "menclose", "x"),
        (r"\boxed{x}", "menclose", "x"),
        (r"\nicefrac{1}{2}", "mfrac", "12"),
        (r"\textbf{5\% off}", "b", "5% off"),
        (r"\textcolor{red}{x}", "mrow", "x"),
        ("(" * 100, "mo", "(" * 100),  # which takes math-core 0.9.0 for ever
    ],
)
def test_what_is_written_on_a_board_is_typeset(latex, tag, shown):
    read = Read(f"$${latex}$$")
    assert tag in read.tags
    assert re.sub("[\u2061-\u2063]", "", read.text).replace("\xa0", " ") == shown
    assert not any("left as typed" in each for each in caption_warnings(f"$${latex}$$"))


@pytest.mark.parametrize(
    ("caption", "is_displayed"),
    [
        (r"So \(a+b\)", False),
        (r"So \[a+b\]", True),
        ("So\n$$\na\n+ b\n$$", True),
        ("> So \\[a\n> + b\\]", True),
        ("- So\n  \\begin{align*}\n  a\n\n  + b\n  \\end{align*}", True),
    ],
)
def test_each_way_to_mark_a_formula(caption, is_displayed):
    read = Read(caption)
    assert "".join(read.text.split()) == "Soa+b"
    assert (("displaystyle", "true") in read.attributes) == is_displayed


@pytest.mark.parametrize(
    ("caption", "why"),
    [
        (r"$\foo{x}$", r'Unknown command "\foo"'),
        (r"$\frac{1}$", "Expected argument"),
        (r"$50% of x$", "percent"),
        (r"$$a \\ b$$", "aligned"),
        (r"$\def\a#1{#1#1}\a{\a{x}}$", "define"),
        (r"$\eqref{a}$", "link"),
        (r"$\operatorname{<marquee>x</marquee>}$", "markup"),
        (r"$\hspace{999em}$", "too large"),
        ("$" + "{" * 900 + "$", "braces"),
        ("$" + r"\not" * 490 + "$", "too long"),
        (r"\(x", "each end"),
        (r"$\frac{1}{2}", "each end"),
    ],
)
def test_what_cannot_be_typeset_is_left_as_typed_with_a_warning(caption, why):
    assert Read(caption).text == caption
    (warning,) = caption_warnings(caption)
    assert why in warning


def test_code_is_not_maths():
    caption = r"`$x$ \foo \[y\]`"
    assert (Read(caption).text, caption_warnings(caption)) == (caption.strip("`"), ())


@pytest.mark.parametrize(
    ("caption", "html"),
    [
        ("**贪心：**每", "<strong>贪心：</strong>每"),
        ("これは**「重要」**です", "これは<strong>「重要」</strong>です"),
        ("**탐욕(greedy)**은", "<strong>탐욕(greedy)</strong>은"),
        ("三 * 四 * 五", "三 * 四 * 五"),
    ],
)
def test_bold_needs_no_space_in_east_asian_text(caption, html):
    assert caption_html(caption) == f"<p>{html}</p>"


@given(st.text("ab1()[]\\$*_`.-<&", min_size=1))
def test_plain_text_can_be_made_a_caption(text):
    assert Read(literal(text)).text == text


def test_a_task_in_a_saved_talk_keeps_its_brackets():
    assert Read(r"It is \(x1 ∨ x2\) ∧ \(x3\)\.").text == "It is (x1 ∨ x2) ∧ (x3)."


def test_every_lessons_maths_is_read():
    for lesson in LESSONS.values():
        for scene in lesson.deck.scenes:
            assert not caption_warnings(scene.text), scene.title
            assert "$" not in caption_html(scene.text), scene.title


LONG_SUM = "+".join(f"w_{{{i},{i + 1}}}" for i in range(30))


@pytest.mark.parametrize("shape", [r"\left(@\right)", "{@}", r"\left|\left[@\right]\right|"])
def test_a_long_sum_breaks_inside_its_brackets(shape):
    text = f"$${shape.replace('@', LONG_SUM)}$$"
    assert caption_html(text).count("<wbr>") > 5 and not caption_warnings(text)
    assert "<wbr>" not in caption_html(f"$${shape.replace('@', 'a=b')}$$")


@pytest.mark.parametrize("shape", [r"\left(@\right)^2", r"\frac{@}{2}", r"\sqrt{@}"])
def test_a_long_sum_that_cannot_break_is_typeset_with_a_warning(shape):
    text = f"$${shape.replace('@', LONG_SUM)}$$"
    (warning,) = caption_warnings(text)
    assert "may be cut off" in warning and "<math" in caption_html(text)
