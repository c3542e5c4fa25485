"""homework.json: all that marking needs. docs/storage.md describes it."""

import json
from collections import Counter
from collections.abc import Sequence
from typing import Annotated, Any

from msgspec import Meta, Struct, field

from pnc.formats.json_text import has_format
from pnc.formats.scenario_file import from_document, parse_json, to_document
from pnc.formats.schema import Amount, Text, checked
from pnc.formats.text import to_utf8, unpack
from pnc.homework.homework import (
    MOST_LINKS,
    MOST_PEOPLE,
    MOST_STUDENTS,
    QUESTIONS,
    Homework,
    Question,
    Variant,
)
from pnc.model.amounts import format_amount, to_amount
from pnc.model.errors import PncError, quoted
from pnc.strategies import LEADING
from pnc.words import figure, listed

FORMAT = "pnc-homework"
VERSION = 1


class _Answers(Struct):
    greedy: Amount | None = None
    single: Amount | None = None
    optimal: Amount | None = None


class _Variant(Struct):
    student: Text
    scenario: dict[str, Any]
    answers: _Answers = field(default_factory=_Answers)
    id: Text = ""
    email: Text = ""


class _Homework(Struct):
    variants: Annotated[list[_Variant], Meta(max_length=MOST_STUDENTS)]
    title: Text = ""
    questions: list[Text] = field(default_factory=lambda: list(QUESTIONS))
    seed: Annotated[int, Meta(ge=0)] | None = None


def is_homework(data: bytes) -> bool:
    return has_format(data, FORMAT)


def write_homework(homework: Homework) -> bytes:
    """One line for each student, so that the file can be searched and compared."""
    dump = json.JSONEncoder(ensure_ascii=False).encode
    head = {
        "format": FORMAT,
        "version": VERSION,
        "title": homework.title,
        "questions": homework.questions,
        "seed": homework.seed,
    }
    lines = "".join(f'  "{key}": {dump(item)},\n' for key, item in head.items())
    variants = ",\n    ".join(dump(_document(each)) for each in homework.variants)
    return f'{{\n{lines}  "variants": [\n    {variants}\n  ]\n}}\n'.encode(errors="replace")


def _document(variant: Variant) -> dict[str, Any]:
    known_by = {"id": variant.id, "email": variant.email}
    return {
        "student": variant.student,
        **{key: text for key, text in known_by.items() if text},
        "answers": {name: format_amount(variant.solutions[name].revenue) for name in LEADING},
        "scenario": to_document(variant.scenario),
    }


def read_homework(data: bytes) -> Homework:
    """The set, with every stored answer checked against its network."""
    if not is_homework(text := to_utf8(unpack(data))[0]):
        raise PncError(
            "This is not a set of homework. Choose the homework.json that was made with the sheets."
        )
    saved = checked(parse_json(text, "The homework file"), _Homework, "homework", VERSION)
    if not saved.variants:
        raise PncError("The homework has no students.")
    name, count = Counter(each.student for each in saved.variants).most_common(1)[0]
    if count > 1:
        raise PncError(f"The homework has {count} students called {quoted(name)}. Rename one.")
    questions = read_questions(saved.questions)
    return Homework(saved.title, tuple(map(_variant, saved.variants)), questions, saved.seed)


def read_questions(names: Sequence[str]) -> tuple[Question, ...]:
    """These questions, in the order in which a sheet asks them."""
    choices = f"Choose from {listed(QUESTIONS)}."
    for name in names:
        if name not in QUESTIONS:
            raise PncError(f"Homework has no question called {quoted(name)}. {choices}")
    if not names:
        raise PncError(f"Homework must ask at least one question. {choices}")
    return tuple(each for each in QUESTIONS if each in names)


def _variant(saved: _Variant) -> Variant:
    try:
        variant = Variant(saved.student, from_document(saved.scenario), saved.id, saved.email)
        _check(variant, saved.answers)
    except PncError as error:
        raise PncError(f"In the homework for {quoted(saved.student)}: {error}") from None
    return variant


def _check(variant: Variant, answers: _Answers) -> None:
    market = variant.scenario.market
    if not 0 < market.consumers <= MOST_PEOPLE or market.links > MOST_LINKS:
        raise PncError(
            f"The network has {figure(market.consumers)} people and {figure(market.links)} links. "
            f"Homework has from 1 to {MOST_PEOPLE} people, and at most {MOST_LINKS} links."
        )
    for name in LEADING:
        if (stored := getattr(answers, name)) is None:
            continue
        if to_amount(str(stored), f"The answer for {name}") != (
            right := variant.solutions[name].revenue
        ):
            raise PncError(
                f"The answer for {name} is stored as {quoted(stored)}, but the network gives "
                f"{figure(right)}. The file has been changed; use the one that PNC wrote."
            )
