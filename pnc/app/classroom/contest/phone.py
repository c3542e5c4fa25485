"""What a phone's ticket does to a contest, and what the phone is told."""

from pnc.app.classroom.contest.games import blind_game
from pnc.app.classroom.contest.rules import Contest, Game
from pnc.app.classroom.room.rooms import Room
from pnc.app.classroom.room.tickets import REMOVED, Seat, Ticket
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.results import Results
from pnc.app.shared.selling import packed_game


class SellerSeat(Seat, tag="contest"):
    game: str  # its key
    open: bool
    seconds: float | None  # until the timer closes it
    entry: list[str] | None  # the prices that the room holds
    receipt: str
    missed: bool  # the phone had an earlier game, which closed without its entry
    graph: str  # in JSON
    sale_map: str  # in JSON; it has no word of the optimum until the game has closed


def hear(room: Room[Contest], player: str, ticket: Ticket) -> Contest:
    if not ticket.submitted:
        return room.activity
    was_in_time = room.gave(ticket.receipt, player, ticket.game, " ".join(ticket.prices))
    return room.change(lambda now: now.entered_by(player, ticket.game, ticket.prices, was_in_time))


def seat(
    results: Results, room: Room[Contest], contest: Contest, player: str, ticket: Ticket
) -> SellerSeat:
    game = contest.game
    entry = game.entries.get(player)
    reviewed = None if game.is_open else packed_game(results, game.scenario)
    sale_map = reviewed or blind_game(results, game.scenario)
    assert sale_map is not None  # or the room would have refused the network
    return SellerSeat(
        nickname=contest.seats.nicknames[player],
        shown_as=contest.shown_names[player],
        may_rename=contest.may_rename(player),
        says=_news(contest, player),
        game=game.key,
        open=game.is_open,
        seconds=None if game.closes_at is None else game.closes_at - room.clock(),
        entry=entry.prices.split() if entry else None,
        receipt=room.receipt(player, game.key, entry.prices) if entry else "",
        missed=any(
            each.key == ticket.game and player not in each.entries for each in contest.games[:-1]
        ),
        graph=packed_graph(results, game.scenario),
        sale_map=sale_map,
    )


def _news(contest: Contest, player: str) -> str:
    if player in contest.seats.removed:
        return REMOVED
    *earlier, game = contest.counted
    if not game.is_open:
        return _place(game, player) or "This game closed without an entry from you."
    if entry := game.entries.get(player):
        return f"Submitted. You earned {game.scenario.story.money(entry.revenue, 12)}."
    last = earlier and _place(earlier[-1], player)
    return f"New game. Last time: {last.lower()}" if last else "Earn as much as you can."


def _place(game: Game, player: str) -> str:
    places = game.places
    if player not in places:
        return ""
    is_shared = list(places.values()).count(places[player]) > 1
    return f"{'Joint place' if is_shared else 'Place'} {places[player]} of {len(places)}."
