"""The network as the browser draws it: pyvis's nodes, edges and options."""

import hashlib
import json
from dataclasses import astuple
from fractions import Fraction
from typing import Any, NotRequired, TypedDict

import numpy as np
from pyvis.edge import Edge
from pyvis.network import Network
from pyvis.node import Node

from pnc.layout.part import drawn_part
from pnc.model.amounts import format_amount
from pnc.model.market import Array, Market
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story

Data = dict[str, Any]  # JSON for the browser. Amounts are text, as its numbers stop at 2⁵³.


class NodeView(TypedDict):
    id: int
    shape: str
    label: str  # the consumer's name
    x: int
    y: int
    worth: str  # the total value at the start
    intrinsic: str
    height: float
    people: NotRequired[str]  # in a group


# "from" is a keyword. `heft` is the weight's share of the heaviest, and `reach` says how many
# friends a member of each group has in the other.
EdgeView = TypedDict(
    "EdgeView",
    {"from": int, "to": int, "weight": str, "heft": float, "reach": NotRequired[list[str]]},
)


class StoryView(TypedDict):
    product: str
    it: str
    aBuyer: str
    aFriend: str
    buyer: str
    buyers: str
    friend: str
    friends: str
    currency: str
    isCurrencyShort: bool
    around: tuple[str, str]  # what stands before an amount of money, and after it
    aroundOne: tuple[str, str]


class GraphView(TypedDict):
    id: str
    story: StoryView
    nodes: list[NodeView]
    edges: list[EdgeView]
    options: dict[str, Any]  # vis-network's
    weighted: bool
    grouped: bool
    partial: str  # says what is drawn, where that is not everything


OPTIONS = {
    "physics": False,
    "layout": {"improvedLayout": False},
    "interaction": {"dragNodes": False, "selectable": False, "keyboard": False},
}


def graph_data(scenario: Scenario) -> GraphView:
    market, positions = scenario.market, scenario.placed().positions or ()
    drawn, rows = drawn_part(market)
    place = places(market, drawn)
    # Assigned directly: pyvis's add_edge is quadratic, and add_nodes merges "007" with "7".
    network = Network()
    for group in drawn.tolist():
        x, y = positions[group]
        value = market.start_values[group]
        node = Node(len(network.nodes), "custom", market.names[group], x=x, y=y)
        network.nodes.append(
            node.options
            | {"worth": text(market, value), "height": height(market, value)}
            | {"intrinsic": text(market, market.intrinsic[group])}
            | ({"people": str(market.sizes[group])} if market.is_grouped else {})
        )
    heaviest = int(market.weights.max(initial=1))
    for row, (a, b) in zip(rows.tolist(), market.ends[rows].tolist(), strict=True):
        weight = int(market.weights[row])
        edge = Edge(int(place[a]), int(place[b]), weight=text(market, weight)).options
        edge["heft"] = round(weight / heaviest, 3)
        if market.is_grouped:
            reach = int(market.reach[row])
            edge["reach"] = [str(reach), str(reach * int(market.sizes[a]) // int(market.sizes[b]))]
        network.edges.append(edge)
    network.set_options(json.dumps(OPTIONS))
    nodes, edges, _, _, _, options = network.get_network_data()
    return {
        "id": digest(market_id(market, scenario.story), positions),
        "story": story_data(scenario.story),
        "nodes": nodes,
        "edges": edges,
        "options": json.loads(options),
        "weighted": not market.is_unweighted,
        "grouped": market.is_grouped,
        "partial": _partial(market, scenario.story, len(nodes), len(edges)),
    }


def story_data(story: Story) -> StoryView:
    return {
        "product": story.product,
        "it": story.it,
        "aBuyer": story.a_buyer,
        "aFriend": story.a_friend,
        "buyer": story.buyer,
        "buyers": story.buyers,
        "friend": story.friend,
        "friends": story.friends,
        "currency": story.currency,
        "isCurrencyShort": story.is_currency_short,
        "around": story.around(),
        "aroundOne": story.around(is_one=True),
    }


def market_id(market: Market, story: Story) -> str:
    """Names a market in a story's words. It starts with the market's fingerprint."""
    return market.fingerprint + ("" if story == NO_STORY else digest(*astuple(story)))


def places(market: Market, drawn: Array) -> Array:
    """Each group's place among those drawn, or −1."""
    place = np.full(len(market.names), -1)
    place[drawn] = np.arange(len(drawn))
    return place


def text(market: Market, units: Any) -> str:
    return format_amount(market.amount(units) if market.scale > 1 else int(units))


def height(market: Market, units: Any) -> float:
    """For drawing only: an amount as a share of the highest starting value, capped at 2."""
    top = market.top_value or market.scale
    exact = units if isinstance(units, Fraction) else int(units)
    return float(f"{float(min(exact, 2 * top) / top):.5g}")


def pack(content: object) -> str:
    return json.dumps(content, separators=(",", ":"))


def digest(*parts: object) -> str:
    return hashlib.sha256(json.dumps(parts).encode()).hexdigest()[:16]


def _partial(market: Market, story: Story, nodes: int, edges: int) -> str:
    parts = []
    if nodes < len(market.names):
        parts.append(f"the {nodes:,} of {len(market.names):,} {story.buyers} who would pay most")
    if edges < len(market.ends):
        parts.append(f"{edges:,} of {len(market.ends):,} links, heaviest first")
    if not parts:
        return ""
    return f"Drawn: {' and '.join(parts)}. The figures cover the whole network."
