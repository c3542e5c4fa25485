"""Reading and writing exact amounts. Every file, box, command and function reads them here."""

import numbers
import re
import sys
from collections.abc import Callable, Iterable, Sequence
from decimal import ROUND_HALF_UP, Context, Decimal
from fractions import Fraction

from pnc.model.errors import PncError, quoted
from pnc.model.limits import MAX_DIGITS
from pnc.model.spelling import bare, in_ascii, plain, two_meanings

AmountLike = Fraction | int | float | Decimal | str
Reader = Callable[[object, str], Fraction]  # to_amount, to_weight or to_value

LIST_HINT = "Write a list as 3, 1 or, with decimal commas, as 12,5; 3."
NO_VALUE = re.compile(r"\s*n/?a\s*", re.I)
_DIGIT = re.compile(r"\d")
_LIKE_ONE = re.compile(r"(?<![\d./])\d{1,3}(?:,\d{3}| 0\d\d)(?![\d/])|^0,\d+$")
_TIGHT_COMMA = re.compile(r"(?<![\d./])[\d./]+,[\d./]+")
_LONGEST_DECIMAL = 40  # places; past that a fraction is written where it is shorter


def to_amount(given: object, what: str = "The amount", marks: str = "") -> Fraction:
    """An exact amount of 0 or more. `what` names the row or field in the error.

    Text may be `3`, `0.5`, `0,5`, `2/3`, `1e6`, `1 250` or `£1.00`, in any script's digits. A float
    means its shortest decimal form. `marks` are the decimal marks to try in turn, such as ",.";
    without them `1,250` is refused, since it has two meanings.
    """
    if (amount := _signed(given, what, marks)) < 0:
        raise PncError(_negative(amount, what))
    return amount


def to_weight(given: object, what: str = "The weight", marks: str = "") -> Fraction:
    """`to_amount` for a link's weight."""
    if (amount := _signed(given, what, marks)) < 0:
        raise PncError(
            f"{_negative(amount, what)} A weight is what you lose when a friend buys. Gaining "
            "instead is a positive externality, which is another model."
        )
    return amount


def to_value(given: object, what: str = "The intrinsic value") -> Fraction:
    """`to_amount` for an intrinsic value, where `N/A` means none."""
    is_none = isinstance(given, str) and NO_VALUE.fullmatch(in_ascii(given))
    return Fraction(0) if is_none else to_amount(given, what)


def looks_like_amount(text: str) -> bool:
    """Whether the text is a number in any spelling, even a negative one. A date or time is not."""
    return text.isdecimal() or bool(_DIGIT.search(text) and plain(bare(text)))


def _negative(amount: Fraction, what: str) -> str:
    return f"{what} is negative ({format_amount(amount)}); it must be 0 or more."


def _signed(given: object, what: str, marks: str) -> Fraction:
    if isinstance(given, numbers.Rational):
        return Fraction(int(given.numerator), int(given.denominator))
    if not (text := str(given).strip()):
        raise PncError(f"{what} is empty; it must be a number such as 3, 0.5 or 2/3.")

    def refusal(why: str) -> PncError:
        return PncError(f"{what} is {quoted(text)}, which {why}.")

    too_long = f"has more than {MAX_DIGITS:,} digits"
    if len(text) > MAX_DIGITS:
        raise refusal(too_long)
    number = bare(text)
    # 1.250 is how programs write a decimal, and ≈1,250 is how PNC writes a thousand and more.
    is_open = "$" in in_ascii(text) or ("," in number and not text.startswith("≈"))
    if is_open and not marks and (both := two_meanings(number)):
        raise refusal(f"has two meanings. Write {both[0]} or {both[1]}, whichever you mean")
    if not (digits := plain(number, marks or ".,")):
        raise refusal("is not a number such as 3, 0.5 or 2/3")
    if len(digits) + abs(int(digits.lower().partition("e")[2] or 0)) > MAX_DIGITS:
        raise refusal(too_long)
    try:
        return Fraction(digits)
    except ZeroDivisionError:
        raise refusal("divides by zero") from None


def to_prices(given: str | Iterable[AmountLike]) -> tuple[Fraction, ...]:
    """A price sequence, from amounts or from text such as `3, 1` or `(5 2 1/2)`."""
    return to_amounts(given, "Price")


