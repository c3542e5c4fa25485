"""Small changes to a scenario, as the canvas and tables ask for them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

from pnc.layout import FARTHEST, extend
from pnc.model.amounts import to_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market
from pnc.scenario import Scenario

Edit = Mapping[str, Any]  # "do" names an entry of EDITS; the rest are its arguments
LONGEST_NAME = 200


@dataclass
class _Draft:
    values: dict[str, Fraction]
    links: dict[tuple[str, str], Fraction]
    spots: dict[str, tuple[int, int]]

    def known(self, name: str) -> str:
        if name not in self.values:
            raise PncError(f"Nobody is called {quoted(name)}.")
        return name

    def unused(self, name: str) -> str:
        name = name.strip()
        if not 0 < len(name) <= LONGEST_NAME:
            raise PncError(f"A name needs from 1 to {LONGEST_NAME} characters.")
        if name in self.values:
            raise PncError(f"Somebody is already called {quoted(name)}.")
        return name

    def pair(self, a: str, b: str) -> tuple[str, str]:
        return (b, a) if (b, a) in self.links else (a, b)


def _spot(edit: Edit) -> tuple[int, int]:
    x, y = (round(max(-FARTHEST, min(FARTHEST, edit[axis]))) for axis in "xy")
    return x, y


def _add(draft: _Draft, edit: Edit) -> None:
    name = draft.unused(edit["name"])
    draft.values[name] = to_amount(edit.get("value", 0), f"The intrinsic value of {quoted(name)}")
    if "x" in edit:
        draft.spots[name] = _spot(edit)


def _rename(draft: _Draft, edit: Edit) -> None:
    old = draft.known(edit["name"])
    new = old if edit["to"].strip() == old else draft.unused(edit["to"])

    def named(name: str) -> str:
        return new if name == old else name

    draft.values = {named(name): value for name, value in draft.values.items()}
    draft.links = {(named(a), named(b)): weight for (a, b), weight in draft.links.items()}
    draft.spots[new] = draft.spots.pop(old)


def _remove(draft: _Draft, edit: Edit) -> None:
    del draft.values[draft.known(edit["name"])]
    draft.links = {pair: weight for pair, weight in draft.links.items() if edit["name"] not in pair}


def _value(draft: _Draft, edit: Edit) -> None:
    name = draft.known(edit["name"])
    draft.values[name] = to_amount(edit["value"], f"The intrinsic value of {quoted(name)}")


def _link(draft: _Draft, edit: Edit) -> None:
    """Make a link or change its weight. Weight 0 removes it, and a new name adds a consumer."""
    a, b = (name if name in draft.values else name.strip() for name in (edit["a"], edit["b"]))
    weight = to_amount(edit["weight"], f"The weight between {quoted(a)} and {quoted(b)}")
    for name in (a, b):
        if name not in draft.values:
            _add(draft, {"name": name})
    draft.links[draft.pair(a, b)] = weight


EDITS: dict[str, Callable[[_Draft, Edit], None]] = {
    "add": _add,
    "rename": _rename,
    "remove": _remove,
    "value": _value,
    "link": _link,
}


def apply_edit(scenario: Scenario, edit: Edit) -> Scenario:
    """The scenario after one edit. Nobody else moves."""
    scenario = scenario.placed()
    market = scenario.market
    spots = _spots(scenario)
    if edit["do"] == "move":
        if edit["name"] in spots:
            spots[edit["name"]] = _spot(edit)
        return replace(scenario, positions=tuple(spots.values()))
    market.require_ordinary("Editing")
    draft = _Draft(
        dict(zip(market.names, market.amounts(market.intrinsic), strict=True)),
        {(a, b): weight for a, b, weight in market.named_links()},
        spots,
    )
    EDITS[edit["do"]](draft, edit)
    check_size(len(draft.values), len(draft.links))
    index = {name: place for place, name in enumerate(draft.values)}
    ends = [(index[a], index[b]) for a, b in draft.links]
    edited = Market.build(list(index), [*draft.values.values()], ends, [*draft.links.values()])
    return _holding(scenario, edited, draft.spots)


def with_market(scenario: Scenario, market: Market) -> Scenario:
    """The scenario with its market changed. Consumers who remain stay where they are."""
    return _holding(scenario, market, _spots(scenario.placed()))


def _spots(scenario: Scenario) -> dict[str, tuple[int, int]]:
    return dict(zip(scenario.market.names, scenario.positions or (), strict=True))


def _holding(scenario: Scenario, market: Market, spots: dict[str, tuple[int, int]]) -> Scenario:
    if market == scenario.market:
        return scenario
    title = scenario.title.removesuffix(" (edited)")
    return replace(
        scenario,
        market=market,
        title=f"{title} (edited)" if title else "",
        positions=extend(market, spots),
        found=(),
        step=0,
    )
