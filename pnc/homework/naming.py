"""Which columns say whose answers a row holds. Others may name a partner or a marker."""

import re
from collections.abc import Mapping, Sequence

from pnc.formats.tables.cells import Row, cell_at, column_of, filled
from pnc.formats.wording import listed
from pnc.homework.columns import STUDENT, VARIANT, student_columns, title_words, topic, which_column
from pnc.homework.students import Register, is_name

# A title with any other word, such as "Partner name", may be about somebody else.
_OWN_TITLE = re.compile(
    r"(?:(?:what|is|please|enter|your|student|s|full|first|last|given|family|sur|user|name|e|mail"
    r"|address|id|number|no|login|candidate|matric[a-z]*+|and|or|\d++) ?)+"
)
_SAMPLE = 200  # rows, which are enough to tell what a column holds
_DELETED = 20  # responses, such as trials, that a form may have counted too


def naming_columns(
    titles: Sequence[str],
    body: list[Row],
    free: list[int],
    register: Register,
    told: Mapping[str, str],
    has_variants: bool,
) -> list[int]:
    """Their places, among those that are free. There may be none if variants are given."""
    titled = [at for at in student_columns(titles, told) if at in free]
    if STUDENT in told and titled:
        return titled
    held = {at: cells for at in free if (cells := column_of(body, at))}
    counters = [at for at in titled if _counts_rows(titles[at], held.get(at, []))]
    naming = [
        at
        for at, cells in held.items()
        if at not in counters
        and any(register.named(cell) for cell in cells if at in titled or not _is_number(cell))
    ]

    likely = [at for at in titled if at not in counters]
    plain = [at for at in likely if _OWN_TITLE.fullmatch(title_words(titles[at]))]
    worded = [at for at in held if at in naming or any(map(is_name, held[at]))]
    own = [at for at in plain if at in held]
    if has_variants and register.is_counted:  # the names are only passed on to the marks
        return own or [at for at in worded if at in likely or at < 3][:1]
    is_guess = not own
    own = own or (worded[:1] if naming else likely) or ([] if has_variants else counters)
    if not own and not has_variants:
        raise which_column(STUDENT, "No column seems to name the students.", titles, free)
    rows = [(filled([cell_at(row, at) for at in own]), row) for _, row in body[:_SAMPLE]]
    joined = [
        at
        for at in naming + counters
        if at not in own and _agrees(register, rows, at, must_always=at in counters)
    ]
    others = [at for at in naming if at not in own + joined]
    names = [each for each, _ in rows]
    if others and not joined and not any(register.matching(n) or register.like(n) for n in names):
        problem = (
            f"The roster has none of the names under {listed([titles[at] for at in own])}: "
            f"{listed([name for each in names for name in each], 3)}. Another column may be the "
            "one that says whose answers these are."
        )
        raise which_column(STUDENT, problem, titles, own + others)
    if is_guess and naming:
        rivals = others + (plain + worded if own[0] in likely else [])
        if rivals := sorted(set(rivals) - {*own, *joined}):
            raise which_column(
                STUDENT, "Several columns could name the students.", titles, own + rivals
            )
    return sorted(own + joined)


def variant_column(
    titles: Sequence[str], body: list[Row], free: list[int], register: Register
) -> int | None:
    """The column that speaks of a variant and mostly holds its number, unlike one of comments."""
    for at in (each for each in free if topic(titles[each]) == VARIANT):
        cells = column_of(body, at)
        if 2 * sum(bool(register.number(cell)) for cell in cells) >= len(cells) > 0:
            return at
    return None


def _agrees(
    register: Register, rows: list[tuple[list[str], list[str]]], place: int, must_always: bool
) -> bool:
    """Whether a column mostly names the student whom each row's own names do."""
    votes = []
    for names, cells in rows:
        if names and (students := register.named(cell_at(cells, place))):
            found = register.matching(names)
            is_near = not found and any(register.resembles(each, names) for each in students)
            votes.append(is_near or not students.isdisjoint(found))
    return 2 * sum(votes) > len(votes) and (all(votes) or not must_always)


def _counts_rows(title: str, cells: list[str]) -> bool:
    """Whether it may be a form's own numbering of the responses."""
    numbers = set(map(str, range(1, len(cells) + _DELETED)))
    return title_words(title) == "id" and len(
        numbers & {each.removesuffix(".0") for each in cells}
    ) == len(cells)


def _is_number(cell: str) -> bool:
    return cell.removesuffix(".0").isdecimal()
