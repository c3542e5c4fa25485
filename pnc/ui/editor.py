"""Build's editor: the edits that its canvas, tables and text send, and what they show."""

from dataclasses import dataclass

from pnc.editing import apply_edit, with_market
from pnc.formats.lines import parse_lines, write_lines
from pnc.model.errors import PncError
from pnc.model.limits import DRAWN_CONSUMERS, DRAWN_LINKS
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.strategies import LEADING
from pnc.ui import bridge, solving
from pnc.ui.cache import cached
from pnc.ui.stage import packed_graph
from pnc.ui.state import Visitor
from pnc.views import comparison

GROUPED = (
    "Each circle is a group of like consumers, so they can be moved but not edited one by one."
)


@dataclass
class Refusal:
    """The last edit that was refused. It lapses when the work changes."""

    scene: int = -1
    error: str = ""
    edit: str = ""


def editor(work: Visitor, key: str, scores: bool = True) -> None:
    """Edit `work`: the visitor's own, or a scratch copy with a history of its own."""
    scenario, market = work.scenario, work.scenario.market
    refusal = work.slot("refusal", Refusal)
    if refusal.scene != work.scene:
        refusal = Refusal()
    content = {
        "scores": comparison.scores(solving.solutions(scenario, LEADING)) if scores else [],
        "loaded": f"{work.session} {work.loaded}",
        "canUndo": bool(work.history.past),
        "canRedo": bool(work.history.future),
        "error": refusal.error,
        "refused": refusal.edit,
        "locked": GROUPED if market.is_grouped else "",
    }
    lines = cached(market, "lines", lambda: bridge.pack(_lines(market)))
    parcels = {"graph": packed_graph(scenario), "lines": lines}
    bridge.mount("editor", key, content, parcels, lambda _, edit: _handle(work, edit))


def _lines(market: Market) -> str | None:
    large = len(market.names) > DRAWN_CONSUMERS or len(market.ends) > DRAWN_LINKS
    return None if large or market.is_grouped else write_lines(market)


def _handle(visitor: Visitor, edit: bridge.Message) -> None:
    scenario, history = visitor.scenario, visitor.history
    try:
        match edit["do"]:
            case "undo" | "redo":
                _travel(visitor, (history.undo if edit["do"] == "undo" else history.redo)(scenario))
            case "blank":
                visitor.load(Scenario(Market.from_links([])))
            case "text":
                _rewrite(visitor, parse_lines(edit["text"]))
            case _:
                visitor.edit(apply_edit(scenario, edit))
    except PncError as error:
        visitor.slots["refusal"] = Refusal(visitor.scene, str(error), edit["do"])


def _travel(visitor: Visitor, scenario: Scenario) -> None:
    """Undoing a load brings back another network, which needs the camera anew."""
    here, there = (
        set(zip(each.market.names, each.positions or (), strict=True))
        for each in (visitor.scenario, scenario)
    )
    visitor.loaded += len(here ^ there) > 2
    visitor.show(scenario)


def _rewrite(visitor: Visitor, market: Market) -> None:
    current = visitor.scenario.market
    unchanged = _lines(market) == _lines(current)
    visitor.loaded += set(market.names).isdisjoint(current.names)
    visitor.edit(visitor.scenario if unchanged else with_market(visitor.scenario, market))
