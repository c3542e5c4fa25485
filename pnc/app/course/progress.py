"""How far the visitor has come in the course, and where to go on."""

from collections.abc import Collection
from typing import Literal

import msgspec

from pnc.app.course.place import CHALLENGE, FIRST_LESSON, OVERVIEW, Place, place_of
from pnc.app.shared.context import Context
from pnc.app.shared.storage import PROGRESS
from pnc.lessons import CHALLENGES, LESSONS
from pnc.lessons.lesson import Lesson

BOOKMARK = f"{PROGRESS}lesson"
LESSON_OF = {each.slug: lesson for lesson in LESSONS.values() for each in lesson.challenges}


class Bookmark(msgspec.Struct):
    """The scene that was last shown. assets/app/live-presenter.js writes it."""

    version: Literal[1]
    lesson: str
    scene: str


def unsolved(lesson: Lesson, solved: Collection[str]) -> list[str]:
    return [each.slug for each in lesson.challenges if each.slug not in solved]


def after_challenge(slug: str, solved: Collection[str]) -> Place:
    """The lesson's other challenge, or else the next lesson, or else the overview."""
    lesson = LESSON_OF[slug]
    if left := unsolved(lesson, {slug, *solved}):
        return Place(CHALLENGE, list(CHALLENGES).index(left[0]) + 1)
    return _after_lesson(lesson.slug) or Place(OVERVIEW)


def to_carry_on(context: Context, solved: Collection[str]) -> Place | None:
    """The scene last shown or, with none to go back to, the first lesson with a challenge left."""
    if mark := context.storage.read(BOOKMARK, Bookmark):
        place = place_of({"lesson": mark.lesson, "scene": mark.scene})
        if (lesson := LESSONS.get(place.part)) and place != Place(FIRST_LESSON):
            is_done = place.number == len(lesson.scenes) and not unsolved(lesson, solved)
            if onward := _after_lesson(lesson.slug) if is_done else place:
                return onward
    left = (Place(slug) for slug, each in LESSONS.items() if unsolved(each, solved))
    return next(left, None) if solved else None


def _after_lesson(slug: str) -> Place | None:
    later = list(LESSONS)[list(LESSONS).index(slug) + 1 :]
    return Place(later[0]) if later else None
