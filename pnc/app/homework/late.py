"""Adding a late student to a set. Everybody else keeps their variant, marks and decisions."""

from collections.abc import Sequence
from dataclasses import replace

from markupsafe import Markup

from pnc.app.homework import options, records
from pnc.app.homework.records import Kept
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import form, refusal, shifting, submit, text_field
from pnc.app.shared.html import Child, folded, row, say
from pnc.homework.file import read_homework, write_homework
from pnc.homework.homework import MOST_STUDENTS, Variant
from pnc.homework.making import networks
from pnc.homework.roster import NAME_CHARACTERS, Student
from pnc.model.errors import PncError, quoted
from pnc.views.homework.sheet import has_names

_FIELDS = {
    "homework late name": "Name",
    "homework late id": "Id, if you use them",
    "homework late email": "Email, if you use them",
}


def draw(key: str, students: int, is_named: bool, *sheets: Child) -> Markup:
    boxes = (
        text_field(label, "", name, maxlength=NAME_CHARACTERS) for name, label in _FIELDS.items()
    )
    return folded(
        "Add a late student",
        say("They get a new variant. Everybody else keeps theirs, and marks stay.", "note"),
        form(
            add(key, students),
            is_named and row(*boxes),
            refusal(add),
            shifting(row(submit("Add them", look="plain"))),
        ),
        *sheets,
    )


@action("add homework student")
def add(context: Context, key: str, students: int) -> None:
    """`students` is how many the screen showed, so that a second press adds nobody."""
    if records.record(context, key).students != students:
        return
    typed = (" ".join(context.request.fields.get(each, "").split()) for each in _FIELDS)
    student = Student(*(each[:NAME_CHARACTERS] for each in typed))
    kept = records.read(context, key)
    kept.file, name = context.services.slow_worker(_with_student, kept, student)
    kept.late.append(name)
    records.change(context, key, kept, students=students + 1)
    context.reply.cleared += _FIELDS
    context.reply.note = f"{name} has variant {students + 1}."


def _likely_options(variants: Sequence[Variant]) -> dict[str, str]:
    """For a set that came as a file, which holds the seed but no options."""
    markets = [each.scenario.market for each in variants]
    weights = [each for market in markets for each in market.amounts(market.weights)]
    values = [each for market in markets for each in market.amounts(market.intrinsic)]
    is_own = len(markets) > 1 and len({each.ends.tobytes() for each in markets}) == 1
    has_same_values = len({tuple(each.values.values()) for each in markets}) == 1
    return {
        "start": "network" * is_own,
        "people": str(len(markets[0].names)),
        "weights": f"{min(weights, default=1)}-{max(weights, default=1)}",
        "values": "" if is_own and has_same_values else f"{min(values)}-{max(values)}",
    }


def _with_student(kept: Kept, student: Student) -> tuple[str, str]:
    """The set's new file, and what it calls the student."""
    homework = read_homework(kept.file.encode())
    variants, first = homework.variants, homework.variants[0].scenario
    if len(variants) >= MOST_STUDENTS:
        raise PncError(f"A set has at most {MOST_STUDENTS:,} students.")
    if not has_names(homework):
        student = Student(f"Student {len(variants) + 1}")
    if not student.name:
        raise PncError("Type the student's name.")
    for each in variants:
        for new, old in zip(student, (each.student, each.id, each.email), strict=True):
            if new and new.casefold() == old.casefold():
                raise PncError(
                    f"The set already has {quoted(old)}. If this is another student, add "
                    "something that tells them apart."
                )
    typed = (kept.options or _likely_options(variants)) | {"seed": str(homework.seed or 0)}
    made = networks(options.read_plan(typed, first).recipe)
    if any(each.scenario.market != next(made).market for each in variants):
        raise PncError(
            "This set was made elsewhere, with options that this page does not know. Add the "
            "student there, with the command or the browser that made it."
        )
    added = Variant(student.name, next(made), student.id, student.email)
    return write_homework(replace(homework, variants=(*variants, added))).decode(), student.name
