"""What the strategies for unit weights and one common intrinsic value share."""

from fractions import Fraction

from pnc.model.market import Array, Market

HYPOTHESES = "every link weighs 1, everyone has the same intrinsic value"


def not_uniform(market: Market) -> str | None:
    if not market.names:
        return "There is nobody to sell to."
    if not market.is_unweighted:
        return "It needs every link to weigh 1."
    if market.common_intrinsic is None:
        return "It needs everyone to have the same intrinsic value."
    return None


def shape_unknown(market: Market) -> str | None:
    """Groups fix every value but not the wiring, so a shape cannot be recognised from them."""
    if market.is_grouped:
        return "It needs to see who is linked to whom, and this market is stored as groups."
    return None


def common_value(market: Market) -> Fraction:
    return market.amount(market.intrinsic[0])


def degrees(market: Market) -> Array:
    """How many neighbours one member of each group has. The market must be uniform."""
    if not len(market.weights):
        return market.start_values - market.intrinsic  # zeros; the scale may not fit the array
    counts: Array = (market.start_values - market.intrinsic) // market.scale
    return counts
