"""What cues are written with, in proofs and lessons: the steps of a round, and figures."""

from fractions import Fraction

from pnc.model.amounts import brief_amount
from pnc.model.sale import Run
from pnc.scenario import BEATS
from pnc.story import Story
from pnc.strategies.strategy import Solution


def posted(number: int) -> int:
    """The step at which this round's price goes up."""
    return BEATS * number - 2


def bought(number: int) -> int:
    return BEATS * number - 1


def fallen(number: int) -> int:
    return BEATS * number


def end(run: Run | Solution) -> int:
    return fallen(len(run.rounds))


def shown(amount: Fraction | int) -> str:
    return brief_amount(amount, 18)


def ratio(top: Fraction | float, bottom: Fraction | float = 1) -> str:
    """To two places, marked with ≈ unless that is exact."""
    exact = Fraction(top) / Fraction(bottom)
    return shown(exact) if (100 * exact).denominator == 1 else f"≈{float(exact):,.2f}"


def comparable(amount: Fraction) -> str:
    """Exact, and for a fraction also as a decimal, since 221/6 is hard to compare with 25."""
    exact = shown(amount)
    return f"{exact} {ratio(amount)}" if "/" in exact and 1 < amount < 10**9 else exact


def comparable_money(story: Story, amount: Fraction) -> str:
    """The same for a sentence, such as £221/6 (≈36.83)."""
    _, _, decimal = comparable(amount).partition(" ")
    return story.money(amount) + (f" ({decimal})" if "/" in shown(amount) and decimal else "")


def share(part: Fraction, whole: Fraction) -> str:
    """To a tenth of a percent, marked with ≈ unless that is exact."""
    exact = 100 * part / whole
    return f"{'' if round(exact, 1) == exact else '≈'}{shown(round(exact, 1))}%"
