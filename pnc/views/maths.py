"""One LaTeX formula as MathML, or the reason why it cannot be typeset.

math-core refuses what it does not know. The checks here refuse the little that it would get
wrong, and whatever could link, grow without bound or overflow its stack.
"""

import re
from collections.abc import Iterator
from html import unescape
from xml.etree.ElementTree import Element, ParseError, fromstring, tostring

from math_core import LatexError, LatexToMathML

from pnc.views.maths_width import ems

# math-core recurses at each of these, and a full stack would end the whole process.
MOST_COMMANDS = 200
MOST_DEPTH = 20  # of braces and environments
LONG_PIECE = 12  # characters, after which a line may also break at a plus or a minus
LONG_GROUP_EMS = 18  # past which a line may break inside brackets or braces
WIDEST_EMS = 40  # of a piece that can still be read in a caption, once shrunk to fit

_CONVERTER = LatexToMathML(
    macros={
        "nicefrac": r"\tfrac{#1}{#2}",
        "sfrac": r"\tfrac{#1}{#2}",
        "mbox": r"\text{#1}",
        "substack": r"\begin{subarray}{c}#1\end{subarray}",
    },
    allow_unreliable_rendering=True,  # \widetilde, which at worst is too narrow
    fancy_error=False,
)
# What math-core would misread, and the same thing in a way that it reads.
_RESPELLINGS = (
    (r"(\\begin|\\end)\{split\}", r"\1{aligned}"),
    (r"\\\\\*?\[\s*-?[\d.]+\s*[a-z]{2}\s*\]", r"\\\\"),  # a row's extra space, as in \\[4pt]
    (r"(?<!\\)(\\[%$&#_])(?=\s)", r"\1{}"),  # keeps the space in \text{5\% off}
)
_TOKEN = re.compile(r"\\[A-Za-z]+|\\.|[{}%^_]", re.S)
_DEFINES = re.compile(r"\\([gex]?def|let|(re)?newcommand|providecommand|DeclareMathOperator)")
_HUGE = re.compile(r"(?<![\d.])(\d{3,}[\d.]*(r?em|ex|cm|in)|\d{4,}[\d.]*(p[tx]|mm))")
_HTML_ENTITY = re.compile("&(ApplyFunction|InvisibleTimes);")  # which XML does not know
# math-core passes on markup that is typed inside \operatorname, so only these get through.
_TAGS = re.compile(
    "math|m(i|n|o|text|space|row|frac|sqrt|root|style|padded|phantom|enclose|table|tr|td)"
    "|m(sub|sup|subsup|under|over|underover|multiscripts|prescripts)|none|b|i|em|strong|s|u|code|span"
)
_ATTRIBUTE = re.compile(
    r"""(display(style)?|scriptlevel|mathvariant|accent(under)?|notation|linethickness|form
        |stretchy|symmetric|largeop|movablelimits|[lr]space|m(in|ax)size|width|height|depth|voffset
        )=[\w .%+-]*
    | class=(menclose|math-core)-[a-z-]+
    | style=(\s*(color|width|height|text-align|justify-items|math-shift
        |(font|margin|padding|border)[a-z-]*):[\w .%\#+-]*(;|$))*""",
    re.X,
)
_RELATIONS = {*"=<>≤≥≠≈≡→⟶⇒⟹⇔⟺"}


class FormulaError(Exception):
    """Says why, in a sentence for the formula's author."""


def mathml(latex: str, display: bool = False) -> str:
    """The formula as HTML that is safe in a page. Raises FormulaError."""
    for pattern, spelling in _RESPELLINGS:
        latex = re.sub(pattern, spelling, latex)
    _check_latex(latex)
    try:
        markup = _CONVERTER.convert_with_local_state(latex, displaystyle=display)
        formula = fromstring(_HTML_ENTITY.sub(lambda found: unescape(found[0]), markup))
    except LatexError as error:
        raise FormulaError(re.sub(r"^\d+: ", "", str(error))) from None
    except (ParseError, UnicodeError):
        raise FormulaError("It has a character that cannot be shown.") from None
    _check_mathml(formula)
    _mark_for_css(formula)
    pieces = "<wbr>".join(_written(piece, display) for piece in _pieces(formula))
    return f'<span class="pnc-formula">{pieces}</span>' if display else pieces


