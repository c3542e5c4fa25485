"""What a set of homework is made of."""

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Literal, get_args

from pnc.scenario import Scenario
from pnc.strategies import LEADING, solve
from pnc.strategies.strategy import Solution

# Three revenues, and prices that earn the last of them.
Question = Literal["greedy", "single", "optimal", "prices"]
QUESTIONS: tuple[Question, ...] = get_args(Question)
MOST_STUDENTS = 1_000
# Of one network. Within these every optimum is proved at once.
MOST_PEOPLE, MOST_LINKS = 12, 30


@dataclass(frozen=True)
class Variant:
    student: str  # as the roster has them
    scenario: Scenario  # the network, its positions and its story; nothing is played
    id: str = ""  # the roster's, if it has one
    email: str = ""  # the same; for marking only, so never printed

    @cached_property
    def solutions(self) -> dict[str, Solution]:
        """Greedy's, the single price's and the proved optimum, by the strategy's name."""
        return {name: solve(self.scenario.market, name, math.inf) for name in LEADING}


@dataclass(frozen=True)
class Homework:
    title: str
    variants: tuple[Variant, ...]  # in the roster's order, but late students come last
    questions: tuple[Question, ...] = QUESTIONS
    seed: int | None = None  # that made the networks; students must not learn it
