"""The rule that a survey reaches other people only with pseudonyms, unless real names are chosen.

Whatever is made for others, such as a room, a link, a talk or a site, starts from `for_audience`.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from pnc.deck import Deck
from pnc.mentions import Renamer
from pnc.model.market import Market
from pnc.pseudonyms import Item, Pseudonyms, former_names, scenarios, texts
from pnc.scenario import Scenario


def for_audience(
    item: Item, real_names: bool = False, along_with: Sequence[Deck | Scenario] = ()
) -> Item:
    """The scenario or talk as other people may have it.

    With `real_names` it stays marked as a survey, so the next use has pseudonyms again.
    People have the pseudonyms that they have in `along_with`, such as a room's earlier games.
    """
    items = [*along_with, item]
    if real_names or not any(map(is_private, items)):
        return item
    return survey_pseudonyms(items).applied(item)


def survey_pseudonyms(items: Sequence[Deck | Scenario]) -> Pseudonyms:
    return Pseudonyms(_surveys(items), items)


def is_private(item: Deck | Scenario) -> bool:
    """Whether it holds names from a survey."""
    return bool(_surveys([item]) or former_names(item))


def remembering_names(before: Deck, after: Deck) -> Deck:
    """The changed talk, with the names of those who have left its surveys but not its words."""
    present = set(_names(after))
    known = dict.fromkeys((*before.former_names, *after.former_names, *_names(before)))
    if not (gone := [name for name in known if name not in present]):
        return replace(after, former_names=())
    mentioned = Renamer(dict.fromkeys(gone, "")).mentioned("\n".join(texts(after)))
    return replace(after, former_names=tuple(name for name in gone if name in mentioned))


def versions_of(market: Market, deck: Deck) -> list[Market]:
    """The talk's surveys that are this network, perhaps edited: they share most of their people."""
    names = set(market.names)
    return [
        each
        for each in _surveys([deck])
        if 2 * len(names.intersection(each.names)) > min(len(names), len(each.names))
    ]


def _surveys(items: Iterable[Deck | Scenario]) -> list[Market]:
    return [each.market for item in items for each in scenarios(item) if each.is_survey]


def _names(deck: Deck) -> list[str]:
    return [name for market in _surveys([deck]) for name in market.names]
