"""What a phone shows the room, and the seat that it is told of in return."""

from typing import Annotated, Literal

import msgspec

from pnc.app.classroom.room.records import Key

REMOVED = "The lecturer removed you. Change your nickname, and ask to be put back."


class SentAnswer(msgspec.Struct):
    """A student's latest answer to a question that can be answered again."""

    question: str
    buys: bool
    serial: Annotated[int, msgspec.Meta(ge=1, le=2**53)]  # a later answer has a higher one
    receipt: str = ""


class Ticket(msgspec.Struct):
    """A student's record. The phone writes it as they play, and shows it to the server whole.

    It is made before the phone knows the kind of room, so it has the fields of both.
    """

    version: Literal[1, 2, 3]
    code: str
    token: Key
    nickname: str
    game: str = msgspec.field(name="heat")  # a contest's game, or a place in a market's
    prices: list[str]  # in a contest
    submitted: bool
    receipt: str = ""  # for the entry or the place, so that a room which loses it takes it again
    answer: SentAnswer | None = None  # in a market


class Seat(msgspec.Struct, tag_field="kind"):
    nickname: str
    shown_as: str  # on the projector, such as "Player 3" while names are hidden
    may_rename: bool
    says: str
