"""A run at one step. assets/stage/timeline.js reads the steps the same way."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Literal

from pnc.model.sale import Round, Run, Sale
from pnc.scenario import BEATS

State = Literal["waiting", "fell", "buying", "owner", "free"]  # "free" is an owner who paid 0


@dataclass(frozen=True)
class Moment:
    number: int  # of the round that has begun; 0 at the start
    round: Round | None
    bought: bool  # whether its buyers have bought
    settled: bool  # whether their friends' values have fallen
    revenue: Fraction  # so far
    states: list[State]  # for each group
    amounts: list[Fraction]  # their value or, for an owner, the price paid


def last_step(run: Run) -> int:
    return BEATS * len(run.rounds)


def within(run: Run, step: int) -> int:
    return max(0, min(step, last_step(run)))


def moment(run: Run, step: int) -> Moment:
    """Past the last step the sale is over, and its last buyers are owners like the rest."""
    is_over, step = step > last_step(run), within(run, step)
    number = -(-step // BEATS)
    beat = step and step - BEATS * (number - 1)
    earlier, current = run.rounds[: max(0, number - 1)], run.rounds[number - 1] if number else None
    sale = Sale(run.market)
    for each in earlier:
        sale.post(each.price)
    amounts = run.market.amounts(sale.values)
    states: list[State] = ["waiting"] * len(amounts)
    revenue = sum((each.revenue for each in earlier), Fraction(0))
    owned = list(earlier)
    if current and beat >= 2:
        revenue += current.revenue
        if is_over or not current.price:
            owned.append(current)
        for group in current.indices:
            states[group] = "buying"
    for each in owned:
        for group in each.indices:
            states[group], amounts[group] = "owner" if each.price else "free", each.price
    if current and beat == BEATS:
        sale.post(current.price)
        for group, value in enumerate(run.market.amounts(sale.values)):
            if states[group] == "waiting" and value != amounts[group]:
                states[group], amounts[group] = "waiting" if is_over else "fell", value
    return Moment(number, current, beat >= 2, beat == BEATS, revenue, states, amounts)
