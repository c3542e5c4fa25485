"""Keeping the lecturer's browser in step with its room, at each request for Teach."""

from typing import Any

from pnc.app.classroom.kinds import ARCHIVES, kind_of
from pnc.app.classroom.room.lecturer import Lecturer, is_projecting, running_room, stop_projecting
from pnc.app.classroom.room.rooms import Room
from pnc.app.shared.context import Context
from pnc.model.errors import PncError

# Seconds between polls. They store what students send, and reopen the room after a restart.
TEACH_POLL, CLOSED_POLL = 3, 10


def follow_room(context: Context) -> tuple[Room[Any], Any] | None:
    """The tab's room, and its activity as it is being stored. A room that is lost is let go of.

    Draw that activity and no later one, so that the class sees only what outlasts a restart.
    """
    lecturer = context.state(Lecturer)
    try:
        room = running_room(context, *ARCHIVES)
    except PncError as error:
        lecturer.code, context.reply.notice = "", str(error)
        stop_projecting(context)
        room = running_room(context, *ARCHIVES)
    lecturer.code = room.code if room else ""
    if room is None:
        stop_projecting(context)
        return None
    kind, activity = kind_of(room), room.activity
    kind.archive.keep(context.storage, room, activity)
    while_open = kind.poll_seconds if is_projecting(context) else TEACH_POLL
    context.reply.poll = while_open if activity.game.is_open else CLOSED_POLL
    return room, activity
