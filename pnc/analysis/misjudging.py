"""What prices earn if the true weights are lower than the seller believes. Not in the paper."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from pnc.model.amounts import AmountLike, format_amount, to_amount
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.model.sale import Run, Sale, simulate

USUAL_ERROR = Fraction(1, 100)


@dataclass(frozen=True)
class Misjudgement:
    planned: Run  # the prices, with the weights that the seller believes
    actual: Run  # the same prices, with the true weights
    shaded: Run  # each lowered just enough for those whom it was meant for, with the true weights


def misjudge(
    market: Market, prices: str | Iterable[AmountLike], error: AmountLike = USUAL_ERROR
) -> Misjudgement:
    """Play the prices on weights that are lower than the seller believes.

    Parameters
    ----------
    market : Market
    prices : iterable of amounts, or str
    error : amount
        The share by which every weight is lower, from 0 to 1. Intrinsic values are as believed.

    Returns
    -------
    Misjudgement
        Three runs: `planned`, on the believed weights; `actual`, on the true ones; and `shaded`,
        where each price is lowered just enough for those whom it was meant for.

    Examples
    --------
    >>> market = pnc.networks.example("clique-and-triangle").market
    >>> found = pnc.misjudge(market, [3, 1], error=0.01)
    >>> print(found.planned.revenue, found.actual.revenue, float(found.shaded.revenue))
    14 6 13.86
    """
    planned = simulate(market, prices)
    true = with_lower_weights(market, error)
    sale, rounds = Sale(true), []
    for each in planned.rounds:
        meant = [true.amount(sale.values[place]) for place in each.indices if sale.waiting[place]]
        if meant:
            rounds.append(sale.post(min(each.price, *meant)))
    return Misjudgement(planned, simulate(true, planned.prices), Run(true, tuple(rounds)))


def with_lower_weights(market: Market, error: AmountLike) -> Market:
    share = _share(error)
    values, weights = market.amounts(market.intrinsic), market.amounts(market.weights)
    lower = {weight: weight * (1 - share) for weight in set(weights)}
    weights = [lower[weight] for weight in weights]
    sizes, reach = market.sizes.tolist(), market.reach.tolist()
    return Market.build(market.names, values, market.ends, weights, sizes, reach)


def to_error(percent: str) -> Fraction:
    """The share, from text such as 1 or 0.5%."""
    return _share(to_amount(percent.strip().rstrip("%％"), "The percentage") / 100)


def _share(error: AmountLike) -> Fraction:
    if (share := to_amount(error, "The error")) > 1:
        raise PncError(f"Weights cannot be {format_amount(100 * share)}% lower. 100% is the most.")
    return share