def is_too_wide(html: str) -> bool:
    """Whether what `mathml` returned has a piece that is too long for one line of a caption."""
    return any(
        ems(fromstring(each)) > WIDEST_EMS for each in re.findall("<math.*?</math>", html, re.S)
    )


def _check_latex(latex: str) -> None:
    tokens = _TOKEN.findall(latex)
    if sum(token not in ("{", "}") for token in tokens) > MOST_COMMANDS:
        raise FormulaError("It is too long. Split it into several formulas.")
    takes_rows = [False]  # for each group that is open
    for before, token in zip(["", *tokens], tokens, strict=False):
        if token in ("{", r"\begin"):
            takes_rows.append(token == r"\begin" or before == r"\substack")
        elif token in ("}", r"\end") and len(takes_rows) > 1:
            takes_rows.pop()
        elif token in (r"\\", r"\newline", r"\cr") and not takes_rows[-1]:
            raise FormulaError(r"Put several lines between \begin{aligned} and \end{aligned}.")
        elif token == "%":
            raise FormulaError(r"Write \% for a percent sign: % would hide the rest of the line.")
        elif _DEFINES.fullmatch(token):
            raise FormulaError("A caption cannot define commands.")
        if len(takes_rows) > MOST_DEPTH:
            raise FormulaError("It has too many braces inside one another.")


def _check_mathml(formula: Element) -> None:
    for element in formula.iter():
        if element.tag == "a":
            raise FormulaError("A caption cannot link to anything. Type the equation's number.")
        element.attrib.pop("id", None)  # from \label; it could be taken for a part of the page
        attributes = (f"{name}={value}" for name, value in element.items())
        if not _TAGS.fullmatch(element.tag) or not all(map(_ATTRIBUTE.fullmatch, attributes)):
            raise FormulaError("It has markup that a caption cannot show.")
        if any(_HUGE.search(value) for value in element.attrib.values()):
            raise FormulaError("A length in it is too large.")


def _mark_for_css(formula: Element) -> None:
    """Names what Chromium draws badly, for maths.css to mend."""
    for element in formula.iter():
        if (
            element.tag in ("mover", "munder")
            and element.findtext("mo[last()]") == "\N{COMBINING LOW LINE}"
        ):
            element.set("class", "pnc-ruled")
        elif element.tag == "mo" and element.text == "\N{COMBINING RIGHT ARROW ABOVE}":
            element.text = "→"  # the combining one is drawn beside its letter
            element.set("class", "pnc-vector")


def _pieces(formula: Element) -> list[list[Element]]:
    """Browsers never wrap MathML, so a formula is cut where TeX would let a line break."""
    pieces: list[list[Element]] = [[]]
    length = 0
    for element in _ungrouped(formula):
        pieces[-1].append(element)
        length += len("".join(element.itertext()))
        sign = element.text if element.tag == "mo" else None
        is_long_sum = sign in ("+", "−") and length > LONG_PIECE and "lspace" not in element.attrib
        if sign in _RELATIONS or is_long_sum or element.get("width") in ("1em", "2em"):
            if sign:
                element.set("form", "infix")  # keeps its spacing at the end of a piece
            pieces.append([])
            length = 0
    return [piece for piece in pieces if piece]


def _ungrouped(row: Element) -> Iterator[Element]:
    r"""The row's elements, with each long group in braces or \left and \right opened up."""
    for element in row:
        is_group = element.tag == "mrow" and not element.attrib and element.find("mtable") is None
        if is_group and ems(element) > LONG_GROUP_EMS:
            for end, form in ((element[0], "prefix"), (element[-1], "postfix")):
                if end.tag == "mo":
                    end.attrib.setdefault("form", form)  # which its place no longer tells
            yield from _ungrouped(element)
        else:
            yield element


def _written(piece: list[Element], display: bool) -> str:
    math = Element("math", {"displaystyle": "true"} if display else {})
    math.extend(piece)
    return tostring(math, encoding="unicode", short_empty_elements=False)
