"""Networks of any number of links, in several shapes, and their files in several formats."""

import math
from collections.abc import Callable, Iterator
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from pnc.model.amounts import format_amount
from pnc.model.market import Array, Market


def _market(ends: Array, heaviest: int = 1, over: int = 1, name: str = "user") -> Market:
    """Weights are drawn from 1 to `heaviest`, and divided by `over`."""
    count = int(ends.max()) + 1
    drawn = np.random.default_rng(1).integers(1, heaviest + 1, len(ends)).tolist()
    weights = drawn if over == 1 else [Fraction(each, over) for each in drawn]
    return Market.build(
        [f"{name}{each}" for each in range(1, count + 1)], [0] * count, ends, weights
    )


def _random(links: int, people: int = 0) -> Array:
    dice = np.random.default_rng(1)
    pairs = np.unique(np.sort(dice.integers(people or links // 5, size=(3 * links, 2))), axis=0)
    ends = dice.permutation(pairs[pairs[:, 0] != pairs[:, 1]])[:links]
    return np.unique(ends, return_inverse=True)[1].reshape(-1, 2)  # leaves out the friendless


def _tree(links: int, parent: Callable[[Array], Array]) -> Array:
    children = np.arange(1, links + 1)
    return np.column_stack([parent(children), children])


def _kites(links: int) -> Array:
    """Triangles with a tail."""
    kite = np.array([(0, 1), (1, 2), (0, 2), (2, 3)])
    return np.concatenate([kite + 4 * each for each in range(links // 4)])


SHAPES: dict[str, Callable[[int], Market]] = {
    # Nearly all weights differ, so greedy takes a round for nearly every buyer.
    "random": lambda links: _market(_random(links), 10**7, over=10**5),
    "star": lambda links: _market(_tree(links, np.zeros_like)),
    "path": lambda links: _market(_tree(links, lambda child: child - 1)),
    "weighted path": lambda links: _market(_tree(links, lambda child: child - 1), 10**6),
    "dense": lambda links: _market(_random(links, math.isqrt(3 * links)), 10**6),
    "small components": lambda links: _market(_kites(links)),
    "fractions": lambda links: _market(_random(links), 10**6, over=3**40),
    "long names": lambda links: _market(_random(links), name="Zoë O’Brien-Müller " * 10),
}


class Template(NamedTuple):
    start: str
    node: str
    between: str
    link: str
    end: str = ""


TEMPLATES = {
    "CSV": Template("source,target,weight\n", "", "", "user{a},user{b},{weight}\n"),
    "SNAP": Template("# FromNodeId\tToNodeId\n", "", "", "{a}\t{b}\n"),
    "Matrix Market": Template(
        "%%MatrixMarket matrix coordinate real general\n{n} {n} {m}\n", "", "", "{a} {b} {weight}\n"
    ),
    "Pajek": Template("*Vertices {n}\n", '{a} "user{a}"\n', "*Edges\n", "{a} {b} {weight}\n"),
    "GML": Template(
        "graph [\n", "node [ id {a} ]\n", "", "edge [ source {a} target {b} value {weight} ]\n", "]"
    ),
    "DOT": Template("graph {{\n", "", "", "{a} -- {b} [weight={weight}];\n", "}"),
    "JSON": Template(
        '{{"nodes":[{{"id":1}}',
        ',{{"id":{a}}}',
        '],"links":[{"source":1,"target":1}',
        ',{{"source":{a},"target":{b},"weight":{weight}}}',
        "]}",
    ),
    "GraphML": Template(
        '<graphml><key id="w" for="edge" attr.name="weight"/><graph>\n',
        '<node id="{a}"/>\n',
        "",
        '<edge source="{a}" target="{b}"><data key="w">{weight}</data></edge>\n',
        "</graph></graphml>",
    ),
    "GEXF": Template(
        "<gexf><graph><nodes>\n",
        '<node id="{a}" label="user{a}"/>\n',
        "</nodes><edges>\n",
        '<edge source="{a}" target="{b}" weight="{weight}"/>\n',
        "</edges></graph></gexf>",
    ),
}


def file_parts(template: Template, market: Market) -> Iterator[str]:
    """The market's file, with its consumers numbered from 1."""
    count = len(market.names)
    yield template.start.format(n=count, m=market.links)
    yield from (template.node.format(a=number) for number in range(1, count + 1))
    yield template.between
    for (a, b), weight in zip(
        (market.ends + 1).tolist(), market.amounts(market.weights), strict=True
    ):
        yield template.link.format(a=a, b=b, weight=format_amount(weight))
    yield template.end
