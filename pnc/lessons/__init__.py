"""Guided lessons and challenges: what they say and show, with nothing about how it is drawn."""

from pnc.lessons import (
    breaking_greedy,
    cliques,
    greedy,
    hardness,
    model,
    one_price,
    open_problem,
    split,
    waiting,
)
from pnc.lessons.challenge import Challenge
from pnc.lessons.lesson import Lesson

_COURSE = (
    model,
    waiting,
    greedy,
    breaking_greedy,
    one_price,
    cliques,
    split,
    hardness,
    open_problem,
)
LESSONS: dict[str, Lesson] = {module.LESSON.slug: module.LESSON for module in _COURSE}
CHALLENGES: dict[str, Challenge] = {
    challenge.slug: challenge for lesson in LESSONS.values() for challenge in lesson.challenges
}
