"""Which columns of a table of answers name the student, and which answers each question."""

import re
from collections.abc import Mapping, Sequence

from pnc.formats import options as reading
from pnc.homework.homework import Question
from pnc.homework.marks import NONE
from pnc.model.errors import PncError, quoted

STUDENT, VARIANT = "student", "variant"
ABOUT: dict[str, str] = {
    STUDENT: "the student's name",
    "greedy": "greedy's revenue",
    "single": "the best single price's revenue",
    "optimal": "the optimal revenue",
    "prices": "the optimal prices",
}

# A form that is a quiz puts columns of its own beside each question.
_BESIDE = re.compile(r"^(points|feedback) - |\[(score|feedback)\]$", re.I)
_ASKS_FOR_PRICES = re.compile(
    r"\b(which|what|give|list|name|find|write|enter)( (down|are|is|the|an?|any|one|some|your"
    r"|optimal|best|(list|sequence) of))* (prices|price sequence|sequence)\b"
    r"|^((the|your|optimal|best|sequence of) )*(prices|(price )?sequence)\b"
)
_OPTIMAL = re.compile(r"\b(optim\w+|opt|most|max\w*|(best|highest)( possible)? revenue)\b")
_SINGLE = re.compile(r"\b(single|(one|uniform|fixed) price)\b")
_WHO = re.compile(
    r"\b(student|((first|last|sur|full|user) ?)?name|e ?mail|id|login|candidate|matric\w*)\b"
)
_NUMBER = re.compile(r"^(q|question|part)? ?(\d+)\b ?")


def topic(title: str) -> str | None:
    """The question that a title asks, or STUDENT or VARIANT, or none of them."""
    words = _NUMBER.sub("", title_words(title))
    if _BESIDE.search(title):
        return None
    if _ASKS_FOR_PRICES.search(words):
        return None if "greedy" in words and not _OPTIMAL.search(words) else "prices"
    if "greedy" in words:
        return "greedy"
    if _SINGLE.search(words):
        return "single"
    if _OPTIMAL.search(words):
        return "optimal"
    if re.search(r"\bvariante?\b", words) and "name" not in words:
        return VARIANT
    return STUDENT if _WHO.search(words) else None


def question_columns(
    titles: Sequence[str], questions: Sequence[Question], told: Mapping[str, str]
) -> dict[Question, int]:
    """Each question's place, unless the lecturer has said that it has none."""
    for key in told.keys() - {STUDENT, *questions}:
        raise PncError(f"--column takes {', '.join([STUDENT, *questions])}, not {quoted(key)}.")
    given = {key: _told(titles, key, text) for key, text in told.items() if text != NONE}
    numbered = _numbered(titles, questions)
    found: dict[Question, int] = {}
    for question in (each for each in questions if told.get(each) != NONE):
        free = [at for at in range(len(titles)) if at not in given.values()]
        places = (
            ([given[question]] if question in given else [])
            or [at for at in free if title_words(titles[at]) == question]
            or [at for at in free if topic(titles[at]) == question]
            or [at for at in free if numbered.get(at) == question]
        )
        if len(places) != 1:
            problem = "Several columns could" if places else "No column seems to"
            taken = {*found.values(), *student_columns(titles, told)}
            others = [at for at in free if at not in taken]
            raise which_column(
                question, f"{problem} hold {ABOUT[question]}.", titles, places or others
            )
        found[question] = places[0]
    if not found:
        raise PncError("No question has a column, so there is nothing to mark.")
    return found


def student_columns(titles: Sequence[str], told: Mapping[str, str]) -> list[int]:
    """The places of all the columns that are titled as a name, an id or an email."""
    if STUDENT in told:
        return [_told(titles, STUDENT, told[STUDENT])]
    # Microsoft Forms numbers the responses in a first column, "ID", before their times.
    start = [title_words(each) for each in titles[:2]] == ["id", "start time"]
    return [at for at in range(start, len(titles)) if topic(titles[at]) == STUDENT]


def which_column(key: str, problem: str, titles: Sequence[str], places: Sequence[int]) -> PncError:
    choices = [(f"{key}={at + 1}", quoted(titles[at])) for at in places if titles[at]][:30]
    if key != STUDENT:
        choices.append((f"{key}={NONE}", "None: leave this question out of the marks"))
    if not choices:
        return PncError(f"{problem} Add one with the title {STUDENT}.")
    return reading.Question("column", f"{problem} Which is it?", choices)


def _told(titles: Sequence[str], key: str, text: str) -> int:
    if text.isdecimal() and len(text) < 9 and 1 <= int(text) <= len(titles):
        return int(text) - 1
    places = [
        at for at, title in enumerate(titles) if title and title_words(title) == title_words(text)
    ]
    if len(places) == 1:
        return places[0]
    problem = f"{'Several columns are' if places else 'No column is'} called {quoted(text)}."
    raise which_column(key, problem, titles, places or range(len(titles)))


def _numbered(titles: Sequence[str], questions: Sequence[Question]) -> dict[int, Question]:
    """Titles such as Q1 and Q2, if they run just as the numbers on a sheet do."""
    matches = ((at, _NUMBER.fullmatch(title_words(title))) for at, title in enumerate(titles))
    numbers = {at: match[2] for at, match in matches if match}
    if list(numbers.values()) != [str(each + 1) for each in range(len(questions))]:
        return {}
    return dict(zip(numbers, questions, strict=True))


def title_words(title: str) -> str:
    return " ".join(re.findall(r"[^\W_]+", title[:1000].casefold()))
