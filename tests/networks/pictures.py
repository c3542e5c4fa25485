"""How roomy a picture is."""

import math
from itertools import combinations


def nearest_pair(scenario):
    return min((math.dist(*pair) for pair in combinations(scenario.positions, 2)), default=math.inf)


def nearest_miss(scenario):
    """How near any link passes to a third consumer."""
    points = [complex(*point) for point in scenario.positions]
    gaps = [math.inf]
    for a, b in scenario.market.ends.tolist():
        for third in set(range(len(points))) - {a, b} if a != b else ():
            seen = (points[third] - points[a]) / (points[b] - points[a])
            if 0 < seen.real < 1:
                gaps.append(abs(seen.imag) * abs(points[b] - points[a]))
    return min(gaps)