def to_amounts(
    given: str | Iterable[AmountLike], each: str, reader: Reader = to_amount
) -> tuple[Fraction, ...]:
    """A list written as prices are. An error calls its items `each` 1, `each` 2 and so on."""
    items = list_items(given)
    return tuple(reader(item, f"{each} {place}") for place, item in enumerate(items, 1))


def list_items(given: str | Iterable[AmountLike]) -> Iterable[AmountLike]:
    """A list's items, unread. Commas and spaces part them, unless semicolons do: `12,5; 3`."""
    if not isinstance(given, str):
        return given
    if ";" not in (text := _list_text(given)):
        return _split(text)
    found: list[str] = []
    for piece in map(str.strip, text.removesuffix(";").split(";")):
        found += [piece] if looks_like_amount(piece) or not piece else _split(piece)
    return found


def like_one_number(typed: str) -> str | None:
    """The first part of a list that is read as two amounts, though it may well be meant as one."""
    if ";" in (text := _list_text(typed)):
        text = " ".join(each for each in text.split(";") if not looks_like_amount(each))
    text = " ".join(text.replace("$", "").split())
    found = _LIKE_ONE.search(text) or (re.search("[ 、]", text) and _TIGHT_COMMA.search(text))
    return found[0] if found else None


def _list_text(typed: str) -> str:
    return re.sub(r" ?/ ?", "/", " ".join(in_ascii(typed).split()).strip("()[],、 "))


def _split(text: str) -> list[str]:
    joined = re.sub(r"\$ " if text.startswith("$") else r" \$(?!\d)", "$", text)  # as in 5 €
    return re.split(r" ?[,、] ?| ", joined) if text else []


def format_amount(amount: Fraction | int) -> str:
    """The exact amount for files and programs, as `Fraction` reads it: `7810`, `0.3` or `2/3`."""
    top, bottom = amount.numerator, amount.denominator
    if bottom == 1:
        return _digits(top)
    fraction = f"{_digits(top)}/{_digits(bottom)}"
    places = bottom.bit_length()
    factor, remainder = divmod(10**places, bottom)
    if remainder:
        return fraction
    digits = _digits(abs(top) * factor).rjust(places + 1, "0")
    decimal = f"{'-' if top < 0 else ''}{digits[:-places]}.{digits[-places:].rstrip('0')}"
    return fraction if len(decimal) > max(_LONGEST_DECIMAL, len(fraction)) else decimal


def format_prices(prices: Iterable[Fraction]) -> str:
    return ", ".join(map(format_amount, prices))


def brief_amount(amount: Fraction | int, most: int = 12) -> str:
    """An amount for people: `7,810`, `0.3` or `2/3`. assets/common/amounts.js has its twin.

    One that takes over `most` characters, commas aside, is rounded and marked with ≈.
    """
    exact = format_amount(amount)
    if len(exact) <= most:
        return _grouped(exact)
    four = Context(prec=4, rounding=ROUND_HALF_UP)
    rounded = four.divide(Decimal(amount.numerator), Decimal(amount.denominator)).normalize()
    if abs(rounded.adjusted()) < 4:
        return f"≈{_grouped(f'{rounded:f}')}"
    return f"≈{rounded:e}".replace("e+", "e")


def brief_prices(
    prices: Sequence[Fraction], most: int = 8, dressed: Callable[[str], str] = str
) -> str:
    """The first few, for people. `dressed` may add a currency to each."""
    shown = [dressed(brief_amount(price)) for price in prices[:most]]
    return ", ".join([*shown, "…"] if len(prices) > most else shown) or "none"


def nearest_double(amount: Fraction | int) -> float:
    try:
        return float(amount)
    except OverflowError:
        return sys.float_info.max


def _grouped(exact: str) -> str:
    whole, point, places = exact.partition(".")
    return exact if "/" in exact else f"{Decimal(whole):,}{point}{places}"


def _digits(number: int) -> str:
    # str() refuses integers beyond 4,300 digits; Decimal does not.
    return str(number) if number.bit_length() < 10_000 else f"{Decimal(number):f}"
