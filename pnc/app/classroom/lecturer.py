"""The room that a tab runs. Only the secret in its browser's records can reach it."""

import secrets

import msgspec

from pnc.app.classroom import records
from pnc.app.classroom.rooms import Room, Rooms, typed_code
from pnc.app.shared.context import Context
from pnc.model.errors import PncError, quoted


def new_secret() -> str:
    return secrets.token_hex(16)


class Lecturer(msgspec.Struct):
    code: str = ""  # of the running room; it is in the address too while the projector shows
    # Chosen beforehand, so that a request which is sent twice opens one room.
    next_secret: records.Key = msgspec.field(default_factory=new_secret)


def is_projecting(context: Context) -> bool:
    return "room" in context.params


def running_room(context: Context) -> Room | None:
    """The tab's room, restored from the records if the server no longer has it."""
    lecturer, storage = context.state(Lecturer), context.storage
    code = typed_code(context.params.get("room") or lecturer.code)
    if (record := records.kept_rooms(storage).get(code)) is None:
        if code != lecturer.code:  # or else another tab has ended it
            raise PncError(f"Only the browser that opened room {quoted(code)} can run it.")
        return None
    rooms = context.services.single(Rooms)
    room = rooms.open(
        record.secret, lambda: records.restored(storage, context.results, code, rooms.clock())
    )
    if room is None:
        records.erase(storage, code)
    return room


def follow_room(context: Context) -> Room | None:
    """The tab's room, whose records are brought up to date. One that is lost is let go of."""
    try:
        room = running_room(context)
    except PncError as error:
        room, context.reply.notice = None, str(error)
    context.state(Lecturer).code = room.code if room else ""
    if room:
        records.keep(context.storage, room, room.contest)
    elif is_projecting(context):
        context.set_params(room=None, at=None)
    return room
