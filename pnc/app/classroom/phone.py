"""A phone's one request, and its answer. assets/classroom/room/attendance.js is the other end."""

import hashlib
from typing import Literal

import msgspec

from pnc.app.classroom.kinds import AnySeat, kind_of
from pnc.app.classroom.room.lecturer import ENDED
from pnc.app.classroom.room.rooms import Rooms, typed_code
from pnc.app.classroom.room.tickets import Ticket
from pnc.app.shared.results import Results
from pnc.model.errors import PncError
from pnc.server.services import Services


class PhoneRequest(msgspec.Struct):
    """Joins, plays and asks for news at once. Sending it again does no harm."""

    page: Literal["join"]
    code: str
    ticket: Ticket | None = None  # None only asks whether there is such a room
    new_nickname: str | None = None


class PhoneView(msgspec.Struct):
    error: str
    room: Literal["found", "missing", "ended"] = "found"  # one that is missing may come back
    seat: AnySeat | None = None


def answer_phone(request: PhoneRequest, services: Services) -> PhoneView:
    rooms, code, ticket = services.single(Rooms), typed_code(request.code), request.ticket
    if (room := rooms.find(code)) is None:
        if rooms.has_ended(code):
            return PhoneView(ENDED, "ended")
        return PhoneView("No such room.", "missing")
    if ticket is None:
        return PhoneView("")
    # The lecturer's browser learns only this, so it cannot pass for the student.
    player = hashlib.sha256(ticket.token.encode()).hexdigest()[:12]
    kind, activity, error = kind_of(room), None, ""
    try:
        with room.lock:  # so that the player is still there at each step
            activity = room.admit(player, ticket.nickname)
            activity = kind.hear(room, player, ticket)
            if (nickname := request.new_nickname) is not None:
                activity = room.change(lambda now: now.renamed(player, nickname))
    except PncError as refusal:
        error = str(refusal)
    if activity is None:
        return PhoneView(error)
    return PhoneView(error, seat=kind.seat(Results(services), room, activity, player, ticket))
