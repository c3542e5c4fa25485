"""The sets that the browser keeps, with their answers. docs/storage.md has the format."""

import base64
import gzip
import hashlib
import re
from itertools import chain, count
from typing import Literal

import msgspec

from pnc.app.shared.context import Context
from pnc.formats.text import gunzip
from pnc.model.errors import PncError

RECORDS = "pnc-homework:"
TABLE_MB = 1  # of a roster or of answers, which the browser must have room for


class Decision(msgspec.Struct):
    """How the lecturer settled a doubt. decisions.py turns it into options of `pnc mark`."""

    option: str
    about: list[str]  # hashes of what it is about, such as what a row says
    value: str
    says: str


class Answers(msgspec.Struct):
    """A table of the students' answers, as it was uploaded or pasted."""

    name: str
    content: bytes


class Kept(msgspec.Struct):
    """A set. No student's network ever changes: other options make another set."""

    file: str  # the text of its homework.json
    options: dict[str, str] = {}  # as they were typed, to make more variants or another set
    answers: list[Answers] = []  # oldest first
    decisions: list[Decision] = []
    late: list[str] = []  # the last students of the file, who were added afterwards


class Listed(msgspec.Struct):
    version: Literal[1]
    title: str
    students: int
    time: int  # when it was made


class Record(Listed):
    code: str


def listed(context: Context) -> dict[str, Listed]:
    """The sets by their keys, latest first."""
    sets = context.storage.list(RECORDS, Listed)
    return dict(sorted(sets.items(), key=lambda each: -each[1].time))


def unused_title(context: Context, title: str) -> str:
    """The title, numbered if a set has it already, so that sets can be told apart."""
    taken = {each.title for each in listed(context).values()}
    stem = re.sub(r", set \d+$", "", title)
    numbered = (f"{stem}, set {number}" for number in count(2))
    return next(each for each in chain([title], numbered) if each not in taken)


def record(context: Context, key: str) -> Record:
    if found := context.storage.read(RECORDS + key, Record):
        return found
    if context.storage.text(RECORDS + key) is not None:
        raise PncError("That homework is damaged, or was made by a newer PNC.")
    raise PncError(
        "This browser does not hold that homework: it was deleted, or made in another browser. "
        "To mark it here, open its homework.json."
    )


def read(context: Context, key: str) -> Kept:
    return unpack(record(context, key).code)


def add(context: Context, title: str, students: int, kept: Kept) -> str:
    """Keep a set, and give its key. If the browser has that very set, its answers stay."""
    digest = hashlib.blake2b(kept.file.encode(), digest_size=8).hexdigest()
    key = f"{digest[:8]}.{digest[8:]}"
    if key not in listed(context):
        new = Record(1, title, students, context.request.now, _pack(kept))
        context.storage.write(RECORDS + key, new)
    return key


def change(context: Context, key: str, kept: Kept, **listing: int) -> None:
    held = record(context, key)
    if (code := _pack(kept)) != held.code:
        context.storage.write(RECORDS + key, msgspec.structs.replace(held, code=code, **listing))


def check_table(content: bytes) -> None:
    if len(content) > TABLE_MB * 2**20:
        raise PncError(
            f"This table is larger than {TABLE_MB} MB, which is too much for the "
            "browser to keep. Save only the columns that are needed, as CSV."
        )


def unpack(code: str) -> Kept:
    try:
        return msgspec.json.decode(gunzip(base64.b64decode(code)), type=Kept)
    except (ValueError, msgspec.MsgspecError):
        raise PncError("The homework that this browser kept is damaged.") from None


def _pack(kept: Kept) -> str:
    return base64.b64encode(gzip.compress(msgspec.json.encode(kept), 6, mtime=0)).decode()
