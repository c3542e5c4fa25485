"""Changing how a draft is read: answers, roles, the header, the encoding and names."""

from typing import Literal

from pnc.app.build.draft import TABLE_COLUMN, Answer, Draft, Pair, current_upload
from pnc.app.build.name_form import enter_name
from pnc.app.build.reading import Outcome, detected, preview, read, read_without_table
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.decoding import is_unicode
from pnc.formats import Question
from pnc.formats.options import Role
from pnc.formats.writers import END_VALUES

Correctable = Literal["encoding", "roles", "weight_column", "value_column", "table_column"]
_ABOUT_COLUMNS = "roles", "weight_column", "value_column"


@action("answer")
def answer(context: Context, place: int, value: str) -> None:
    """Answer the question at this place. Later answers go, as their questions may change."""
    draft = _draft(context)
    if 0 <= place < len(draft.answers):
        asked = draft.answers[place]
        if value != asked.value and value in dict(asked.choices):
            asked.value, draft.answers = value, draft.answers[: place + 1]
    elif isinstance(question := read(context, draft), Question) and value in dict(question.choices):
        option, text = question.option, question.text
        is_own = not draft.values or isinstance(read_without_table(context, draft), Question)
        if is_own and option in _ABOUT_COLUMNS:
            draft.column_order = column_order(draft, question)
        elif option == "value_column":
            option = TABLE_COLUMN
        given = Answer(option, text, list(question.choices), value, not is_own)
        draft.answers = [*(each for each in draft.answers if each.text != text), given]


@action("correct")
def correct(context: Context, option: Correctable, value: str = "") -> None:
    """Set an option, or with "" leave it to the reader."""
    draft = _draft(context)
    if option == "encoding":
        _drop_respelt_answers(context, draft, value)
    draft.forget(option)
    if value:
        draft.corrections[option] = value


@action("set header")
def set_header(context: Context, value: str = "") -> None:
    draft = _draft(context)
    draft.forget("header", "weight_column", "value_column")
    draft.corrections["header"] = "yes" if value else "no"


@action("set role")
def set_role(context: Context, column: int, value: Role = "ignore") -> None:
    draft, role = _draft(context), value
    rows = preview(outcome := read(context, draft))
    if not rows or column not in rows.titles or (was := rows.roles[column]) == role:
        return
    roles = list(rows.roles)
    is_single = (
        role == "person"
        or (role == "weight" and roles.count("friend") == 1)
        or (role == "value" and rows.titles[column] not in END_VALUES)
    )
    if is_single:  # so it moves here, and the two ends change places
        left: Role = "friend" if (was, role) == ("friend", "person") else "ignore"
        roles = [left if each == role else each for each in roles]
    roles[column] = role
    draft.column_order = column_order(draft, outcome)
    draft.forget("roles", "table", "weight_column", "value_column")
    draft.corrections["roles"] = ",".join(roles)


@action("set private")
def set_private(context: Context, value: str = "") -> None:
    _draft(context).is_private = bool(value)


@action("merge names")
def merge_names(context: Context, pairs: list[Pair]) -> None:
    draft = _draft(context)
    draft.renames += [pair for pair in pairs if pair not in draft.renames and len(set(pair)) == 2]


@action("correct name")
def correct_name(context: Context, is_nobody: bool = False) -> None:
    enter_name(context, _draft(context), is_nobody)


@action("undo rename")
def undo_rename(context: Context, pair: Pair) -> None:
    draft = _draft(context)
    draft.renames = [each for each in draft.renames if each != pair]


@action("undo nobody")
def undo_nobody(context: Context, word: str) -> None:
    draft = _draft(context)
    draft.nobody = [each for each in draft.nobody if each != word]
    draft.forget("blank")  # a later answer repeats the word


def column_order(draft: Draft, outcome: Outcome) -> list[int]:
    """The places of the columns to show: those in use, any that a question offers, the rest."""
    if not (rows := preview(outcome)):
        return []
    if sorted(draft.column_order) == sorted(rows.titles):
        return draft.column_order
    offered = dict(outcome.choices) if isinstance(outcome, Question) else {}

    def rank(place: int) -> int:
        if rows.roles[place] != "ignore":
            return 0
        title = rows.titles[place]  # which may be cut short
        is_offered = str(place + 1) in offered or any(
            title and k.startswith(title) for k in offered
        )
        return 1 if is_offered else 2

    return sorted(rows.titles, key=rank)


def _drop_respelt_answers(context: Context, draft: Draft, encoding: str) -> None:
    """Drop the answers that quote a word which the new encoding may spell otherwise."""
    for file, is_table in ((draft.network, False), (draft.values, True)):
        found = detected(context, file) if file else None
        is_exempt = draft.network and draft.values and is_unicode(found)
        if not is_exempt and (encoding or found) != draft.corrections.get("encoding", found):
            draft.answers = [
                each
                for each in draft.answers
                if each.is_about_table != is_table or each.value.isascii()
            ]


def _draft(context: Context) -> Draft:
    """A correction that comes after its draft has ended changes nothing."""
    return current_upload(context).draft or Draft()
