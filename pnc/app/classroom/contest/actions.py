"""What a contest's lecturer does. An action does nothing once another game has begun."""

from collections.abc import Callable
from dataclasses import replace
from typing import Annotated

import msgspec

from pnc.app.classroom.contest.records import ARCHIVE
from pnc.app.classroom.contest.rules import Contest, Game
from pnc.app.classroom.room.lecturer import room_in_hand
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context


def _change_game(room: Room[Contest], key: str, changed: Callable[[Game], Game]) -> None:
    room.change(lambda now: now.with_game(changed(now.game)) if now.game.key == key else now)


@action("close game")
def close_game(context: Context, game: str) -> None:
    _change_game(room_in_hand(context, ARCHIVE), game, Game.closed)


@action("set timer")
def set_timer(
    context: Context, game: str, seconds: Annotated[int, msgspec.Meta(ge=1, le=3600)] | None
) -> None:
    room = room_in_hand(context, ARCHIVE)
    due = None if seconds is None else room.clock() + seconds
    _change_game(room, game, lambda now: replace(now, closes_at=due) if now.is_open else now)
