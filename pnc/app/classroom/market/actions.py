"""What a market's lecturer does.

Each move names the game and the step at which it was offered, and does nothing at any other. So a
double click, a retry or a second tab cannot make it twice.
"""

from collections.abc import Callable

import msgspec

from pnc.app.classroom.market.games import next_price, read_price
from pnc.app.classroom.market.marketplace import Marketplace
from pnc.app.classroom.market.records import ARCHIVE
from pnc.app.classroom.market.rules import Game
from pnc.app.classroom.room.lecturer import room_in_hand
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError

PRICE_FIELD = "price for the class"


class EarlyClose(msgspec.Struct):
    at: str = ""  # the moment at which the tab was asked whether to close with so few answers


def moment(game: Game) -> str:
    return f"{game.key} {game.step}"


def _move(context: Context, at: str, moved: Callable[[Marketplace], Marketplace]) -> None:
    room = room_in_hand(context, ARCHIVE)
    room.change(lambda now: moved(now) if moment(now.game) == at else now)


@action("post to class")
def post_price(context: Context, at: str, price: str = "") -> None:
    """This price, or else the one that was typed, or else the one that PNC chooses."""
    typed = price or context.request.fields.get(PRICE_FIELD, "").strip()

    def posted(now: Marketplace) -> Marketplace:
        if not (text := typed):
            if (chosen := next_price(now.game)) is None:
                raise PncError("PNC has no lower price to offer. Type a price, or end the sale.")
            text = format_amount(chosen)
        return now.with_game(now.game.posted(read_price(text)))

    _move(context, at, posted)
    context.reply.cleared.append(PRICE_FIELD)


@action("take price back")
def take_back(context: Context, at: str) -> None:
    _move(context, at, lambda now: now.with_game(now.game.taken_back()))


@action("ask to close round")
def ask_to_close(context: Context, at: str) -> None:
    """Closes it without asking, if enough answers have come since the screen was drawn."""
    context.state(EarlyClose).at = at
    _move(context, at, lambda now: now if now.lacks_answers else now.closing())


@action("close round")
def close_round(context: Context, at: str) -> None:
    _move(context, at, Marketplace.closing)


@action("end sale")
def end_sale(context: Context, at: str) -> None:
    _move(context, at, lambda now: now.with_game(now.game.closed()))


@action("go on selling")
def go_on_selling(context: Context, at: str) -> None:
    _move(context, at, lambda now: now.with_game(now.game.reopened()))


@action("show copy")
def show_copy(context: Context, number: int) -> None:
    context.set_params(copy=str(number))
