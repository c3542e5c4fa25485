"""The room that a tab runs. Only the secret in its browser's records can reach it."""

import secrets
from typing import Any

import msgspec

from pnc.app.classroom.room.activity import A
from pnc.app.classroom.room.records import Archive, Key, RoomRecord
from pnc.app.classroom.room.rooms import Room, Rooms, typed_code
from pnc.app.shared.context import Context
from pnc.model.errors import PncError, quoted

ENDED = "This room has ended."


def new_secret() -> str:
    return secrets.token_hex(16)


class Lecturer(msgspec.Struct):
    code: str = ""  # of the running room; it is in the address too while the projector shows
    # Chosen beforehand, so that a request which is sent twice opens one room.
    next_secret: Key = msgspec.field(default_factory=new_secret)


def is_projecting(context: Context) -> bool:
    return "room" in context.params


def stop_projecting(context: Context) -> None:
    if is_projecting(context):
        context.set_params(room=None, game=None, copy=None, at=None)


def running_room(context: Context, *archives: Archive[A, Any]) -> Room[A] | None:
    """The tab's room, or else its browser's. It is restored if the server no longer has it."""
    lecturer, rooms = context.state(Lecturer), context.services.single(Rooms)
    homes = {code: each for each in archives for code in each.rooms(context.storage)}
    kept = {code: each.rooms(context.storage)[code] for code, each in homes.items()}
    if is_projecting(context):
        code = typed_code(context.params["room"])
        if code not in kept and code != lecturer.code:  # or else another tab has ended it
            raise PncError(f"Only the browser that opened room {quoted(code)} can run it.")
    else:
        code = lecturer.code or _latest(rooms, kept)
    if code not in kept:
        return None
    archive = homes[code]
    room = rooms.open(
        code, kept[code].secret, lambda: archive.restored(context, code, rooms.clock())
    )
    if room is None:
        archive.erase(context.storage, code)
    else:
        archive.heed(context, room)
    return room


def room_in_hand(context: Context, *archives: Archive[A, Any]) -> Room[A]:
    """The running room, for an action that cannot do without one."""
    if (room := running_room(context, *archives)) is None:
        raise PncError(ENDED)
    return room


def _latest(rooms: Rooms, kept: dict[str, RoomRecord]) -> str:
    """The code of the browser's room that was last watched, of those that the server holds."""
    held = [
        room
        for code, record in kept.items()
        if (room := rooms.find(code)) and room.is_run_by(record.secret)
    ]
    return max(held, key=lambda room: room.watched).code if held else ""
