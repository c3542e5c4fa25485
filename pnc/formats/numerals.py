"""A column of numbers, turned into exact amounts once its decimal mark is known."""

import math
import re
from collections.abc import Callable
from fractions import Fraction
from itertools import chain

from pnc.formats.columns import Column, is_date
from pnc.formats.options import Question
from pnc.model.amounts import nearest_double, to_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import limits
from pnc.model.spelling import bare, in_ascii, plain, two_meanings

Amount = Fraction | int

_DAY_AND_MONTH = re.compile(r"\d\d?-[^\W\d]{3,5}\.?(?:-\d+)?|[^\W\d]{3,5}\.?-\d\d?")
_TRUTHS = {"true": "1", "false": "0"}


def read_amounts(
    column: Column,
    count: int,
    describe: Callable[[int], str],
    decimal: str | None,
    separator: str | None,
    notices: list[str],
    reader: Callable[[str, str, str], Fraction] = to_amount,
) -> list[Amount | None]:
    """The amounts in rows 0 to `count`, with None for a blank.

    `describe` names a row's amount in a refusal. `separator` is that of a text table, and None
    where a program wrote the numbers, so that a point is always a decimal point.
    """
    sign = "," if (decimal or _decimal_mark(column, separator, notices)) == "comma" else "."
    marks = "." if decimal == "point" else sign + ".,"
    room = limits().unpacked_mb * 8_000_000 // max(count, 1)  # bits for each amount

    def read(text: str) -> Amount:
        whole, point, places = text.partition(sign)
        if len(text) < 40 and (digits := whole + places).isdecimal():
            return Fraction(int(digits), 10 ** len(places)) if point else int(digits)
        own_marks = ".," if separator is None and "," not in in_ascii(text) else marks
        amount = reader(_TRUTHS.get(text.casefold(), text), "", own_marks)
        if max(amount.numerator, amount.denominator).bit_length() > room:
            raise PncError(" has too many digits for a network of this size.")
        return amount.numerator if amount.denominator == 1 else amount

    amounts: list[Amount | None] = [None] * count
    known: dict[str, Amount] = {}
    defaults = ((row, column.default) for row, each in enumerate(amounts) if each is None)
    for row, text in chain(column, defaults if column.default else ()):
        try:
            amounts[row] = amount = known[text] if text in known else read(text)
            if len(known) < 50_000:
                known[text] = amount
        except PncError as error:  # the row is named only now, since that takes time
            if not (is_date(text) or _DAY_AND_MONTH.fullmatch(text)):
                raise PncError(f"{describe(row)}{error}") from None
            raise PncError(
                f"{describe(row)} is a date, {quoted(text)}. A spreadsheet turns a fraction such "
                "as 2/3 into one: format the column as text and type it again."
            ) from None
    return amounts


def _decimal_mark(column: Column, separator: str | None, notices: list[str]) -> str:
    has_commas = any(column.holds(comma.encode()) for comma in ",，،")
    # 1.250 is often a thousand and more in money, and in countries whose files have semicolons.
    if separator != ";" and not has_commas and "$" not in in_ascii("".join(column.sample)):
        return "point"
    shown: dict[str, str] = {}
    doubt = None
    for _, text in column:
        if "," in (number := bare(text)) or "." in number:
            if both := two_meanings(number):
                doubt = doubt or (number, *both)
            elif len(fits := [mark for mark in ".," if plain(number, mark)]) == 1:
                shown.setdefault(fits[0], text)
    if doubt and len(shown) != 1:
        doubtful, small, large = doubt
        point, comma = (large, small) if "," in doubtful else (small, large)
        raise Question(
            "decimal",
            f"The number {quoted(doubtful)} in {column} could mean {small} or {large}. "
            "Which is the decimal mark?",
            [
                ("comma", f"Comma: {doubtful} means {comma}"),
                ("point", f"Point: {doubtful} means {point}"),
            ],
        )
    if "," in shown:
        notices.append(f"Read the comma in numbers like {quoted(shown[','])} as a decimal mark.")
        return "comma"
    if has_commas:
        notices.append(f"Read the commas in {column} as marks between thousands.")
    return "point"


def restore_exact(amounts: list[Amount | None], exact: Column, notices: list[str]) -> None:
    """Put back the amounts that PNC wrote as text beside their doubles."""
    edited = False
    precise = read_amounts(
        exact, len(amounts), lambda _: f"An amount in {exact}", "point", None, notices
    )
    for row, (rounded, amount) in enumerate(zip(amounts, precise, strict=True)):
        if rounded is not None and amount is not None:
            # Gephi keeps some numbers in single precision; a larger change is somebody's edit.
            if math.isclose(nearest_double(rounded), nearest_double(amount), rel_tol=1e-6):
                amounts[row] = amount
            else:
                edited = True
    if edited:
        notices.append(f"Ignored {exact} where the number beside it has been changed.")
