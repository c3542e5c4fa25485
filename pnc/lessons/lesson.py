"""What a lesson is made of."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache

from pnc.deck import Board, Cue, Deck, Scene
from pnc.lessons.challenge import Challenge

__all__ = ["Board", "Cue", "Lesson", "Scene"]


@dataclass(frozen=True)
class Lesson:
    """A deck with a place in the course, and challenges."""

    slug: str
    title: str
    source: str  # the results of the paper that it teaches, or "" if it has none
    scenes: tuple[Callable[[], Scene], ...]  # each is worked out when it is first shown
    challenges: tuple[Challenge, ...] = ()
    question: str = ""  # that it answers, for the overview

    def scene(self, number: int) -> Scene:
        """Counted from 1."""
        return _built(self.scenes[number - 1])

    @property
    def deck(self) -> Deck:
        source = f"In the paper: {self.source}" if self.source else "Not in the paper"
        return Deck(self.title, tuple(map(_built, self.scenes)), source)


@cache
def _built(build: Callable[[], Scene]) -> Scene:
    return build()
