"""Where in the course the visitor is, and how the address says so."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from urllib.parse import urlencode

import streamlit as st

from pnc.lessons import CHALLENGES, LESSONS
from pnc.model.errors import quoted
from pnc.model.limits import LINK_CHARACTERS
from pnc.ui import address, state

TRYING, LAB = "challenges", "sat"  # the parts that are not lessons
PARTS = (*LESSONS, TRYING, LAB)


@dataclass
class Place:
    part: str = PARTS[0]
    number: int = 1  # of the scene or challenge
    cue: int = 0
    moves: int = 0
    notice: str = ""  # what was wrong with the link; it lapses at the next move
    given: dict[str, str] = field(default_factory=dict)  # the address that the visitor came by

    def go(self, part: str, number: int = 1, cue: int = 0) -> None:
        self.part, self.number, self.cue, self.notice = part, number, cue, ""
        self.moves += 1

    def query(self) -> dict[str, str]:
        if self.part == LAB:
            return {"lab": LAB}
        if self.part == TRYING:
            return {"challenge": list(CHALLENGES)[self.number - 1]}
        return {"lesson": self.part, "scene": str(self.number)}


def current() -> Place:
    return state.visitor().slot("place", lambda: _read(st.query_params.to_dict()))


def write(query: Mapping[str, str], extras: Mapping[str, str]) -> None:
    """Put the page's own parameters in the address, with the extras if there is room for them."""
    given = st.query_params.to_dict()
    theirs = {name: text for name, text in given.items() if name in (*address.OURS, "view")}
    whole = {**query, **{name: text for name, text in extras.items() if text}, **theirs}
    if not fits(whole):
        whole = {**query, **theirs}
    if whole != given:
        st.query_params.from_dict(whole)


def fits(query: Mapping[str, str]) -> bool:
    return len(urlencode(query)) <= LINK_CHARACTERS - 200  # the rest is for the server's address


def _read(given: dict[str, str]) -> Place:
    place = Place(given=given)
    if "lab" in given:
        place.go(LAB)
    elif (slug := given.get("challenge")) is not None:
        place.go(TRYING, list(CHALLENGES).index(slug) + 1 if slug in CHALLENGES else 1)
        if slug not in CHALLENGES:
            place.notice = f"There is no challenge {quoted(slug)}. This is the first one."
    elif (slug := given.get("lesson", place.part)) not in LESSONS:
        place.notice = f"There is no lesson {quoted(slug)}. This is the first one."
    elif (scene := given.get("scene", "1")) in map(str, range(1, len(LESSONS[slug].scenes) + 1)):
        cues = list(map(str, range(len(LESSONS[slug].scene(int(scene)).cues))))
        place.go(slug, int(scene), int(given["at"]) if given.get("at") in cues else 0)
    else:
        place.go(slug)
        place.notice = f"This lesson has no scene {quoted(scene)}. This is its first."
    return place
