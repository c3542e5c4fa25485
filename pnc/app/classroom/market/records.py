"""What the lecturer's browser keeps of a market's games: places, prices and answers.

Who bought, and every value, is worked out again by playing them.
"""

from dataclasses import replace
from typing import Annotated, Literal

import msgspec

from pnc.app.classroom.market.games import new_game, read_price
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.rules import Answer, Game, Offer, Place, Round
from pnc.app.classroom.room.records import FEW, Archive, Key, RoomRecord
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.context import Context
from pnc.app.shared.results import Results
from pnc.app.shared.storage import PROGRESS
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.limits import MARKET_ROUNDS, ROOM_PLAYERS

RECORDS = f"{PROGRESS}market:"
RECOVERY_SECONDS = 8  # in which every phone that is awake finds the room again
_DAMAGED = "What this browser kept of the market is damaged. Open a new room."
_Count = Annotated[int, msgspec.Meta(ge=0, le=2 * ROOM_PLAYERS + MARKET_ROUNDS)]


class RoundRecord(msgspec.Struct):
    step: int
    price: str
    answers: Annotated[str, FEW]  # a letter for each of the places: Buy, Wait or - for none


class OfferRecord(RoundRecord):
    serials: Annotated[list[int], FEW]
    is_closing: bool


class GameRecord(msgspec.Struct):
    version: Literal[1]
    key: Key
    network: str
    places: Annotated[dict[Key, tuple[_Count, _Count, _Count]], FEW]  # copy, person, first round
    rounds: Annotated[list[RoundRecord], msgspec.Meta(max_length=MARKET_ROUNDS)]
    offer: OfferRecord | None
    step: int
    is_open: bool


class MarketArchive(Archive[Marketplace, GameRecord]):
    prefix, game_record = RECORDS, GameRecord

    def record(self, game: Game) -> GameRecord:
        places = {player: (*place, game.arrivals[player]) for player, place in game.places.items()}
        rounds = [_round_record(game, each) for each in game.rounds]
        offer = _offer_record(game, game.offer) if game.offer else None
        return GameRecord(1, game.key, game.network, places, rounds, offer, game.step, game.is_open)

    def rebuilt(
        self, context: Context, room: RoomRecord, games: list[GameRecord], now: float
    ) -> Marketplace:
        if not all(each.places.keys() <= room.players.keys() for each in games):
            raise PncError(_DAMAGED)
        played = tuple(_replayed(context.results, each) for each in games)
        return Marketplace(played, room.seats, room.hides_names, recovers_at=now + RECOVERY_SECONDS)

    def heed(self, context: Context, room: Room[Marketplace]) -> None:
        if not (games := self.games(context.storage, room.code)):
            return
        stored = len(games), games[-1].step

        def heeding(now: Marketplace) -> Marketplace:
            held = len(now.games), now.game.step
            if stored > held:  # another tab's stale request has reopened the room
                return self.restored(context, room.code, room.clock())
            return replace(now, is_stored=True) if stored == held else now

        room.change(heeding)


ARCHIVE = MarketArchive()


def _round_record(game: Game, closed: Round) -> RoundRecord:
    choices = map(closed.choices.get, game.places.values())
    letters = ("WB"[each.buys] if each and each.by == "student" else "-" for each in choices)
    return RoundRecord(closed.step, format_amount(closed.price), "".join(letters).rstrip("-"))


def _offer_record(game: Game, offer: Offer) -> OfferRecord:
    answers = [offer.answers.get(player) for player in game.places]
    letters = "".join("WB"[each.buys] if each else "-" for each in answers)
    serials = [each.serial if each else 0 for each in answers]
    return OfferRecord(offer.step, format_amount(offer.price), letters, serials, offer.is_closing)


def _replayed(results: Results, record: GameRecord) -> Game:
    game = new_game(results, results.decode(record.network), real_names=True)
    for each in record.rounds:
        game = replace(_with_arrivals(game, record), offer=_offer(record, each)).settled()
    return replace(
        _with_arrivals(game, record),
        key=record.key,
        network=record.network,
        offer=_offer(record, record.offer) if record.offer else None,
        step=record.step,
        is_open=record.is_open,
    )


def _with_arrivals(game: Game, record: GameRecord) -> Game:
    for player, (copy, person, arrival) in record.places.items():
        if arrival == len(game.rounds):
            place = Place(copy, person)
            if person >= len(game.scenario.market.names) or not game.is_vacant(place):
                raise PncError(_DAMAGED)
            game = game.seated(player, place)
    return game


def _offer(game: GameRecord, record: RoundRecord) -> Offer:
    serials = record.serials if isinstance(record, OfferRecord) else [1] * len(record.answers)
    answers = {
        player: Answer(letter == "B", serial)
        for player, letter, serial in zip(game.places, record.answers, serials, strict=False)
        if letter != "-"
    }
    is_closing = isinstance(record, OfferRecord) and record.is_closing
    return Offer(record.step, read_price(record.price), answers, is_closing)
