"""Who is in a room, and under what nickname. It knows nothing of what they play."""

import re
import unicodedata
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from itertools import chain, count

from pnc.model.errors import PncError
from pnc.model.limits import NICKNAME_CHARACTERS, ROOM_PLAYERS

_FULL = f"This room is full: it holds {ROOM_PLAYERS} players."
# Python calls these printable, but they draw nothing: Unicode's default ignorables, and three
# symbols that are blank.
_BLANKS = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u3164\ufe00-\ufe0f\uffa0\U000e0100-\U000e01ef"
    "\u2800\ufffc\U0001d159]"
)


@dataclass(frozen=True)
class Seats:
    nicknames: Mapping[str, str] = field(default_factory=dict)  # by player, earliest first
    removed: frozenset[str] = frozenset()  # by the lecturer; they take no seat

    @property
    def taken(self) -> int:
        return len(self.nicknames) - len(self.removed)

    def joined_by(self, player: str, nickname: str, absent: Iterable[str]) -> "Seats":
        """In a full room, the first of the `absent` gives up their seat."""
        seats = self
        if self.taken >= ROOM_PLAYERS:
            leaver = next((each for each in absent if each not in self.removed), None)
            if leaver is None:
                raise PncError(_FULL)
            seats = replace(self, nicknames=self._others(leaver))
        return seats.named(player, nickname)

    def named(self, player: str, nickname: str) -> "Seats":
        """A nickname that somebody else has gains a number."""
        wanted, used = _tidied(nickname), set(self._others(player).values())
        names = chain([wanted], (f"{wanted} ({number})" for number in count(2)))
        name = next(each for each in names if each not in used)
        return replace(self, nicknames={**self.nicknames, player: name})

    def without(self, player: str) -> "Seats":
        removed = self.removed | ({player} & self.nicknames.keys())
        if len(removed) > ROOM_PLAYERS:
            raise PncError(f"At most {ROOM_PLAYERS} players can be removed. Open a new room.")
        return replace(self, removed=removed)

    def put_back(self, player: str) -> "Seats":
        if player in self.removed and self.taken >= ROOM_PLAYERS:
            raise PncError(_FULL)
        return replace(self, removed=self.removed - {player})

    def _others(self, player: str) -> dict[str, str]:
        return {each: name for each, name in self.nicknames.items() if each != player}


def _tidied(nickname: str) -> str:
    printable = "".join(filter(str.isprintable, " ".join(nickname.split())))
    name = " ".join(unicodedata.normalize("NFC", _BLANKS.sub("", printable)).split())
    if not any(unicodedata.category(each)[0] in "LNPS" for each in name):  # accents alone won't do
        raise PncError("Type a nickname.")
    if len(name) > NICKNAME_CHARACTERS:
        raise PncError(f"A nickname has at most {NICKNAME_CHARACTERS} characters.")
    return name
