"""Positions for a market."""

import math

from pnc.model.market import Market

# Whole numbers, y downwards. Linked consumers stand about SPACING apart.
Positions = tuple[tuple[int, int], ...]
SPACING = 100


def layout(market: Market) -> Positions:
    count = len(market.names)
    radius = SPACING * max(count, 3) / math.tau
    angles = (math.tau * place / count for place in range(count))
    return tuple((round(radius * math.cos(a)), round(radius * math.sin(a))) for a in angles)
