"""Names as files hold them: tidied on the way in, escaped on the way out."""

import json
import re
import unicodedata
from collections import Counter
from collections.abc import Sequence
from contextlib import suppress

from pnc.formats.columns import MISSING
from pnc.formats.wording import listed

# What makes a formula in a spreadsheet or a comment in a table, and the escape itself.
_SPECIAL_STARTS = tuple("=+-@#%'")
_LITERAL = "'\""  # an apostrophe, then the name as a JSON string
_UNSEEN = "\x00\u200b\u200e\u200f\u2060\ufeff"
_NO_NAMES = MISSING | {"#REF!", "#VALUE!", "#NAME?"}
_UNWRITABLE = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_HARD_SPACE = re.compile("[\u00a0\u2007\u202f]")
_ACCENT = re.compile("[\u0300-\u036f]")
# Unicode does not split these into a plain letter and an accent.
_PLAIN = str.maketrans("ıłøđðħ", "iloddh") | str.maketrans({"æ": "ae", "œ": "oe", "þ": "th"})
_HALF_CHARACTER = re.compile("[\ud800-\udfff]")


def tidy(text: str) -> str:
    """A name without padding, with its accents in one form and `protect` undone."""
    if text.isalnum() and text.isascii():  # as in most large files
        return text
    text = text.strip().strip(_UNSEEN).strip()
    if text.startswith(_LITERAL):
        with suppress(ValueError):
            return _HALF_CHARACTER.sub("\ufffd", json.loads(text[1:]))
    if text.isascii():
        return text
    return unicodedata.normalize("NFC", _HALF_CHARACTER.sub("\ufffd", _HARD_SPACE.sub(" ", text)))


def plain_letters(text: str) -> str:
    """The text without capitals or accents, for comparing names."""
    return _ACCENT.sub("", unicodedata.normalize("NFKD", text).casefold()).translate(_PLAIN)


def protect(name: str) -> str:
    """The name in a form that any format can hold and that `tidy` gives back exactly."""
    if _UNWRITABLE.search(name) or name.startswith(_LITERAL) or tidy(name) != name:
        return "'" + json.dumps(name)
    return name


def from_cell(cell: str) -> str:
    """The name in a table's cell, with `to_cell` undone."""
    text = cell.strip()
    if text.startswith("'") and text[1:].startswith(_SPECIAL_STARTS):
        return unicodedata.normalize("NFC", text[1:])
    return tidy(text)


def to_cell(name: str) -> str:
    """The name in a form that a spreadsheet keeps as text."""
    if (protected := protect(name)) != name:
        return protected
    return "'" + name if name.startswith(_SPECIAL_STARTS) else name


def told_apart(labels: Sequence[str], ids: Sequence[str]) -> tuple[list[str], list[str]]:
    """Distinct names, made by adding the id to a shared label, and the labels that were shared."""
    taken = set(labels)
    if len(taken) == len(labels):
        return list(labels), []
    shared = {label: None for label, count in Counter(labels).items() if count > 1}
    names = []
    for place, (label, key) in enumerate(zip(labels, ids, strict=True), 1):
        name = label
        if label in shared:
            name = f"{label} ({tidy(key)})"
            while name in taken:
                name += f" ({place})"
            taken.add(name)
        names.append(name)
    return names, list(shared)


def name_notices(names: Sequence[str]) -> list[str]:
    """Notices for the names in a table that are probably slips. They are kept as they are."""
    if odd := [name for name in names if name in _NO_NAMES or "\n" in name]:
        return [f"Kept as names, though they may be faulty cells: {listed(odd)}."]
    return []
