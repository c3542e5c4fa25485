"""How people spell a number. assets/stage/read-price.js has the twin, for the seller's box."""

import re
import unicodedata
from functools import lru_cache

_TWINS = {"−": "-", "⁄": "/", "’": "'", "٫": ".", "٬": "'", "،": ",", "؛": ";"}
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")
_CURRENCY = re.compile(r"([+-]?)\$ ?(.*)|(.*?) ?\$")
_FRACTION = re.compile(r"[+-]?\d+ ?/ ?\d+")
_DOUBTFUL = re.compile(r"[+-]?[1-9]\d{0,2}[.,]\d{3}")
_SPELLINGS = {  # by decimal mark
    ".": re.compile(
        r"[+-]?(?:[1-9]\d{0,2}([, '])\d{3}(?:\1\d{3})*(?:\.\d*)?"
        r"|(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)"
    ),
    ",": re.compile(
        r"[+-]?(?:[1-9]\d{0,2}([. '])\d{3}(?:\1\d{3})*(?:,\d+)?"
        r"|(?:\d+(?:,\d+)?|,\d+)(?:[eE][+-]?\d+)?)"
    ),
}
_TO_PLAIN = {".": str.maketrans("", "", ", '"), ",": str.maketrans(",", ".", ". '")}


def in_ascii(text: str) -> str:
    """The text with ASCII for every script's digits, signs and spaces, and $ for any currency."""
    return text if text.isascii() else _NOT_ASCII.sub(lambda each: _twin(each[0]), text)


@lru_cache(maxsize=10_000)
def _twin(character: str) -> str:
    match unicodedata.category(character):
        case "Nd":
            return str(unicodedata.decimal(character))
        case "Sc":
            return "$"
        case "Zs":
            return " "
        case "Cf":  # unseen, such as the marks of direction round an Arabic number
            return ""
    if "！" <= character <= "～":  # full width; NFKC on anything else would turn 2² into 22
        return unicodedata.normalize("NFKC", character)
    return _TWINS.get(character, character)


def bare(text: str) -> str:
    """A number in ASCII, without its currency sign or the ≈ of a rounded one."""
    text = in_ascii(text).strip().removeprefix("≈")
    if "$" in text and (found := _CURRENCY.fullmatch(text)):
        return "".join(found.groups(""))
    return text


def plain(number: str, marks: str = ".,") -> str | None:
    """A bare number as `Fraction` reads it, by the first of these decimal marks that fits it."""
    for mark in marks:
        if _SPELLINGS[mark].fullmatch(number):
            return number.translate(_TO_PLAIN[mark])
    return number.replace(" ", "") if _FRACTION.fullmatch(number) else None


def two_meanings(number: str) -> tuple[str, str] | None:
    """The small and the large meaning of a bare number such as `1,250` or `1.250`."""
    if not _DOUBTFUL.fullmatch(number):
        return None
    return number.replace(",", ".").rstrip("0").rstrip("."), re.sub("[.,]", "", number)
