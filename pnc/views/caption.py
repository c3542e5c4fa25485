"""A caption's Markdown and maths as HTML and MathML. Captions come from strangers."""

import re
import unicodedata
from collections.abc import Iterator
from functools import lru_cache
from html import escape

from markdown_it import MarkdownIt
from markdown_it.rules_inline import StateInline, emphasis

from pnc.deck import Deck
from pnc.views.maths import FormulaError, is_too_wide, mathml

_DISPLAYED = r"""
      \$\$ (?P<dollars> (?:\\.|[^\\])+? ) \$\$
    | \\\[ (?P<brackets> (?:\\.|[^\\])+? ) \\\]
    | (?P<environment> \\begin\{(?P<name>[A-Za-z]+\*?)\} .*? \\end\{(?P=name)\} )
"""
_INLINE = r"""
      \\\( (?P<parentheses> (?:\\.|[^\\])+? ) \\\)
    | (?<!\d) \$                         # not "5$"
      (?! \d[^$]* \s[(*_"“]* \$ )        # not "$5, or $x$", whose second sign starts a word
      (?! \d[^$\\]* [\u3000-\u9fff\uff00-\uffef] )  # nor the same in Chinese, without spaces
      (?P<dollar> (?:\\.|[^\\$])+ )
      \$ (?!\d)                          # not "$5 and $6"
"""
_FORMULA = re.compile(f"{_DISPLAYED}|{_INLINE}", re.S | re.X)
_CODE_OR_FORMULA = re.compile(
    rf"(?P<ticks>`+)[^`]+(?P=ticks) | {_DISPLAYED}|{_INLINE} | \\.", re.S | re.X
)
_INLINE_KINDS = ("dollar", "parentheses")
_CLOSING_MARKS = re.compile(r"[.,;:!?)’”…\u3001\u3002\uff0c]{1,3}")
_STRAY = re.compile(r"\\[(\[]|\\[A-Za-z]{2,}")
# Saved talks hold challenges' tasks with every mark escaped, and there \( is only a bracket.
_ESCAPED_SENTENCES = re.compile(r"(?:\\[!-/:-@\[-`{-~]|[^!-/:-@\[-`{-~])*\\\.")


def caption_html(text: str) -> str:
    """Safe to put in a page: it runs nothing, loads nothing and links nowhere."""
    return _rendered(text)[0]


def caption_warnings(text: str) -> tuple[str, ...]:
    """What is left as typed or may not fit, and why, as plain text."""
    return _rendered(text)[1]


def talk_warnings(talk: Deck) -> Iterator[str]:
    """The warnings of every caption, each with the number of its scene."""
    for number, scene in enumerate(talk.scenes, 1):
        for warning in caption_warnings(scene.text):
            yield f"In scene {number}, {warning}"


def literal(text: str) -> str:
    """The caption that shows this plain text."""
    return re.sub(r"[!-')-/:-@\\-`{-~]", r"\\\g<0>", text)  # not ( or [, which would open maths


@lru_cache(maxsize=32)
def _rendered(text: str) -> tuple[str, tuple[str, ...]]:
    if _ESCAPED_SENTENCES.fullmatch(text):
        text = literal(re.sub(r"\\(.)", r"\1", text))
    warnings: list[str] = []
    html = _MARKDOWN.render(_CODE_OR_FORMULA.sub(_on_one_line, text), {"warnings": warnings})
    return html.strip(), tuple(dict.fromkeys(warnings))


def _on_one_line(found: re.Match[str]) -> str:
    """Joins a displayed formula's lines, or one that starts with + or - would start a list."""
    if found.lastgroup not in ("dollars", "brackets", "environment"):
        return found[0]
    line = found.string[: found.start()].rpartition("\n")[2]
    return re.sub(r"\n[ >]*" if line.lstrip().startswith(">") else r"\n *", " ", found[0])


def _maths(state: StateInline, silent: bool) -> bool:
    """The Markdown rule for a formula, and for LaTeX that is outside any."""
    formula = _FORMULA.match(state.src, state.pos, state.posMax)
    found = formula or _STRAY.match(state.src, state.pos, state.posMax)
    if not found:
        return False
    end = found.end()
    if not silent:
        try:
            html = _typeset(formula)
            if found.lastgroup in _INLINE_KINDS and (
                marks := _CLOSING_MARKS.match(state.src, end, state.posMax)
            ):
                html, end = _followed_by(html, marks[0]), marks.end()
        except FormulaError as error:
            _warn(state, found[0], f"is left as typed. {error}")
            html = f"<code>{escape(found[0])}</code>" if formula else escape(found[0])
        if is_too_wide(html):
            _warn(state, found[0], "may be cut off on a slide. Split it into shorter formulas.")
        state.push("html_inline", "", 0).content = html
    state.pos = end
    return True


def _followed_by(formula: str, marks: str) -> str:
    """Browsers break a line after any formula, so its last piece is tied to its punctuation."""
    start, gap, last = formula.rpartition("<wbr>")
    return f'{start}{gap}<span style="white-space:nowrap">{last}{marks}</span>'


def _warn(state: StateInline, typed: str, fault: str) -> None:
    start = typed if len(typed) <= 50 else f"{typed[:50]}…"
    warning = " ".join(f"“{start}” {fault}".split())
    state.env["warnings"].append("".join(filter(str.isprintable, warning)))


def _typeset(formula: re.Match[str] | None) -> str:
    if not formula:
        raise FormulaError("Maths needs a mark at each end, as in $x$.")
    kind = str(formula.lastgroup)
    return mathml(formula[kind], display=kind not in _INLINE_KINDS)


def _emphasis(state: StateInline, silent: bool) -> bool:
    """Markdown's rule for emphasis, but in Chinese, Japanese or Korean a star needs no space."""
    start, known = state.pos, len(state.delimiters)
    if not emphasis.tokenize(state, silent):
        return False
    before, after = state.src[start - 1 : start] or " ", state.src[state.pos : state.pos + 1] or " "
    is_east_asian = any(unicodedata.east_asian_width(each) in ("W", "F") for each in before + after)
    if state.src[start] == "*" and is_east_asian:
        for star in state.delimiters[known:]:
            star.open, star.close = not after.isspace(), not before.isspace()
    return True


# Only these rules are on, so raw HTML, images and links stay as they were typed.
_MARKDOWN = MarkdownIt("zero").enable(
    ["emphasis", "backticks", "escape", "entity", "newline", "list", "blockquote"]
)
_MARKDOWN.inline.ruler.before("escape", "maths", _maths)
_MARKDOWN.inline.ruler.at("emphasis", _emphasis)
