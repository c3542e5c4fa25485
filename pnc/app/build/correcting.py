"""Changing how a draft is read: answers, roles, the header, the encoding and names."""

from typing import Literal

from pnc.app.build.draft import Answer, Draft, Pair, current_upload
from pnc.app.build.reading import preview, read
from pnc.app.build.uploading import NAME, NEW_NAME
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.editing import checked_name
from pnc.files import Opened
from pnc.formats import Question
from pnc.formats.options import Preview, Role
from pnc.formats.writers import END_VALUES
from pnc.model.errors import PncError, quoted

Correctable = Literal["encoding", "roles", "weight_column", "value_column"]
_COLUMNS_IN_VIEW = 5


@action("answer")
def answer(context: Context, place: int, value: str) -> None:
    """Answer the question at this place. Later answers go, as their questions may change."""
    draft = _draft(context)
    asked: Answer | PncError | Opened
    asked = draft.answers[place] if 0 <= place < len(draft.answers) else read(context, draft)
    if not isinstance(asked, Answer | Question) or value not in dict(asked.choices):
        return
    if isinstance(asked, Question) or value != asked.value:
        earlier = [each for each in draft.answers[:place] if each.text != asked.text]
        given = Answer(asked.option, asked.text, list(asked.choices), value, bool(draft.values))
        draft.answers = [*earlier, given]


@action("correct")
def correct(context: Context, option: Correctable, value: str = "") -> None:
    """Set an option, or with "" leave it to the reader."""
    draft = _draft(context)
    draft.forget(option)
    if value:
        draft.corrections[option] = value
    if option == "encoding":  # they may quote names that are now spelt otherwise
        draft.answers = []


@action("set header")
def set_header(context: Context, value: str = "") -> None:
    draft = _draft(context)
    draft.forget("header", "weight_column", *([] if draft.values else ["value_column"]))
    draft.corrections["header"] = "yes" if value else "no"


@action("set role")
def set_role(context: Context, column: int, value: Role = "ignore") -> None:
    draft, role = _draft(context), value
    rows = preview(read(context, draft))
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
    draft.column_order = column_order(draft, rows)
    draft.forget("roles", "table", "weight_column", *([] if draft.values else ["value_column"]))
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
    """Rename the person whom the form names, or take their name for a word that means nobody."""
    draft, typed = _draft(context), context.request.fields
    outcome, name = read(context, draft), typed.get(NAME, "")
    if not isinstance(outcome, Opened) or name not in outcome.scenario.market.names:
        raise PncError(f"Nobody is called {quoted(name)}." if name else "Choose a name first.")
    if is_nobody:
        words = {name}  # as the file spells it
        for old, new in reversed(draft.renames):
            if new in words:
                words.add(old)
        draft.nobody += sorted(words)
    elif (new_name := checked_name(typed.get(NEW_NAME, ""))) != name:
        draft.renames.append((name, new_name))
    context.reply.cleared = [NAME, NEW_NAME]


@action("undo rename")
def undo_rename(context: Context, pair: Pair) -> None:
    draft = _draft(context)
    draft.renames = [each for each in draft.renames if each != pair]


@action("undo nobody")
def undo_nobody(context: Context, word: str) -> None:
    draft = _draft(context)
    draft.nobody = [each for each in draft.nobody if each != word]
    draft.forget("blank")  # a later answer repeats the word


def column_order(draft: Draft, rows: Preview) -> list[int]:
    """The places of the columns to show. In a wide table, those in use come first."""
    if sorted(draft.column_order) == sorted(rows.titles):
        return draft.column_order
    is_wide = len(rows.titles) > _COLUMNS_IN_VIEW
    return sorted(rows.titles, key=lambda place: is_wide and rows.roles[place] == "ignore")


def _draft(context: Context) -> Draft:
    """A correction that comes after its draft has ended changes nothing."""
    return current_upload(context).draft or Draft()
