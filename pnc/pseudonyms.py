"""Made-up names in place of real ones, for networks and talks that will be projected or shared."""

import random
import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import astuple, replace
from functools import cached_property
from itertools import chain, count, islice
from typing import TypeVar, cast

import numpy as np

from pnc.deck import Board, Deck, Scene, TextScene
from pnc.mentions import Renamer, words_of
from pnc.model.limits import STORY_CHARACTERS
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story

Item = TypeVar("Item", bound=Deck | Scenario)

_TITLE = "Network with pseudonyms"
_WORDS = (
    "Alder Aspen Beech Birch Cedar Clove Crane Dove Egret Elm Fern Finch Fir Flax Fox Gull Hare "
    "Hawk Heron Ibis Kelp Kite Larch Lark Lime Lynx Maple Mint Moss Newt Oak Otter Owl Palm Pear "
    "Pine Plum Quail Raven Rook Rye Seal Swan Swift Teal Tern Thyme Vole Wren Yew"
)


class Pseudonyms:
    """One made-up name for each name in the markets, the same wherever that name appears.

    `items` are what it will be applied to. Their other networks keep their names.
    """

    def __init__(self, markets: Iterable[Market], items: Sequence[Deck | Scenario] = ()) -> None:
        self._markets = dict.fromkeys(markets)
        # Shuffled, since a list's order gives people away. Each market is shuffled by itself, so
        # that a later one changes nobody's pseudonym.
        shuffled = (
            random.Random(each.fingerprint).sample(each.names, len(each.names))
            for each in self._markets
        )
        names = dict.fromkeys(chain(*shuffled, *map(former_names, items)))
        others = (name for item in items for each in scenarios(item) for name in each.market.names)
        taken = {word for name in {*names, *others} for word in words_of(name)}
        self._new_names = dict(zip(names, _unused_names(taken), strict=False))
        self._ranks = {name: rank for rank, name in enumerate(names)}

    @cached_property
    def _renamer(self) -> Renamer:
        """Slow to build for a large network, whose title is mostly just its file's name."""
        return Renamer(self._new_names)

    def applied(self, item: Item) -> Item:
        """A network that is not among the markets stays, but its words lose the real names too."""
        return cast(Item, self._talk(item) if isinstance(item, Deck) else self._scenario(item))

    def places(self, market: Market) -> list[int]:
        """For each place in the market's list of people, the place that the person moves to."""
        if market not in self._markets:
            return list(range(len(market.names)))
        places: list[int] = np.argsort(self._order(market)).tolist()
        return places

    def _scenario(self, scenario: Scenario) -> Scenario:
        """Nobody moves in the picture."""
        market, spots = scenario.market, scenario.positions
        if scenario.question:
            scenario = replace(scenario, question=self._renamer.renamed(scenario.question))
        if scenario.story != NO_STORY:
            words = map(self._renamer.renamed, astuple(scenario.story))
            story = Story(*(each[:STORY_CHARACTERS] for each in words))
            if len(currency := scenario.story.currency) <= 2:  # the A of A$ is nobody's name
                story = replace(story, currency=currency)
            scenario = replace(scenario, story=story)
        if market not in self._markets:
            return replace(scenario, title=self._renamer.renamed(scenario.title))
        order = self._order(market)
        ends = np.argsort(order)[market.ends]
        if not market.is_grouped:  # a link between groups is counted from its first end
            ends.sort(axis=1)
        links = np.lexsort(ends.T[::-1])
        renamed = Market.build(
            [self._new_names[market.names[place]] for place in order],
            market.amounts(market.intrinsic[order]),
            ends[links],
            market.amounts(market.weights[links]),
            market.sizes[order].tolist(),
            market.reach[links].tolist(),
        )
        title = scenario.title
        return replace(
            scenario,
            market=renamed,
            title=_TITLE
            if _is_file_name(title) or self._renamer.may_name_somebody(title)
            else title,
            positions=spots and tuple(spots[place] for place in order),
            is_survey=False,
        )

    def _talk(self, deck: Deck) -> Deck:
        title, scenes = (
            self._title(deck.title, scenarios(deck)),
            tuple(map(self._scene, deck.scenes)),
        )
        return Deck(title, scenes, self._renamer.renamed(deck.source))

    def _scene(self, scene: Scene | TextScene) -> Scene | TextScene:
        renamed = self._renamer.renamed
        if isinstance(scene, TextScene):
            return TextScene(renamed(scene.title), renamed(scene.text))
        board, places = scene.board, self.places(scene.scenario.market)

        def moved(people: Sequence[int]) -> tuple[int, ...]:
            return tuple(sorted(places[each] for each in people))

        return replace(
            scene,
            title=self._title(scene.title, [scene.scenario]),
            text=renamed(scene.text),
            scenario=self._scenario(scene.scenario),
            cues=tuple(
                replace(
                    cue,
                    says=cue.says and renamed(cue.says),
                    close_up=cue.close_up and moved(cue.close_up),
                    ringed=moved(cue.ringed),
                    supposing=cue.supposing and renamed(cue.supposing),
                )
                for cue in scene.cues
            ),
            board=board
            and Board(
                renamed(board.title),
                tuple(map(renamed, board.header)),
                tuple(tuple(map(renamed, row)) for row in board.rows),
            ),
            boxes=tuple(
                box._replace(label=renamed(box.label), members=moved(box.members))
                for box in scene.boxes
            ),
        )

    def _title(self, title: str, of: Sequence[Scenario]) -> str:
        if _is_file_name(title) and any(each.market in self._markets for each in of):
            return _TITLE
        return self._renamer.renamed(title)

    def _order(self, market: Market) -> list[int]:
        """The market's places, in the order of their pseudonyms."""
        return sorted(range(len(market.names)), key=lambda at: self._ranks[market.names[at]])


