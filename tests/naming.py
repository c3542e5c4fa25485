"""The rule that a name in any picture must keep, and networks on which it is hard to keep."""

import math
import random
from itertools import combinations

FIRST = [
    *("Alexandria", "Bartholomew", "Christopher", "Desdemona", "Evangelina", "Ferdinand", "Gwen"),
    *("Maximilian", "Wilhelmina", "Anastasia", "Cornelius", "Henrietta", "Leopold", "Octavia"),
]
LAST = ["Montgomery", "Higgins", "Okonkwo", "Fitzgerald", "Vanderbilt"]


def long_named_links(people, seed):
    dice = random.Random(seed)
    names = [f"{FIRST[k % len(FIRST)]} {LAST[k % len(LAST)]}" for k in range(people)]
    pairs = dice.sample(list(combinations(names, 2)), 3 * people // 2)
    return [(a, b, dice.randint(1, 9)) for a, b in pairs]


def distance(box, point):
    x, y = point
    across = max(box["left"] - x, x - box["right"], 0)
    return math.hypot(across, max(box["top"] - y, y - box["bottom"], 0))


def is_plainly_for(box, own, others):
    """Each person is a centre and a radius. The name's edge and its middle must both be nearer."""
    middle = (box["left"] + box["right"]) / 2, (box["top"] + box["bottom"]) / 2
    gap, far = distance(box, own[0]) - own[1], math.dist(middle, own[0]) - own[1]
    return all(
        distance(box, at) - radius >= 1.4 * gap + 1 and math.dist(middle, at) - radius >= 1.1 * far
        for at, radius in others
    )


def is_attached(plate, own, others):
    """A plate overlaps its own person, and more than it does any other circle."""
    depth = own[1] - distance(plate, own[0])
    return depth > 0 and all(radius - distance(plate, at) < depth / 2 for at, radius in others)
