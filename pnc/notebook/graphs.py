"""networkx graphs in and out. Weights are found and merged by the rules that files follow."""

import warnings
from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import Any

from pnc.formats.columns import Column, Columns
from pnc.formats.numerals import Amount, restore_exact
from pnc.formats.options import Question, ReadOptions
from pnc.formats.repeats import RULES
from pnc.formats.weights import weight_column
from pnc.formats.wording import listed
from pnc.formats.writers import as_double
from pnc.model.amounts import Reader, nearest_double, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.foreign import is_graph, wrong_kind
from pnc.model.market import Market, check_market

Attributes = Mapping[Any, Any]


def from_networkx(
    graph: Any, weight: str | None = "weight", value: str = "intrinsic", repeats: str | None = None
) -> Market:
    """The market of a graph, which is left as it was.

    An attribute's name matches in any case. If no link has a `weight`, the weights are found as
    `read` finds them: in `value`, or else in the only attribute of numbers. A warning says so.

    Parameters
    ----------
    graph : networkx.Graph, DiGraph, MultiGraph or MultiDiGraph
        Its nodes' names become text. Self-loops are dropped.
    weight : str or None
        The link attribute that holds weights, 1 where missing. None gives every link weight 1.
    value : str
        The node attribute that holds intrinsic values, 0 where missing.
    repeats : {"sum", "max", "min", "mean"}, optional
        How the links between one pair become one link. A directed graph or multigraph needs it.

    Returns
    -------
    Market

    Raises
    ------
    PncError
        If `repeats` is needed, nothing has the attribute that was asked for, several attributes
        could hold the weights, or an amount is negative or not a number.

    Examples
    --------
    >>> import networkx as nx
    >>> pnc.from_networkx(nx.karate_club_graph(), weight=None)
    <Market: 34 consumers, 78 links>
    >>> ratings = nx.DiGraph([("Ann", "Bob", {"weight": 5}), ("Bob", "Ann", {"weight": 1})])
    >>> pnc.from_networkx(ratings, repeats="mean").total_weight
    Fraction(3, 1)
    """
    if not is_graph(graph):
        raise wrong_kind(graph, "a networkx graph")
    ReadOptions(repeats=repeats)  # refuses an unknown rule
    if repeats is None and (graph.is_directed() or graph.is_multigraph()):
        raise PncError(
            "A market has one undirected link per pair. Say how to merge the directed or parallel "
            f"links, with repeats={' or '.join(map(quoted, RULES))}."
        )
    notices: list[str] = []
    links = [(a, b, data) for a, b, data in graph.edges(data=True) if len({a, b}) > 1]
    link_data = [data for _, _, data in links]
    if weight == "weight" and not _any_has(link_data, weight):
        weight = _other_weight(link_data, notices)
    node_data = [data for _, data in graph.nodes(data=True)]
    if value == "intrinsic" and not _any_has(node_data, value):
        if _any_has(node_data, "value"):
            notices.append('The nodes\' "value" is the intrinsic value only with value="value".')
        values: list[Amount] = [0] * len(graph)
    else:
        nodes = [f"The intrinsic value of {quoted(node)}" for node in graph]
        values = _amounts(node_data, value, 0, nodes, "node", notices)
    between = [f"The weight between {quoted(a)} and {quoted(b)}" for a, b, _ in links]
    weights = _amounts(link_data, weight, 1, between, "link", notices)

    pairs: dict[frozenset[Any], tuple[Any, Any, list[Amount]]] = {}
    for (a, b, _), amount in zip(links, weights, strict=True):
        pairs.setdefault(frozenset((a, b)), (a, b, []))[2].append(amount)
    merge, _ = RULES[repeats or "sum"]
    market = Market.from_links(
        ((a, b, merge(amounts)) for a, b, amounts in pairs.values()),
        dict(zip(graph, values, strict=True)),
    )
    for notice in notices:
        warnings.warn(notice, stacklevel=2)
    return market


def _key(data: Attributes, name: str) -> Any:
    """The attribute's key here, or None. The exact spelling wins."""
    if name in data:
        return name
    return next((key for key in data if str(key).casefold() == str(name).casefold()), None)


def _any_has(holders: Sequence[Attributes], name: str) -> bool:
    return any(_key(data, name) is not None for data in holders)


def _other_weight(links: Sequence[Attributes], notices: list[str]) -> str | None:
    """The attribute that a file of these links would take its weights from."""
    columns = Columns()
    for row, data in enumerate(links):
        for key, item in data.items():
            columns[str(key)].put(row, str(item))
    try:
        column = weight_column(columns, None, notices)
    except Question as question:
        names = listed([name for name, _ in question.choices[:-1]])
        raise PncError(
            f'No link has a "weight", but the links have numbers in {names}. Name one with '
            "weight=, or give weight=None for weights of 1."
        ) from None
    return column.title if column else None


def _amounts(
    holders: Sequence[Attributes],
    name: str | None,
    default: int,
    described: Sequence[str],
    kind: str,
    notices: list[str],
) -> list[Amount]:
    """The attribute of each node or link, made exact again where `name_exact` stands beside it."""
    if name is None:
        return [default] * len(holders)
    if holders and not _any_has(holders, name):
        known = list(dict.fromkeys(str(key) for data in holders for key in data))
        others = f"They have {listed(known)}." if known else "They have no attributes."
        raise PncError(f"No {kind} has the attribute {quoted(name)}. {others}")
    amounts: list[Amount | None] = []
    read: Reader = to_weight if kind == "link" else to_value
    exact = Column(f"{name}_exact")
    for row, (data, what) in enumerate(zip(holders, described, strict=True)):
        amounts.append(None if (key := _key(data, name)) is None else read(data[key], what))
        exact.put(row, str(data.get(exact.title, "")))
    restore_exact(amounts, exact, notices)
    return [default if amount is None else amount for amount in amounts]


def to_networkx(market: Market, floats: bool = False) -> Any:
    """A new graph with `intrinsic` on nodes and `weight` on links.

    A whole amount is an int and any other is a Fraction, which networkx cannot write to a file.

    Parameters
    ----------
    market : Market
        Not one held as groups, which do not fix the wiring.
    floats : bool
        Give every amount as a float, which networkx can write. Where that would change an amount,
        `intrinsic_exact` or `weight_exact` holds it as text, for `from_networkx` and `read`.

    Returns
    -------
    networkx.Graph

    Examples
    --------
    >>> market = pnc.Market.from_links([("Ann", "Bob", 2), ("Bob", "Cy", "1/3")])
    >>> list(pnc.to_networkx(market).edges(data="weight"))
    [('Ann', 'Bob', 2), ('Bob', 'Cy', Fraction(1, 3))]
    >>> pnc.to_networkx(market, floats=True).edges["Bob", "Cy"]
    {'weight': 0.3333333333333333, 'weight_exact': '1/3'}
    """
    import networkx as nx  # slow to import, and most commands never need it

    def attributes(name: str, amount: Fraction) -> dict[str, object]:
        if not floats:
            return {name: amount.numerator if amount.denominator == 1 else amount}
        _, exact = as_double(amount)
        return {name: nearest_double(amount)} | ({f"{name}_exact": exact} if exact else {})

    check_market(market)
    market.require_ordinary("A networkx graph")
    graph = nx.Graph()
    for name, value in zip(market.names, market.amounts(market.intrinsic), strict=True):
        graph.add_node(name, **attributes("intrinsic", value))
    for a, b, weight in market.named_links():
        graph.add_edge(a, b, **attributes("weight", weight))
    return graph