def with_pseudonyms(scenario: Scenario) -> Scenario:
    """The scenario with made-up names. One that has them already is left as it is."""
    names, title = scenario.market.names, scenario.title
    if names == tuple(islice(_unused_names(set()), len(names))) and not _is_file_name(title):
        return replace(scenario, is_survey=False)
    return Pseudonyms([scenario.market]).applied(scenario)


def talk_with_pseudonyms(deck: Deck) -> Deck:
    return Pseudonyms(_private_markets(deck), [deck]).applied(deck)


def all_with_pseudonyms(items: Sequence[Deck | Scenario]) -> list[Deck | Scenario]:
    """Talks and scenarios with one set of made-up names, since one may mention another's people."""
    new = Pseudonyms((market for each in items for market in _private_markets(each)), items)
    return [new.applied(each) for each in items]


def scenarios(item: Deck | Scenario) -> list[Scenario]:
    return [each.scenario for each in item.network_scenes] if isinstance(item, Deck) else [item]


def former_names(item: Deck | Scenario) -> tuple[str, ...]:
    return item.former_names if isinstance(item, Deck) else ()


def texts(deck: Deck) -> Iterator[str]:
    """All the words of a talk that `Pseudonyms` looks for names in."""
    yield from (deck.title, deck.source)
    yield from chain.from_iterable((scene.title, scene.text) for scene in deck.scenes)
    for scene in deck.network_scenes:
        yield from (scene.scenario.title, scene.scenario.question, *astuple(scene.scenario.story))
        yield from (cue.says or "" for cue in scene.cues)
        yield from (box.label for box in scene.boxes)
        if board := scene.board:
            yield from chain([board.title], board.header, *board.rows)


def _private_markets(item: Deck | Scenario) -> list[Market]:
    if isinstance(item, Scenario):
        return [item.market]
    return [scene.scenario.market for scene in item.network_scenes if not _is_from_a_lesson(scene)]


def _is_from_a_lesson(scene: Scene) -> bool:
    """Such a scene shows nobody real, and its text calls people A, B and x1."""
    from pnc.lessons import LESSONS  # slow to build, and only talks need them

    market = scene.scenario.market
    is_scripted = bool(scene.cues or scene.scenario.proof)
    return (is_scripted or all(len(name) < 4 for name in market.names)) and any(
        market == each.scenario.market
        for lesson in LESSONS.values()
        for each in lesson.deck.network_scenes
    )


def _unused_names(taken: set[str]) -> Iterator[str]:
    for lap in count(1):
        names = (word if lap == 1 else f"{word}{lap}" for word in _WORDS.split())
        yield from (name for name in names if name.casefold() not in taken)


def _is_file_name(title: str) -> bool:
    """Nobody chose a file's name for showing, and it may name people outside the network."""
    return bool(re.search(r"\.[A-Za-z]+$", title))
