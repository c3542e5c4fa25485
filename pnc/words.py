"""Pieces of sentences: amounts, counts, lists and people's names."""

from collections.abc import Callable, Sequence
from fractions import Fraction

from pnc.model.amounts import brief_amount
from pnc.model.market import Market

MOST_NAMES = 5


def figure(amount: Fraction | int) -> str:
    """An amount for a sentence: exact unless it would fill the line."""
    return brief_amount(amount, 30)


def counted(count: int, one: str = "person", many: str = "people") -> str:
    return f"{figure(count)} {one if count == 1 else many}"


def listed(items: Sequence[str]) -> str:
    return items[0] if len(items) == 1 else f"{', '.join(items[:-1])} and {items[-1]}"


def who(market: Market, groups: Sequence[int], people: Callable[[int], str]) -> tuple[str, bool]:
    """The groups in a few words, and whether they are more than one person."""
    sizes = [int(market.sizes[group]) for group in groups]
    names = [
        called(market.names[group]) + ("" if size == 1 else f" ({people(size)})")
        for group, size in zip(groups[:MOST_NAMES], sizes, strict=False)
    ]
    if len(groups) > MOST_NAMES or (len(groups) > 2 and len("".join(names)) > 48):
        shown = 2 if len("".join(names[:2])) <= 32 else 1
        names[shown:] = [counted(sum(sizes[shown:]), "other", "others")]
    return listed(names), sum(sizes) > 1


def called(name: str) -> str:
    """A name that is a number is marked, or it would read as one more amount."""
    return f"#{name}" if name.isascii() and name.isdecimal() else name
