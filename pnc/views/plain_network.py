"""One round as an ordinary pyvis network, which needs none of PNC's scripts."""

import os
import re
import webbrowser
from pathlib import Path

from pyvis.edge import Edge
from pyvis.network import Network
from pyvis.node import Node

from pnc.model.amounts import brief_amount, format_amount
from pnc.model.sale import Run
from pnc.scenario import BEATS, Scenario
from pnc.views.figures.moments import moment
from pnc.views.figures.shapes import FALL, INK, LINE, PAPER
from pnc.views.styles import BUYING

# pyvis's page fetches Bootstrap even when asked to hold everything itself. Only its menus use it.
_BOOTSTRAP = re.compile(r'<(link|script)\s+(href|src)="https://[^"]*/bootstrap[^>]*>(</script>)?')


class OfflineNetwork(Network):  # type: ignore[misc]
    """A pyvis network whose page is one UTF-8 file that needs no connection."""

    def __init__(self) -> None:
        super().__init__(cdn_resources="in_line")

    def generate_html(
        self, name: str = "a.html", local: bool = True, notebook: bool = False
    ) -> str:
        # With `notebook`, pyvis would look for a template that it has not loaded.
        self.html: str = _BOOTSTRAP.sub("", super().generate_html(name, local))
        return self.html

    def write_html(
        self, name: str, local: bool = True, notebook: bool = False, open_browser: bool = False
    ) -> None:
        if self.cdn_resources == "local":  # the caller wants pyvis's scripts copied beside the page
            super().write_html(name, local, notebook, open_browser)
            return
        Path(name).write_text(self.generate_html(os.fspath(name)), encoding="utf-8")
        if open_browser:
            webbrowser.open(Path(name).resolve().as_uri())


def plain_network(scenario: Scenario, run: Run, number: int) -> Network:
    market, now = run.market, moment(run, BEATS * number)
    paints = {
        "waiting": {"background": PAPER, "border": INK},
        "fell": {"background": PAPER, "border": FALL},
        "buying": {"background": BUYING, "border": INK},
        "owner": {"background": LINE, "border": LINE},
        "free": {"background": PAPER, "border": LINE},
    }
    network = OfflineNetwork()
    network.toggle_physics(False)
    # Assigned directly, as pyvis's add_node and add_edge are quadratic.
    for group, (x, y) in enumerate(scenario.placed().positions or ()):
        name, state, size = market.names[group], now.states[group], int(market.sizes[group])
        amount = run.rounds[number - 1].price if state == "buying" else now.amounts[group]
        words = "free" if state == "free" else brief_amount(amount)
        label = f"{name}{f' × {size:,}' if size > 1 else ''}: {words}"
        node = Node(name, "dot", label, x=x, y=y, size=14, color=dict(paints[state]))
        told = {"state": "owner" if state == "free" else state, "amount": format_amount(amount)}
        network.node_map[name] = node.options | told
    network.node_ids += network.node_map
    network.nodes += network.node_map.values()
    for a, b, weight in market.named_links():
        edge = Edge(a, b, weight=format_amount(weight), color=LINE).options
        network.edges.append(
            edge if market.is_unweighted else edge | {"label": brief_amount(weight)}
        )
    return network
