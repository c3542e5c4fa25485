"""The set that is being planned: whom it is for, and its options. The tab holds it."""

import re

import msgspec

from pnc.app.homework import records
from pnc.app.homework.problems import plainly
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.numbers import read_whole
from pnc.formats import Question
from pnc.homework.homework import MOST_STUDENTS
from pnc.homework.making import DEFAULT_TITLE
from pnc.homework.recipe import new_seed
from pnc.homework.roster import Roster, RosterOptions, Student, numbered, read_roster
from pnc.model.errors import PncError

STUDENTS = "homework students"  # a field
OPTION = "homework option "  # begins the name of each option's field


class RosterDoubt(msgspec.Struct):
    """A roster that cannot be read without asking, and what has been answered so far."""

    content: bytes
    answered: dict[str, str]
    option: str
    text: str
    choices: list[tuple[str, str]]


class HomeworkDraft(msgspec.Struct):
    students: list[Student] = []
    notices: list[str] = []  # on how the roster was read
    doubt: RosterDoubt | None = None
    is_choosing_students: bool = True
    options: dict[str, str] = {}  # as typed; options.py reads them
    network: str = ""  # the code of the open network, if the options use it
    is_making: bool = False
    problem: str = ""  # why the last attempt to make them all failed


def current(context: Context) -> HomeworkDraft:
    return context.state(HomeworkDraft)


def start(context: Context, students: list[Student], options: dict[str, str]) -> None:
    """Begin afresh. With students, the next thing to see is their variants."""
    fresh = HomeworkDraft(students, is_choosing_students=not students, options=options)
    context.reply.state[HomeworkDraft.__name__] = fresh
    fields = context.request.fields
    for name in [each for each in fields if each == STUDENTS or each.startswith(OPTION)]:
        context.reply.cleared.append(name)


def take_typed_options(context: Context) -> None:
    """Whatever stands in the options' fields counts, whether or not it was entered."""
    options = current(context).options
    for name, text in context.request.fields.items():
        if name.startswith(OPTION) and name not in context.reply.cleared:
            options[name.removeprefix(OPTION)] = text[:400]
    if "title" not in options:
        options["title"] = records.unused_title(context, DEFAULT_TITLE)
    if not options.get("seed", "").strip():
        reseed(context)


def reseed(context: Context) -> None:
    current(context).options["seed"] = str(new_seed())
    context.reply.cleared.append(f"{OPTION}seed")


@action("enter homework students")
def enter_students(context: Context) -> None:
    text = context.request.fields.get(STUDENTS, "")
    if count := re.fullmatch(r"([-+]?[\d.,]+)(?: students?)?", text.strip()):
        _take(context, numbered(read_whole(count[1], "The number of students", 1, MOST_STUDENTS)))
    elif text.strip():
        _read(context, text.encode(), {})
    elif current(context).students:
        current(context).is_choosing_students = False
    else:
        raise PncError("Type how many students there are, or paste their names.")


@action("give homework roster")
def give_roster(context: Context, value: bytes = b"") -> None:
    _read(context, value, {})


@action("settle homework roster")
def settle_roster(context: Context, option: str, value: str) -> None:
    if (doubt := current(context).doubt) and doubt.option == option:
        _read(context, doubt.content, doubt.answered | {option: value})


@action("change homework students")
def change_students(context: Context) -> None:
    draft = current(context)
    draft.is_choosing_students, draft.doubt, draft.problem = True, None, ""


def _read(context: Context, content: bytes, answered: dict[str, str]) -> None:
    records.check_table(content)
    worker = context.services.worker(file_bytes=len(content))
    try:
        _take(context, worker(read_roster, content, msgspec.convert(answered, RosterOptions)))
    except Question as asked:
        doubt = RosterDoubt(content, answered, asked.option, asked.text, list(asked.choices))
        current(context).doubt = doubt
    except PncError as error:
        raise PncError(plainly(error)) from None


def _take(context: Context, roster: Roster) -> None:
    draft = current(context)
    draft.students, draft.notices = list(roster.students), list(roster.notices)
    draft.doubt, draft.is_choosing_students = None, False
    context.reply.is_new_place = True
