"""The room that a tab runs. Only the secret in its browser's records can reach it."""

import secrets

import msgspec

from pnc.app.classroom import records
from pnc.app.classroom.contest import Contest
from pnc.app.classroom.rooms import Room, Rooms, typed_code
from pnc.app.shared.context import Context
from pnc.model.errors import PncError, quoted

# Seconds between polls. They store the entries, and reopen the room after a restart.
PROJECTOR_POLL, TEACH_POLL, CLOSED_POLL = 1, 3, 10
CLOSED_UNSEEN = (
    "The timer closed this game, and the server has since lost the room. "
    "Missing entries come back as students look at their phones."
)


def new_secret() -> str:
    return secrets.token_hex(16)


class Lecturer(msgspec.Struct):
    code: str = ""  # of the running room; it is in the address too while the projector shows
    # Chosen beforehand, so that a request which is sent twice opens one room.
    next_secret: records.Key = msgspec.field(default_factory=new_secret)


def is_projecting(context: Context) -> bool:
    return "room" in context.params


def stop_projecting(context: Context) -> None:
    if is_projecting(context):
        context.set_params(room=None, game=None, at=None)


def running_room(context: Context) -> Room | None:
    """The tab's room, or else its browser's. It is restored if the server no longer has it."""
    lecturer, rooms = context.state(Lecturer), context.services.single(Rooms)
    kept = records.kept_rooms(context.storage)
    if is_projecting(context):
        code = typed_code(context.params["room"])
        if code not in kept and code != lecturer.code:  # or else another tab has ended it
            raise PncError(f"Only the browser that opened room {quoted(code)} can run it.")
    else:
        code = lecturer.code or _latest(rooms, kept)
    if code not in kept:
        return None
    room = rooms.open(code, kept[code].secret, lambda: _restored(context, code, rooms.clock()))
    if room is None:
        records.erase(context.storage, code)
    return room


def follow_room(context: Context) -> Room | None:
    """The tab's room, whose records are kept up to date. One that is lost is let go of."""
    lecturer = context.state(Lecturer)
    try:
        room = running_room(context)
    except PncError as error:
        lecturer.code, context.reply.notice = "", str(error)
        stop_projecting(context)
        room = running_room(context)
    lecturer.code = room.code if room else ""
    if room is None:
        stop_projecting(context)
        return None
    contest = room.contest
    records.keep(context.storage, room, contest)
    while_open = PROJECTOR_POLL if is_projecting(context) else TEACH_POLL
    context.reply.poll = while_open if contest.game.is_open else CLOSED_POLL
    return room


def _latest(rooms: Rooms, kept: dict[str, records.RoomRecord]) -> str:
    """The code of the browser's room that was last watched, of those that the server holds."""
    held = [
        room
        for code, record in kept.items()
        if (room := rooms.find(code)) and room.is_run_by(record.secret)
    ]
    return max(held, key=lambda room: room.watched).code if held else ""


def _restored(context: Context, code: str, now: float) -> Contest:
    contest = records.restored(context.storage, context.results, code, now)
    if contest.game.is_due(now):
        context.reply.notice = CLOSED_UNSEEN
    return contest
