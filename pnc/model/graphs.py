"""networkx graphs in and out."""

from typing import Any

from pnc.model.errors import PncError
from pnc.model.market import Market


def from_networkx(graph: Any, weight: str | None = "weight", value: str = "intrinsic") -> Market:
    """The market of an undirected graph, which is left as it was.

    `weight` names the link attribute (1 where missing; None gives every link weight 1) and `value`
    the node attribute (0 where missing). Names become text. Self-loops are dropped.
    """
    if graph.is_directed() or graph.is_multigraph():
        raise PncError(
            "A market has one undirected link per pair. Decide how to merge the directed or "
            "parallel links, for instance with networkx.Graph(graph)."
        )
    links = graph.edges() if weight is None else graph.edges(data=weight, default=1)
    return Market.from_links(
        (link for link in links if link[0] != link[1]), dict(graph.nodes(data=value, default=0))
    )


def to_networkx(market: Market) -> Any:
    """A new graph with `intrinsic` on nodes and `weight` on links, as fractions."""
    import networkx as nx  # slow to import, and most commands never need it

    market.require_ordinary("A networkx graph")
    graph = nx.Graph()
    for name, value in zip(market.names, market.amounts(market.intrinsic), strict=True):
        graph.add_node(name, intrinsic=value)
    graph.add_weighted_edges_from(market.named_links())
    return graph
