"""A table of consumers applied to a network."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import replace
from fractions import Fraction

import numpy as np

from pnc.formats.columns import Column
from pnc.formats.draft import Roster
from pnc.formats.names import told_apart
from pnc.formats.numerals import Amount, read_amounts
from pnc.formats.options import UNASKED, Question, Reading, ReadOptions
from pnc.formats.unmatched import place_names, unmatched_notices
from pnc.formats.weights import amount_columns, check_values, chosen_column, which_values
from pnc.formats.wording import counted, listed
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market

_WITH_UNIT = re.compile(r"\d[\d.,/]*\s*[^\d\s]+|[A-Z]{3}\s*\d[\d.,/]*")


def with_roster(
    reading: Reading,
    roster: Roster,
    options: ReadOptions,
    ids: Mapping[str, int] = {},
    own_sheet: bool = False,
) -> Reading:
    """The reading with the table's values and consumers.

    `ids` has the places of the ids in a file that was just read; that market also takes the table's
    order. The workbook's `own_sheet` also gives labels, and may hold numbers that are not values.
    """
    market = reading.market
    market.require_ordinary("Applying a table of values")
    notices = [*reading.notices, *roster.notices]
    keys, index = _best_match(roster, market.names, ids)
    column = _value_column(roster, options.value_column, own_sheet, notices)
    given = _values_by_key(roster, keys, column, options, notices)

    if keys and keys[-1] not in index and _ends_with_total(given, options):
        notices.append(f"Skipped the total {quoted(keys[-1])} of the consumer table.")
        del given[keys[-1]]

    placed = place_names(given, index, options.unmatched)
    notices += unmatched_notices(given, placed)
    given = {name: given[key] for key, name in placed.items()}

    names = list(market.names)
    values: list[Amount] = list(market.amounts(market.intrinsic))
    strangers = [key for key in given if key not in index]
    check_size(len(names) + len(strangers), 0)
    index |= {key: place for place, key in enumerate(strangers, len(names))}
    names += strangers
    values += [0] * len(strangers)
    # Of two rows for people who were merged, the one under the name that stays counts.
    for key in sorted(given, key=lambda key: key == names[index[key]]):
        values[index[key]] = values[index[key]] if (value := given[key]) is None else value
    order = list(dict.fromkeys(index[key] for key in given))
    if len(order) < len(given):
        notices.append("Where merged people each have a value, it is that of the name that stays.")
    missed = [names[place] for place in sorted(set(range(len(names))).difference(order))]
    if strangers:
        notices.append(
            f"Added {counted(len(strangers), 'consumer')} that only the consumer table names, "
            f"without links: {listed(strangers)}."
        )
    if missed:
        notices.append(
            f"The consumer table misses {counted(len(missed), 'consumer')}, whose values stay "
            f"as they were: {listed(missed)}."
        )
    labels = list(names)
    if own_sheet and roster.labels:
        for key, label in zip(keys, roster.labels, strict=True):
            if key in placed:
                labels[index[placed[key]]] = label or placed[key]
    names, shared = told_apart(labels, names)
    if shared:
        notices.append(f"Consumers share a label, so their ids were added to it: {listed(shared)}.")
    if missed or not ids:
        order = list(range(len(names)))
    market = Market.build(
        [names[place] for place in order],
        [values[place] for place in order],
        np.argsort(order)[market.ends],
        market.weights.tolist() if market.scale == 1 else market.amounts(market.weights),
    )
    return replace(
        reading,
        market=market,
        notices=tuple(notices),
        value_columns=tuple(each.name for each in amount_columns(roster.columns)),
        value_column=column.name if column else None,
    )


def _best_match(
    roster: Roster, names: Sequence[str], ids: Mapping[str, int]
) -> tuple[list[str], dict[str, int]]:
    """The table's ids or labels, and the network's names or ids: whichever agree most."""
    by_name = {name: place for place, name in enumerate(names)}
    indexes = [by_name, by_name | dict(ids)]
    columns = [roster.ids, roster.labels] if roster.labels and all(roster.labels) else [roster.ids]
    return max(
        ((keys, index) for index in indexes for keys in columns),
        key=lambda match: len(match[1].keys() & match[0]),
    )


def _ends_with_total(given: dict[str, Amount | None], options: ReadOptions) -> bool:
    *others, (name, last) = given.items()
    amounts = [amount for _, amount in others if amount]
    if len(amounts) < 2 or last not in (sum(amounts), Fraction(sum(amounts), len(others))):
        return False
    is_sure = last == sum(amounts) and (len(amounts) > 3 or name.casefold() == "total")
    problem = f"The value of {quoted(name)}, who has no links, is the others' sum or mean."
    return is_sure or (len({*amounts, last}) > 1 and not options.keeps_extras(problem))


def _value_column(
    roster: Roster, choice: str | None, own_sheet: bool, notices: list[str]
) -> Column | None:
    columns, numbers = roster.columns, amount_columns(roster.columns)
    if choice:
        return chosen_column(columns, choice, which_values)
    numbers = [each for each in numbers if each.place or not each.holds_ids]
    named = columns.titled("intrinsic", "value") or [each for each in numbers if each.is_payment]
    found = named or numbers
    if choice == UNASKED and len(named) != 1:
        return None
    if len(found) > 1:
        raise which_values(f"The consumer table has {len(found):,} columns of numbers.", numbers)
    if not found:
        for each in columns.values():
            with_unit = list(filter(_WITH_UNIT.fullmatch, each.sample))
            if 2 * len(with_unit) > len(each.sample) and not (each.is_id or each.is_time):
                problem = f"{each} has cells such as {quoted(with_unit[0])}. Remove the units."
                raise which_values(problem, [])
        notices.append("The consumer table has no column of values.")
        return None
    column, has_more = found[0], sum(bool(each.sample) for each in columns.values()) > 1
    if not named and roster.has_header and (own_sheet or has_more or _may_not_be_money(column)):
        raise which_values(f"The consumer table's only numbers are in {column}.", numbers)
    if not columns.titled("intrinsic", "value"):
        notices.append(f"Took the intrinsic values from {column}.")
    return column


def _may_not_be_money(column: Column) -> bool:
    numbers = column.whole_numbers
    like_ages = column.title.lower() == "age" or (
        numbers and 6 <= min(numbers) <= max(numbers) < 100
    )
    return bool(like_ages or column.holds_years or column.holds_codes)


def _values_by_key(
    roster: Roster, keys: list[str], column: Column | None, options: ReadOptions, notices: list[str]
) -> dict[str, Amount | None]:
    if column is None:
        return dict.fromkeys(keys)

    def describe(row: int) -> str:
        return f"The value of {quoted(keys[row])} on row {roster.lines[row]} of the consumer table"

    check_values(column, describe, options)
    if blanks := sorted({*range(len(keys))} - dict(column).keys()):
        if options.blank is None:
            problem = f"{describe(blanks[0])} is blank. Put a number there, or leave it out."
            raise Question("blank", problem, [("none", "Give it no value")])
        notices.append(f"The consumer table gives no value to {listed([keys[n] for n in blanks])}.")
    amounts = read_amounts(column, len(keys), describe, options.decimal, roster.separator, notices)
    given: dict[str, Amount] = {}
    for row, (key, amount) in enumerate(zip(keys, amounts, strict=True)):
        if amount is not None and given.setdefault(key, amount) != amount:
            raise PncError(
                f"{describe(row)} is {brief_amount(amount)}, but an earlier row says "
                f"{brief_amount(given[key])}. List each consumer once."
            )
    return {key: given.get(key) for key in keys}
