"""Where in the course the visitor is. The address alone says so."""

from collections.abc import Mapping
from dataclasses import dataclass

from pnc.app.shared.actions import Action, action
from pnc.app.shared.context import Context
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.lesson import Scene
from pnc.model.errors import PncError, quoted

OVERVIEW, CHALLENGE, LAB = "overview", "challenges", "sat"  # the parts that are not lessons
FIRST_LESSON = next(iter(LESSONS))
_LENGTHS = {OVERVIEW: 1, CHALLENGE: len(CHALLENGES), LAB: 1} | {
    slug: len(lesson.scenes) for slug, lesson in LESSONS.items()
}


@dataclass(frozen=True)
class Place:
    part: str = OVERVIEW
    number: int = 1  # of the scene or challenge
    cue: int = 0
    notice: str = ""  # what was wrong with the address

    @property
    def scene(self) -> Scene:
        return LESSONS[self.part].scene(self.number)

    @property
    def challenge(self) -> str | None:
        return list(CHALLENGES)[self.number - 1] if self.part == CHALLENGE else None

    @property
    def params(self) -> dict[str, str]:
        if self.part in LESSONS:
            at = {"at": str(self.cue)} if self.cue else {}
            return {"lesson": self.part, "scene": str(self.number)} | at
        if self.challenge:
            return {"challenge": self.challenge}
        return {"lab": LAB} if self.part == LAB else {}


def place_of(params: Mapping[str, str]) -> Place:
    """The place that an address names, or else the nearest one, with a notice."""
    if "lab" in params:
        return Place(LAB)
    if (slug := params.get("challenge")) is not None:
        if slug in CHALLENGES:
            return Place(CHALLENGE, list(CHALLENGES).index(slug) + 1)
        notice = f"There is no challenge {quoted(slug)}. This is the first one."
        return Place(CHALLENGE, notice=notice)
    if not any(map(params.get, ("lesson", "scene", "at"))):
        return Place()
    slug, scene = params.get("lesson") or FIRST_LESSON, params.get("scene") or "1"
    if slug not in LESSONS:
        return Place(notice=f"There is no lesson {quoted(slug)}. These are all the lessons.")
    if scene not in map(str, range(1, _LENGTHS[slug] + 1)):
        return Place(slug, notice=f"This lesson has no scene {quoted(scene)}. This is its first.")
    cues, at = LESSONS[slug].scene(int(scene)).cues, params.get("at", "")
    return Place(slug, int(scene), int(at) if at in map(str, range(len(cues))) else 0)


def set_place(context: Context, place: Place) -> None:
    """Make the page's address name this place and nothing else."""
    context.params.clear()
    context.params.update(place.params)


@action("go to")
def go_to(context: Context, part: str, number: int = 1) -> None:
    if not 0 < number <= _LENGTHS.get(part, 0):
        raise PncError("The course has no such place.")
    set_place(context, Place(part, number))
    context.reply.is_new_place = True


def to_challenge(slug: str) -> Action:
    return go_to(CHALLENGE, list(CHALLENGES).index(slug) + 1)
