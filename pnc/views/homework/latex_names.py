"""Students' names in LaTeX, where pdfLaTeX has only the Latin alphabet."""

import re
import unicodedata

from pnc.homework.homework import Homework
from pnc.views.figures.latex import escaped
from pnc.words import listed

MOST_NUMBERS = 20  # of variants, in the note

# pdfLaTeX has most of Unicode's first Latin letters, and the usual quotation marks and dashes.
_PRINTABLE = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[\0-\u017f‘’“”–—…€]")
_BREAK = "\N{ZERO WIDTH SPACE}"  # lets a very long word go on to the next line
_ACCENTS = dict(
    zip("\u0300\u0301\u0302\u0303\u0304\u0306\u0308\u030c\u0323", "`'^~=u\"vd", strict=True)
)


def name_text(name: str) -> str:
    """As LaTeX. pdfLaTeX builds a letter such as ễ from its parts, and prints ? for one like 王."""
    name = re.sub(r"\S{14}(?=\S{10})", f"\\g<0>{_BREAK}", unicodedata.normalize("NFC", name))
    pieces = re.findall(f"(?:{_PRINTABLE.pattern})+|.", name, re.S)
    return "".join(escaped(each) if _PRINTABLE.match(each) else _rare(each) for each in pieces)


def is_printable(name: str) -> bool:
    """Whether its owner would know it, as pdfLaTeX prints it."""
    return all(
        _PRINTABLE.match(each) or _built(each) for each in unicodedata.normalize("NFC", name)
    )


def unprintable_note(homework: Homework) -> str:
    """What the lecturer should do about names that pdfLaTeX cannot print, if there are any."""
    numbers = [
        str(number)
        for number, variant in enumerate(homework.variants, 1)
        if not is_printable(variant.student)
    ]
    if not numbers:
        return ""
    if len(numbers) > MOST_NUMBERS:
        numbers[MOST_NUMBERS - 1 :] = [f"{len(numbers) - MOST_NUMBERS + 1} more"]
    return (
        f"pdfLaTeX cannot print all of the name on variant{'s' * (len(numbers) > 1)} "
        f"{listed(numbers)}. Hand out such a sheet by its number, which is the place of its "
        "student on the roster, or print sheets.html, which shows every name."
    )


def _rare(letter: str) -> str:
    if letter == _BREAK:
        return r"\allowbreak{}"
    if not letter.isprintable():  # such as a mark of direction
        return ""
    return rf"\pncletter{{{letter}}}{{{_built(letter) or '?'}}}"


def _built(letter: str) -> str:
    """A Latin letter with those of its accents that LaTeX has. Empty for any other."""
    built, *marks = list(unicodedata.normalize("NFD", letter))
    if not (built.isascii() and built.isalpha()):
        return ""
    for mark in marks:
        built = rf"\{_ACCENTS[mark]}{{{built}}}" if mark in _ACCENTS else built
    return built
