"""A draft on the page: the next thing to do, its first rows, and the network that they make."""

from collections.abc import Sequence
from itertools import islice

from markupsafe import Markup

from pnc.app.build import correcting, uploading
from pnc.app.build.draft import TABLE_COLUMN, Answer, Draft, Pair
from pnc.app.build.draft_names import names
from pnc.app.build.reading import Outcome, preview, read
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, checkbox, select
from pnc.app.shared.html import column, el, folded, message, row, say, table
from pnc.files import Opened
from pnc.formats import NoLinks, Question, Reading
from pnc.formats.options import ROLES, Preview
from pnc.formats.wording import ColumnNotice, listed
from pnc.model.amounts import brief_amount
from pnc.model.market import parts
from pnc.views.charts import GREY
from pnc.views.thumbnail import thumbnail

PICTURED_PARTS = 2_000  # consumers and links
LABELLED_PEOPLE = 12
PHONE_COLUMNS = 3  # that fit across a phone
PRIVATE = "These are real people: hide their names when I share"
_ROLES: dict[str, str] = {role: role.capitalize() for role in ROLES}


def draft_view(context: Context, draft: Draft) -> Markup:
    outcome = read(context, draft)
    opened, rows = outcome if isinstance(outcome, Opened) else None, preview(outcome)
    files = " with ".join(f"“{each.name}”" for each in (draft.network, draft.values) if each)
    onto = "" if draft.network else f" for “{context.network.title}”"
    use = "Use this network" if draft.network else "Use these values"
    shown_on = "" if draft.network else context.scenario.market.fingerprint
    return column(
        row(
            el("h2", files + onto),
            row(
                button(use, uploading.use(shown_on), look="primary") if opened else None,
                button("Cancel", uploading.cancel()),
            ),
        ),
        _state(draft, outcome),
        _newcomers(context, draft, opened) if opened and not draft.network else None,
        opened is not None
        and checkbox(PRIVATE, opened.scenario.is_survey, correcting.set_private()),
        _rows(draft, rows, outcome) if rows else _first_links(draft, opened),
        row(*_column_menus(draft, opened.reading)) if opened else None,
        row(_picture(context, opened), names(context, draft, opened), name="draft-people"),
        _notices(opened.reading.notices, shows_roles=bool(rows)) if opened else None,
        column(*(_answered(place, each) for place, each in enumerate(draft.answers))),
        name="draft",
    )


def _state(draft: Draft, outcome: Outcome) -> Markup:
    """The figures, or else the question or the fault that stands in their way."""
    match outcome:
        case Opened():
            return say(uploading.figures(outcome.scenario.market))
        case Question():
            return column(message(outcome.text), _choices(len(draft.answers), outcome.choices))
        case NoLinks():
            return column(
                message("This table has no links, so it is not a network by itself."),
                button("Read it as values for my network", uploading.read_as_values()),
            )
        case _:
            return message(f"{outcome} Your network is as it was.", "error")


def _newcomers(context: Context, draft: Draft, opened: Opened) -> Markup | None:
    """Those whom a table of values would add to the open network."""
    known = set(context.scenario.market.names)
    for old, new in draft.renames:
        if old in known:
            known.add(new)
    added = [name for name in opened.scenario.market.names if name not in known]
    return message(f"This adds {listed(added)} to your network.") if added else None


def _notices(notices: Sequence[str], shows_roles: bool) -> Markup | None:
    news = (each for each in notices if not (shows_roles and isinstance(each, ColumnNotice)))
    items = [el("li", each) for each in news]
    return (
        el("ul", *items, class_="pnc-draft-notices", aria_label="How it was read")
        if items
        else None
    )


def _choices(place: int, choices: Sequence[Pair], chosen: str | None = None) -> Markup:
    buttons = (
        button(
            words,
            correcting.answer(place, value),
            look="chosen" if value == chosen else "plain",
            aria_pressed=None if chosen is None else str(value == chosen).lower(),
        )
        for value, words in choices
    )
    return row(*buttons, name="draft-choices")


def _answered(place: int, answer: Answer) -> Markup:
    return column(
        say(answer.text, "note"),
        folded(
            f"Your answer: {dict(answer.choices).get(answer.value)}",
            _choices(place, answer.choices, answer.value),
        ),
        name="draft-answer",
    )


def _rows(draft: Draft, rows: Preview, outcome: Outcome) -> Markup:
    order = correcting.column_order(draft, outcome)
    return column(
        row(*(_column(rows, at) for at in order), name="columns"),
        len(order) > PHONE_COLUMNS
        and el("p", f"Scroll sideways to see all {len(order)} columns.", class_="pnc-sideways"),
        row(
            checkbox("The first row is a header", rows.has_header, correcting.set_header()),
            "roles" in draft.corrections
            and button("Guess the roles again", correcting.correct("roles"), look="quiet"),
        ),
    )


def _column(rows: Preview, place: int) -> Markup:
    role, title = rows.roles[place], rows.titles[place]
    return column(
        select(f"Role of column {place + 1}", _ROLES, role, correcting.set_role(place), False),
        el(
            "ul",
            rows.has_header and el("li", title, class_="pnc-column-title", title=title),
            *(el("li", cell, title=cell) for cell in rows.cells[place]),
            class_="pnc-column-cells",
            data_role=role,
        ),
    )


def _first_links(draft: Draft, opened: Opened | None) -> Markup | None:
    """For a file that is not a table."""
    first = islice(opened.scenario.market.named_links(), 5) if opened and draft.network else ()
    links = [(f"{a} – {b}", brief_amount(weight)) for a, b, weight in first]
    return table(("First links", "Weight"), links) if links else None


def _picture(context: Context, opened: Opened | None) -> Markup | None:
    if not (opened and 0 < parts(opened.scenario.market) <= PICTURED_PARTS):
        return None
    is_few = len(opened.scenario.market.names) <= LABELLED_PEOPLE
    picture = thumbnail(context.results.placed(opened.scenario), GREY, is_few)
    return el("img", alt="The network as read", src=picture)


def _column_menus(draft: Draft, reading: Reading) -> tuple[Markup | None, Markup | None]:
    """Where else weights and values could come from, unless a role says that."""
    titles = set(reading.preview.titles.values()) if reading.preview else set()
    weights = () if reading.preview else reading.weight_columns
    values = reading.value_columns
    if values == (reading.value_column,) or (not draft.values and titles.issuperset(values)):
        values = ()
    option: correcting.Correctable = TABLE_COLUMN if draft.values else "value_column"
    return (
        _column_menu("weights", "weight_column", weights, reading.weight_column),
        _column_menu("intrinsic values", option, values, reading.value_column),
    )


def _column_menu(
    amounts: str, option: correcting.Correctable, columns: tuple[str, ...], used: str | None
) -> Markup | None:
    if not columns:
        return None
    offered = (*columns, used) if used else columns
    words = {name: f"Column {name}" if name.isdecimal() else name for name in offered}
    words["none"] = "No column"
    return select(f"Take {amounts} from", words, used or "none", correcting.correct(option))
