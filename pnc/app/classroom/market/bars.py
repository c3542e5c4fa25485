"""Draws exact amounts as the bars of a slide, all to one scale."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

from pnc.app.classroom.room.slides import Finding, TallyRow, Tone

MOST_PAIRS = 6  # that the back of a hall can read


class Bar(NamedTuple):
    label: str
    amount: Fraction | int  # a loss points the other way
    figure: str
    tone: Tone = "student"
    by_computer: Fraction | int = 0  # the part of the amount that the computer chose


def slide(
    title: str,
    says: str,
    bars: Sequence[Bar],
    key: Mapping[Tone, str] | None = None,
    is_paired: bool = False,
    longest: int = 0,
) -> Finding:
    """The key names only the tones that are drawn. `longest` lets slides share a scale."""
    amounts = [0, longest, *(each.amount for each in bars)]
    lowest, span = min(amounts), max(amounts) - min(amounts) or 1
    rows = [
        TallyRow(
            label=each.label,
            start=float((min(each.amount, 0) - lowest) / span),
            length=abs(float(each.amount / span)),
            striped=float(each.by_computer / (each.amount or 1)),
            tone="loss" if each.amount < 0 else each.tone,
            figure=each.figure,
            marks=[],
        )
        for each in bars
    ]
    drawn = {each["tone"] for each in rows} | {"computer" for each in bars if each.by_computer}
    named = [(tone, words) for tone, words in (key or {}).items() if tone in drawn]
    return Finding(title=title, says=says, rows=rows, key=named, isPaired=is_paired)
