"""Which columns hold amounts, and the weight of each row."""

from collections.abc import Callable, Sequence
from typing import cast

from pnc.formats.columns import Column, Columns, is_date, is_number, plain_title
from pnc.formats.draft import Draft
from pnc.formats.numerals import Amount, read_amounts, restore_exact
from pnc.formats.options import Question, ReadOptions
from pnc.formats.wording import ColumnNotice, counted
from pnc.model.amounts import to_weight
from pnc.model.errors import PncError, quoted


def row_weights(draft: Draft, column: Column | None, options: ReadOptions) -> list[Amount]:
    count = len(draft.lines)
    _note_unused(draft, column)
    if column is None:
        return [1] * count

    def describe(row: int) -> str:
        named = "" if plain_title(column.title) == "weight" else f" ({column})"
        return f"The weight{named} between {draft.pair(row)}{draft.where(row)}"

    amounts = read_amounts(
        column, count, describe, options.decimal, draft.separator, draft.notices, to_weight
    )
    if exact := draft.link_columns.get(f"{column.title}_exact"):
        restore_exact(amounts, exact, draft.notices)
    if blanks := [row for row, amount in enumerate(amounts) if amount is None]:
        if draft.is_table:
            raise PncError(
                f"{describe(blanks[0])} is blank. Fill it in, or write 0 to mean no link."
            )
        if not draft.default_weight:
            draft.notices.append(
                f"Gave weight 1 to {counted(len(blanks), 'link')} with no {column}."
            )
    for row in blanks:
        amounts[row] = 1
    return cast(list[Amount], amounts)


def amount_columns(columns: Columns) -> list[Column]:
    return [each for each in columns.numeric() if not (each.is_id or each.is_time)]


def chosen_column(
    columns: Columns, choice: str, ask: Callable[[str, list[Column]], Question]
) -> Column | None:
    """The column that an option names, or None for `none`."""
    if (column := columns.picked(choice)) or choice.strip().casefold() == "none":
        return column
    raise ask(f"There is no column or attribute {quoted(choice)}.", amount_columns(columns))


def weight_column(
    columns: Columns, choice: str | None, notices: list[str], owners: Sequence[str] = ()
) -> Column | None:
    """The column that holds the weights. `owners` are the first ends in a table's rows."""
    if choice is not None:
        return chosen_column(columns, choice, which_weights)
    named = columns.titled("weight", "edge weight") or [
        each for each in columns.titled("value") if each.is_numeric or owners
    ]
    candidates = named or [each for each in amount_columns(columns) if not each.drawing]
    if len(candidates) > 1:
        raise which_weights(f"The links have {len(candidates):,} columns of numbers.", candidates)
    if not candidates:
        return None
    column = candidates[0]
    if not named and (kind := _other_kind(column, owners)):
        raise which_weights(f"The numbers in {column} look like {kind}.", candidates)
    if plain_title(column.title) != "weight":
        notices.append(ColumnNotice(f"Took the weights from {column}."))
    return column


def _other_kind(column: Column, owners: Sequence[str]) -> str | None:
    """What the numbers look like, if not weights."""
    given: dict[str, list[int]] = {}
    for owner, number in zip(owners, column.whole_numbers, strict=False):
        given.setdefault(owner, []).append(number)
    ranks = [len(each) for each in given.values() if sorted(each) == [*range(1, len(each) + 1)]]
    kinds = {
        "ranks": len(ranks) >= len(given) - (len(owners) > 500) and sum(ranks) - len(ranks) > 1,
        "years": column.holds_years,
        "times": column.looks_like_time,
        "codes": owners and column.holds_codes,
        "the rows' numbers": column.title and len(owners) > 5 and column.holds_ids,
    }
    return next((kind for kind in kinds if kinds[kind]), None)


def which_weights(problem: str, columns: list[Column]) -> Question:
    choices = [*_choices(columns), ("none", "None: every link weighs 1")]
    return Question("weight_column", f"{problem} Which column holds the weights?", choices)


def which_values(problem: str, columns: list[Column]) -> Question:
    text = f"{problem} Which column holds the intrinsic values, which people would pay?"
    return Question("value_column", text, [*_choices(columns), ("none", "None of them")])


def check_values(column: Column, describe: Callable[[int], str], options: ReadOptions) -> None:
    """Ask about a cell that holds words where a table has values."""
    for row, text in column if column.is_numeric else ():
        if not (is_number(text) or is_date(text)):
            problem = f"{describe(row)} is {quoted(text)}. Put a number there, or leave it out."
            raise Question("blank", problem, [(options.blanks_with(text), "Give it no value")])


def _choices(columns: list[Column]) -> list[tuple[str, str]]:
    titles = [column.title for column in columns]
    return [
        (
            str(each.number) if each.number and titles.count(each.title) > 1 else each.name,
            f"{each.title or f'Column {each.number}'} ({'; '.join(each.sample[:3])[:40]}; …)",
        )
        for each in columns[:30]
    ]


def _note_unused(draft: Draft, used: Column | None) -> None:
    columns = (
        list(draft.link_columns.values()) if draft.is_table else amount_columns(draft.link_columns)
    )
    if unused := [str(each) for each in columns if each is not used and each.sample]:
        more = f" and {len(unused) - 10:,} more" if len(unused) > 10 else ""
        draft.notices.append(f"Not used as weights: {', '.join(unused[:10])}{more}.")
    if used is None and any(
        plain_title(each.title) == "weight" and not each.sample for each in columns
    ):
        draft.notices.append("The weight column is empty, so every link weighs 1.")
