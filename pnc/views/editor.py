"""What Build's editor is shown."""

from typing import NotRequired, TypedDict

from pnc.formats.lines import write_lines
from pnc.model.limits import DRAWN_CONSUMERS, DRAWN_LINKS
from pnc.model.market import Market
from pnc.views import comparison
from pnc.views.graph import GraphView

GROUPED = (
    "Each circle is a group of like consumers, so they can be moved but not edited one by one."
)


class EditorView(TypedDict):
    subject: str  # goes back with each edit, such as a challenge's name
    history: str  # the name of its undo history
    lineage: str  # the same for a network through its edits, over a reload too
    identity: str  # changes when another network is loaded
    scores: list[comparison.Score]
    verdict: NotRequired[str]  # a challenge's, which is announced in place of the scores
    locked: str  # why consumers can only be moved, if so
    graph: GraphView
    lines: str | None  # None where the network cannot be edited as text


def editor_lines(market: Market) -> str | None:
    large = len(market.names) > DRAWN_CONSUMERS or len(market.ends) > DRAWN_LINKS
    return None if large or market.is_grouped else write_lines(market)
