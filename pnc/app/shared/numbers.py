"""Reading the counts, seconds, seeds and lists that are typed into a form."""

from fractions import Fraction

from pnc.model.amounts import LIST_HINT, like_one_number, to_amount, to_amounts
from pnc.model.errors import PncError, quoted

LARGEST_SEED = 2**31
SEED_HINT = "The same seed always gives the same result."


def read_list(text: str, each: str) -> tuple[Fraction, ...]:
    if doubtful := like_one_number(text):
        raise PncError(
            f"Is {quoted(doubtful)} one number or two? Write thousands as 1250. {LIST_HINT}"
        )
    return to_amounts(text, each)


def read_seed(text: str) -> int:
    return read_whole(text, "Seed", 0, LARGEST_SEED)


def read_whole(text: str, label: str, lowest: int, highest: int) -> int:
    return int(read_number(text, label, lowest, highest, whole=True))


def read_number(text: str, label: str, lowest: int, highest: int, whole: bool = False) -> Fraction:
    try:
        number = to_amount(text, label, ".," if whole else "")  # a count's 1,000 is 1000
    except PncError:
        number = None
    if number is None or not lowest <= number <= highest or (whole and number.denominator > 1):
        raise PncError(
            f"{label} is {quoted(text) if text.strip() else 'empty'}; it must be a "
            f"{'whole ' if whole else ''}number from {lowest:,} to {highest:,}."
        )
    return number
