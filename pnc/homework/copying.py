"""Telling the lecturer when a set's answers are too much alike."""

from collections import Counter

from pnc.homework.homework import Homework

_FEWEST = 10  # students, among whom a share means anything
_TOO_COMMON = 1 / 3


def copying_note(homework: Homework) -> str:
    """What to change if many students have the same answer to a question. Otherwise empty."""
    answers = Counter(
        (
            name,
            each.solutions["optimal"].prices if name == "prices" else each.solutions[name].revenue,
        )
        for each in homework.variants
        for name in homework.questions
    )
    most, count = max(answers.values()), len(homework.variants)
    if count < _FEWEST or most <= _TOO_COMMON * count:
        return ""
    return (
        f"{most:,} of the {count:,} students have the same answer to one question, so copying may "
        "pay. A wider range of weights spreads the answers out."
    )
