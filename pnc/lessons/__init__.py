"""Guided lessons and challenges: what they say and show, with nothing about how it is drawn."""

from importlib import import_module

from pnc.lessons.challenge import Challenge
from pnc.lessons.lesson import Lesson

# In the order of the course.
_MODULES = (
    "model",
    "waiting",
    "greedy",
    "breaking_greedy",
    "one_price",
    "cliques",
    "split",
    "hardness",
    "open_problem",
    "assumptions",
)
LESSONS: dict[str, Lesson] = {
    each.slug: each for each in (import_module(f".{name}", __name__).LESSON for name in _MODULES)
}
CHALLENGES: dict[str, Challenge] = {
    each.slug: each for lesson in LESSONS.values() for each in lesson.challenges
}
