"""Setting all the intrinsic values or weights of a market at once."""

import math
import random
from fractions import Fraction

from pnc.model.amounts import AmountLike, Reader, brief_amount, to_value, to_weight
from pnc.model.errors import PncError
from pnc.model.limits import check_digits
from pnc.model.market import Market
from pnc.networks.family import check_seed

Range = tuple[AmountLike, AmountLike]


def with_amounts(
    market: Market, values: Range | None = None, weights: Range | None = None, seed: int = 0
) -> Market:
    """The market with its values, its weights or both drawn evenly from `(low, high)`.

    Amounts are multiples of one over the ends' common denominator, so whole ends give whole
    amounts. A group gets one amount, and weight 0 removes a link.

    Parameters
    ----------
    market : Market
    values, weights : (low, high), optional
        Both ends can be drawn. None keeps what is there.
    seed : int

    Returns
    -------
    Market

    Examples
    --------
    >>> from pnc.networks import generate, with_amounts
    >>> market = with_amounts(generate("path", {"n": 4}).market, values=(2, 2), weights=(1, 9))
    >>> print(market.total_intrinsic, 3 <= market.total_weight <= 27)
    8 True
    """
    check_seed(seed)
    return Market.build(
        market.names,
        market.amounts(market.intrinsic)
        if values is None
        else _draw(values, len(market.names), "intrinsic value", seed),
        market.ends,
        market.amounts(market.weights)
        if weights is None
        else _draw(weights, len(market.weights), "weight", seed),
        market.sizes.tolist() if market.is_grouped else None,
        market.reach.tolist() if market.is_grouped else None,
    )


def step(low: Fraction, high: Fraction) -> Fraction:
    """The gap between the amounts that can be drawn from this range."""
    return Fraction(1, math.lcm(low.denominator, high.denominator))


def _draw(span: Range, count: int, what: str, seed: int) -> list[Fraction]:
    read: Reader = to_weight if what == "weight" else to_value
    low, high = read(span[0], f"The lowest {what}"), read(span[1], f"The highest {what}")
    if low > high:
        raise PncError(
            f"The lowest {what}, {brief_amount(low)}, is above the highest, {brief_amount(high)}."
        )
    if low == high:
        return [low] * count
    grid = step(low, high).denominator
    least, most = int(low * grid), int(high * grid)
    check_digits(count, most)
    rng = random.Random(f"{what} {seed:x}")  # values and weights each have a stream of their own
    drawn = [rng.randint(least, most) for _ in range(count)]
    exact = {units: Fraction(units, grid) for units in set(drawn)}
    return [exact[units] for units in drawn]
