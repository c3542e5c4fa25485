"""My homework: listing the kept sets, opening one from its file, starting from one, deleting."""

from markupsafe import Markup

from pnc.app.homework import draft, places, records
from pnc.app.homework.privacy import promise
from pnc.app.homework.records import Kept, Listed
from pnc.app.shared import controls
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, file_box, refusal
from pnc.app.shared.html import column, el
from pnc.homework.file import read_homework, write_homework
from pnc.homework.making import DEFAULT_TITLE
from pnc.homework.roster import Student
from pnc.model.limits import TITLE_CHARACTERS
from pnc.words import counted


def about(listed: Listed) -> str:
    return counted(listed.students, "student", "students")


def menu(context: Context) -> Markup:
    shown = context.params.get("homework")
    choices = [
        Choice("New homework", "The sets that you have stay in this list.", places.show()),
        Choice("Open a homework.json", "To mark a set from elsewhere.", places.show(None, "file")),
        *(
            Choice(each.title, about(each), places.show(key), key == shown)
            for key, each in records.listed(context).items()
        ),
    ]
    return controls.menu("My homework", "My homework", choices)


def delete_menu(key: str) -> Markup:
    loses = "Its names, answers and marks leave this browser. Downloaded files stay."
    choices = [
        Choice("Keep it", "Nothing changes.", places.show(key)),
        Choice("Delete it for good", loses, delete(key)),
    ]
    return controls.menu("Delete this set", "Delete this set?", choices, "quiet")


def file_screen(context: Context) -> Markup:
    hint = "It is in the zip that Teach gave, or in the folder that pnc homework wrote."
    return column(
        el("h1", "Which homework would you like to mark?"),
        file_box(context, "Its homework.json", open_file(), hint),
        refusal(open_file),
        promise(context),
        name="homework-narrow",
    )


@action("open homework file")
def open_file(context: Context, value: bytes = b"") -> None:
    title, students, file = context.services.slow_worker(_checked, value)
    places.go(context, records.add(context, title, students, Kept(file)), "mark")


def _checked(content: bytes) -> tuple[str, int, str]:
    homework = read_homework(content)
    title = homework.title[:TITLE_CHARACTERS] or DEFAULT_TITLE
    return title, len(homework.variants), write_homework(homework).decode()


@action("set more homework")
def set_another(context: Context, key: str) -> None:
    """Plan a new set with this one's students and options, but another seed."""
    kept = records.read(context, key)
    students = context.services.worker(file_bytes=len(kept.file))(_students, kept.file)
    title = records.unused_title(context, records.record(context, key).title)
    draft.start(context, students, kept.options | {"seed": "", "title": title})
    places.go(context)


def _students(file: str) -> list[Student]:
    variants = read_homework(file.encode()).variants
    return [Student(each.student, each.id, each.email) for each in variants]


@action("delete homework")
def delete(context: Context, key: str) -> None:
    if context.storage.text(records.RECORDS + key) is not None:
        context.storage.write(records.RECORDS + key, None)
    context.reply.note = "The set is deleted."
    places.go(context)
