"""An answer as a student types it: a revenue, or a list of prices.

Only known words are passed over, so "not 13", "13k" and "13 or 14" are refused, never guessed.
"""

import math
import re
from contextlib import suppress
from fractions import Fraction
from typing import NamedTuple

from pnc.formats.columns import is_date
from pnc.model.amounts import looks_like_amount, to_amount, to_prices
from pnc.model.errors import PncError
from pnc.model.limits import ENTRY_CHARACTERS
from pnc.model.spelling import in_ascii
from pnc.story import Story

Amounts = tuple[Fraction, ...]

_MONEY = "pounds?|quid|dollars?|euros?|gbp|usd|eur|chf|kr|units?"
_FILLER = (
    "the|an?|i|it|is|are|was|get|got|of|at|in|answer|total|revenue|profit|earns?|gives?|makes?|"
    "greedy|single|optimal|optimum|best|max|maximum|prices?|sequence|posts?|first|second|third"
)
_PASSED_OVER = re.compile(rf"\$|(?<![^\W\d])(?:{_MONEY}|{_FILLER})(?![^\W\d])|(?<!\d):")
_WORKING = re.compile(r"(?:[\d\s./+*x×·()-]|,(?=\d))*")
_SUM = re.compile(r"\d+(?: ?[+*x×·] ?\d+)+")
_ASIDE = re.compile(r"(?<=\d) ?\([\d. ]+[+*x×·,][\d. +*x×·,]+\)$")
_ROUND = re.compile(r"\b(?:round ?|price ?|[pr]_?)\d\d? ?[:=]")
_THEN = re.compile(r"[-=]*>|[→⇒➔➜|&]|(?<![^\W\d])(?:and|then|next|finally|followed by)(?![^\W\d])")
_MONTHS = ("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec")
_MONTH_NAME = re.compile(
    r"\d\d?(?:-|\. )[^\W\d]{3,5}\.?(?:[- ]\d+)?|[^\W\d]{3,5}\.?-\d\d?"
    rf"|(?:{'|'.join(_MONTHS)}) \d\d|\d\d?[月월] ?\d\d?[日일]"
)


class Reading(NamedTuple):
    amounts: Amounts | None  # a revenue alone, or prices; None if it cannot be read
    others: tuple[Amounts, ...] = ()  # what else the student may have meant
    problem: str = ""  # a sentence on why it is in doubt


def read_revenue(typed: str, story: Story) -> Reading:
    """From 13, £13, 13 pounds, 5+6+2=13 or 13 (5+6+2)."""
    with suppress(PncError):
        sides = [_bare(side) for side in _simplified(typed, story).split("=")]
        sides = [_ASIDE.sub("", side) for side in sides]
        if all(looks_like_amount(side) or _WORKING.fullmatch(side) for side in sides):
            stated = {to_amount(side) for side in sides if looks_like_amount(side)}
            if len(stated) == 1:
                sums = {_sum(side) for side in sides if _SUM.fullmatch(side)}
                if sums and not sums & stated:
                    return Reading(None, (), "Its working does not come to its result.")
                is_split = len(sides) == 1 and re.search(r"\d[ /]+\d", sides[0])  # 30/20, 25 000
                return Reading(tuple(stated), (), "It may be two numbers." if is_split else "")
    if not any(map(str.isdigit, typed)):
        return Reading(None, (), "PNC reads only numbers that are written in digits.")
    return Reading(None, (), "PNC cannot tell which one number is meant.")


def read_prices(typed: str, story: Story) -> Reading:
    """From 5, 2, 1 or (5 2 1) or 5 then 2 then 1 or 5->2->1, among others."""
    with suppress(PncError):
        text = _simplified(typed, story)
        if _is_made_date(text):
            return Reading(None, _before_the_date(text), "A spreadsheet may have made it a date.")
        text = _THEN.sub(" , ", _ROUND.sub(" , ", text))
        text = _bare(re.sub(r"^\D*=|[{}]", " ", text))
        text = re.sub(r"([,;])(?: ?,)+", r"\1", text).strip(", ")
        if re.fullmatch(r"\d+(?:([/.])\d+(?:\1\d+)+|(?:-\d+)+|(?: - \d+)+)", text):
            text = re.sub(r"\D+", " ", text)
        # A full stop after a number counts the rounds, as in "1. 5  2. 3".
        if not re.search(r"\d\.(?!\d)", text) and (prices := to_prices(text)):
            problem = "It has two meanings, or a spreadsheet has changed it."
            others = _other_meanings(text)
            # Prices fall, so 3,1 is two of them but 3,5 is a decimal.
            if "," in text and others and list(prices) != sorted(prices, reverse=True):
                return Reading(others[0], (prices,), problem)
            return Reading(prices, others, problem)
    return Reading(None, (), "It is not a list of prices.")


def _sum(working: str) -> int:
    return sum(math.prod(map(int, re.findall(r"\d+", term))) for term in working.split("+"))


def _simplified(typed: str, story: Story) -> str:
    """In small letters, on one line, without the story's own currency."""
    if len(typed) > ENTRY_CHARACTERS:
        raise PncError("The answer is too long.")
    text = typed.casefold().replace("\N{EN DASH}", "-")
    spellings = {story.currency, *story.around(), *story.around(is_one=True)}
    for word in sorted(spellings, key=len, reverse=True):
        if word := word.strip().casefold():
            text = re.sub(rf"(?<![^\W\d]){re.escape(word)}(?![^\W\d])", "$", text)
    return " ".join(in_ascii(text).split()).lstrip("'")


def _bare(text: str) -> str:
    text = " ".join(_PASSED_OVER.sub(" ", text).split())
    return re.sub(r"(?:[.,]-|[.!?。])$", "", text).strip()


def _is_made_date(text: str) -> bool:
    """Whether it is a date, and not merely prices such as 14/12/10."""
    if re.fullmatch(r"\d\d?([-/.]) ?\d\d?\1 ?\d\d?", text):
        numbers = re.findall(r"\d+", text)
        falls = sorted(numbers, key=int, reverse=True) == numbers
        return not falls or any(re.match(r"0\d", each) for each in numbers)
    return is_date(text) or bool(_MONTH_NAME.fullmatch(text))


def _before_the_date(text: str) -> tuple[Amounts, ...]:
    """The falling prices that it may have been. The spreadsheet may have added the year."""
    numbers = [int(each) for each in re.findall(r"\d+", text)[:3]]
    numbers += [number for number, month in enumerate(_MONTHS, 1) if month in text]
    options = ([each for each in numbers if each < 100], [each % 100 for each in numbers])
    found = (tuple(map(Fraction, sorted(each, reverse=True))) for each in options)
    return tuple(dict.fromkeys(each for each in found if len(each) > 1))


def _other_meanings(text: str) -> tuple[Amounts, ...]:
    spellings = [re.sub(r"(?<=\d),(?=\d)", ".", text)]
    if pair := re.fullmatch(r"(\d+)[.,/](\d+)", text):
        # As a decimal, 20,10 loses its last zero.
        spellings += [f"{pair[1]} {pair[2]}", f"{pair[1]} {pair[2]}0"]
    found = []
    for spelling in spellings:
        with suppress(PncError):
            found.append(to_prices(spelling))
    return tuple(found)
