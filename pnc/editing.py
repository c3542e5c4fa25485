"""Small changes to a scenario, as the canvas and tables ask for them."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import assert_never

import msgspec

from pnc.formats.wording import listed
from pnc.layout import FARTHEST, extend
from pnc.model.amounts import brief_amount, to_value, to_weight
from pnc.model.errors import PncError, quoted
from pnc.model.limits import check_size
from pnc.model.market import Market
from pnc.scenario import Scenario

LONGEST_NAME = 200


class _Message(msgspec.Struct, tag_field="do"):
    """Amounts are text, as they were typed."""


class AddConsumer(_Message, tag="add"):
    name: str
    value: str = "0"
    x: float | None = None  # without a spot, the layout finds one
    y: float | None = None


class MoveConsumer(_Message, tag="move"):
    name: str
    x: float
    y: float


class RenameConsumer(_Message, tag="rename"):
    name: str
    to: str


class MergeConsumers(_Message, tag="merge"):
    """Two names are one person, who is called `into`. Where two amounts meet, the larger stays."""

    name: str
    into: str


class RemoveConsumer(_Message, tag="remove"):
    name: str


class SetValue(_Message, tag="value"):
    name: str
    value: str


class SetLink(_Message, tag="link"):
    """Make a link or change its weight. Weight 0 removes it, and a new name adds a consumer.

    Without a weight it makes a link of weight 1, and is refused if there is a link already.
    """

    a: str
    b: str
    weight: str | None = None


class StartBlank(_Message, tag="blank"):
    pass


class SetText(_Message, tag="text"):
    """The whole network, in the notation of `pnc.formats.lines`.

    `base` is the text that was typed over. With it, only what differs from it is changed.
    """

    text: str
    base: str | None = None


Edit = (
    AddConsumer
    | MoveConsumer
    | RenameConsumer
    | MergeConsumers
    | RemoveConsumer
    | SetValue
    | SetLink
)
EditorMessage = Edit | StartBlank | SetText


@dataclass
class _Network:
    values: dict[str, Fraction]
    links: dict[tuple[str, str], Fraction]
    spots: dict[str, tuple[int, int]]

    @classmethod
    def of(cls, market: Market, spots: dict[str, tuple[int, int]]) -> "_Network":
        values = dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
        return cls(values, {(a, b): weight for a, b, weight in market.named_links()}, spots)

    def market(self) -> Market:
        check_size(len(self.values), len(self.links))
        index = {name: place for place, name in enumerate(self.values)}
        ends = [(index[a], index[b]) for a, b in self.links]
        return Market.build(list(index), [*self.values.values()], ends, [*self.links.values()])

    def known(self, name: str) -> str:
        if name not in self.values:
            raise PncError(f"Nobody is called {quoted(name)}.")
        return name

    def unused(self, name: str) -> str:
        if (name := checked_name(name)) in self.values:
            raise PncError(f"Somebody is already called {quoted(name)}.")
        return name

    def pair(self, a: str, b: str) -> tuple[str, str]:
        return (b, a) if (b, a) in self.links else (a, b)


def apply(scenario: Scenario, edit: Edit) -> Scenario:
    """The scenario after one edit, or a `PncError`. Nobody else moves."""
    scenario = scenario.placed()
    if isinstance(edit, MoveConsumer):
        spots = _spots(scenario)
        if edit.name in spots:
            spots[edit.name] = _spot(edit.x, edit.y)
        return replace(scenario, positions=tuple(spots.values()))
    network = _editable(scenario)
    match edit:
        case AddConsumer():
            _add(network, edit)
        case RenameConsumer():
            _rename(network, edit)
        case MergeConsumers():
            _merge(network, edit)
        case RemoveConsumer():
            _remove(network, edit)
        case SetValue():
            network.values[edit.name] = _value(network.known(edit.name), edit.value)
        case SetLink():
            _link(network, edit)
        case _:
            assert_never(edit)
    return _holding(scenario, network.market(), network.spots)


def merged(scenario: Scenario, edit: MergeConsumers) -> tuple[Scenario, str]:
    """The scenario with two people made one, and a report of all that this dropped."""
    network = _editable(scenario)
    report = _merge(network, edit)
    return _holding(scenario, network.market(), network.spots), report


def renamed(scenario: Scenario, pairs: Iterable[tuple[str, str]]) -> tuple[Scenario, list[str]]:
    """The scenario after each rename in turn, and a report on each that merged two people.

    An old name that nobody has is skipped.
    """
    network, reports = _editable(scenario), []
    for old, new in pairs:
        if old in network.values and new in network.values:
            reports.append(_merge(network, MergeConsumers(old, new)))
        elif old in network.values:
            _rename(network, RenameConsumer(old, new))
    return _holding(scenario, network.market(), network.spots), reports


def checked_name(typed: str) -> str:
    if not 0 < len(name := typed.strip()) <= LONGEST_NAME:
        raise PncError(f"A name needs from 1 to {LONGEST_NAME} characters.")
    return name


def with_difference(market: Market, before: Market, after: Market) -> Market:
    """The market with the changes that lead from `before` to `after`, and no others."""
    market.require_ordinary("Editing")
    network, old, new = (_Network.of(each, {}) for each in (market, before, after))
    for pair in old.links:
        if new.pair(*pair) not in new.links:
            network.links.pop(network.pair(*pair), None)
    for name, value in new.values.items():
        if value != old.values.get(name, 0):
            network.values[name] = value
        elif name not in old.values:
            network.values.setdefault(name, value)
    for pair, weight in new.links.items():
        if weight != old.links.get(old.pair(*pair)):
            network.links[network.pair(*pair)] = weight
            for name in pair:
                network.values.setdefault(name, new.values[name])
    # Somebody whose lines were deleted stays if a link has been made to them since.
    linked = {name for pair in network.links for name in pair}
    for name in old.values.keys() - new.values.keys() - linked:
        network.values.pop(name, None)
    return network.market()


def _editable(scenario: Scenario) -> _Network:
    scenario.market.require_ordinary("Editing")
    return _Network.of(scenario.market, _spots(scenario.placed()))


def _spot(x: float, y: float) -> tuple[int, int]:
    x, y = (round(max(-FARTHEST, min(FARTHEST, along))) for along in (x, y))
    return x, y


def _value(name: str, typed: str) -> Fraction:
    return to_value(typed, f"The intrinsic value of {quoted(name)}")


def _add(network: _Network, edit: AddConsumer) -> None:
    name = network.unused(edit.name)
    network.values[name] = _value(name, edit.value)
    if edit.x is not None and edit.y is not None:
        network.spots[name] = _spot(edit.x, edit.y)


def _rename(network: _Network, edit: RenameConsumer) -> None:
    old = network.known(edit.name)
    new = old if old in (edit.to, edit.to.strip()) else network.unused(edit.to)

    def named(name: str) -> str:
        return new if name == old else name

    network.values = {named(name): value for name, value in network.values.items()}
    network.links = {(named(a), named(b)): weight for (a, b), weight in network.links.items()}
    network.spots[new] = network.spots.pop(old)


def _merge(network: _Network, edit: MergeConsumers) -> str:
    gone, kept = network.known(edit.name), network.known(edit.into)
    if gone == kept:
        raise PncError("Choose two different people to merge.")
    report = [f"Merged {quoted(gone)} into {quoted(kept)}."]
    low, high = sorted((network.values.pop(gone), network.values[kept]))
    network.values[kept] = high
    if 0 < low < high:
        report.append(f"Kept the larger value, {brief_amount(high)}, not {brief_amount(low)}.")
    if between := network.links.pop(network.pair(gone, kept), None):
        report.append(f"Dropped the link between them, of weight {brief_amount(between)}.")
    shared, dropped = [], Fraction()
    for pair in [pair for pair in network.links if gone in pair]:
        friend, weight = pair[pair[0] == gone], network.links.pop(pair)
        link = network.pair(kept, friend)
        low, high = sorted((weight, network.links.get(link, Fraction())))
        network.links[link] = high
        if low:
            shared.append(friend)
            dropped += low
    if shared:
        report.append(
            f"Both were linked to {listed(shared, 5)}. Only the heavier link stays, so the total "
            f"weight falls by {brief_amount(dropped)}."
        )
    return " ".join(report)


def _remove(network: _Network, edit: RemoveConsumer) -> None:
    del network.values[network.known(edit.name)]
    network.links = {pair: each for pair, each in network.links.items() if edit.name not in pair}


def _link(network: _Network, edit: SetLink) -> None:
    a, b = (name if name in network.values else name.strip() for name in (edit.a, edit.b))
    pair, both = network.pair(a, b), f"{quoted(a)} and {quoted(b)}"
    if edit.weight is None and pair in network.links:
        weight = brief_amount(network.links[pair])
        raise PncError(
            f"{both} are already linked, with weight {weight}. Give a weight to change it."
        )
    for name in (a, b):
        if name not in network.values:
            _add(network, AddConsumer(name))
    typed = "1" if edit.weight is None else edit.weight
    network.links[pair] = to_weight(typed, f"The weight between {both}")


def with_market(scenario: Scenario, market: Market) -> Scenario:
    """The scenario with its market changed. Consumers who remain stay where they are."""
    return _holding(scenario, market, _spots(scenario.placed()))


def _spots(scenario: Scenario) -> dict[str, tuple[int, int]]:
    return dict(zip(scenario.market.names, scenario.positions or (), strict=True))


def _holding(scenario: Scenario, market: Market, spots: dict[str, tuple[int, int]]) -> Scenario:
    if market == scenario.market:
        return scenario
    return replace(scenario, market=market, positions=extend(market, spots), found=(), step=0)
