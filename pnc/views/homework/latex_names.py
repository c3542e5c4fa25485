"""Students' names in LaTeX, where pdfLaTeX has only the Latin alphabet."""

import re
import unicodedata

from pnc.homework.homework import Homework
from pnc.views.figures.latex import built, escaped
from pnc.words import listed

MOST_NUMBERS = 20  # of variants, in the note

# pdfLaTeX has most of Unicode's first Latin letters, and the usual quotation marks and dashes.
_PRINTABLE = re.compile(r"(?![ĦħĸĿŀŉŦŧſ])[\0-\u017f‘’“”–—…€]")
_BREAK = "\N{ZERO WIDTH SPACE}"  # lets a very long word go on to the next line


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
    """What the lecturer should do about a title or names that pdfLaTeX cannot print, if any."""
    numbers = [
        str(number)
        for number, variant in enumerate(homework.variants, 1)
        if not is_printable(variant.student)
    ]
    if len(numbers) > MOST_NUMBERS:
        numbers[MOST_NUMBERS - 1 :] = [f"{len(numbers) - MOST_NUMBERS + 1} more"]
    lacking = [] if is_printable(homework.title) else ["the title"]
    if numbers:
        lacking.append(f"the name on variant{'s' * (len(numbers) > 1)} {listed(numbers)}")
    if not lacking:
        return ""
    whose = " The first table of key.html says whose each variant is." * bool(numbers)
    return (
        f"pdfLaTeX cannot print all of {', or of '.join(lacking)}. Print sheets.html, which shows "
        f"every letter.{whose}"
    )


def _rare(letter: str) -> str:
    if letter == _BREAK:
        return r"\allowbreak{}"
    if not letter.isprintable():  # such as a mark of direction
        return ""
    return rf"\pncletter{{{letter}}}{{{_built(letter) or '?'}}}"


def _built(letter: str) -> str:
    """Without its accents, if LaTeX lacks one. Empty if it is not a Latin letter."""
    return built(letter) or built(unicodedata.normalize("NFD", letter)[0])
