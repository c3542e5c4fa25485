"""Homework on the Teach page: its card among the choices, and the frame round its screens."""

from functools import cache

from markupsafe import Markup

from pnc.app.homework import handing_out, making, marks_view, places, records, sets, setting
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, switches
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.html import column, el, message, row, say
from pnc.app.shared.offer import offer
from pnc.model.errors import PncError


def homework_offer(context: Context) -> Markup:
    """Its card among Teach's choices."""
    return offer(
        "Homework",
        _small_sheet(),
        "Give each student a different, equally hard network. Print the sheets, then mark the "
        "answers.",
        button("Set or mark homework", places.show()),
    )


@cache
def _small_sheet() -> Markup:
    lines = (el("p", each) for each in ("1. Greedy earns", "2. The optimum is"))
    figure = setting.blank_image(placed_example(DEFAULT_EXAMPLE))
    return el("div", el("b", "Variant 1"), figure, *lines, class_="pnc-small-sheet")


def draw(context: Context) -> Markup:
    is_setting = not context.params.keys() & {"homework", "part"}
    job = making.follow(context) if is_setting else None  # which may move on to the new set
    if key := context.params.get("homework"):
        body = _set(context, key)
    elif context.params.get("part") == "file":
        body = sets.file_screen(context)
    else:
        context.set_params(homework=None, part=None)
        body = setting.draw(context, job)
    back = button("What else can I make?", places.leave(), "undo", "quiet")
    return column(row(back, sets.menu(context), name="over-talk"), body, name="homework")


def _set(context: Context, key: str) -> Markup:
    is_marking = context.params.get("part") == "mark"
    try:
        record, kept = records.record(context, key), records.read(context, key)
    except PncError as error:
        is_damaged = context.storage.text(records.RECORDS + key) is not None
        opening = button("Open a homework.json", places.show(None, "file"))
        return column(
            message(str(error), "error"), row(opening, is_damaged and sets.delete_menu(key))
        )
    steps = (
        Choice("Hand it out", "", places.show(key), not is_marking),
        Choice("Mark it", "", places.show(key, "mark"), is_marking),
    )
    return column(
        row(el("h1", record.title), say(sets.about(record), "note"), name="homework-title"),
        switches("What to do with this set", steps),
        marks_view.draw(context, key, kept)
        if is_marking
        else handing_out.draw(context, key, kept, record.students),
    )
