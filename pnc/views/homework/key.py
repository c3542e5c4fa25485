"""What is in the key, for HTML and LaTeX alike: every answer, then each variant worked."""

from dataclasses import dataclass

from pnc.homework.homework import Homework, Question, Variant
from pnc.scenario import Scenario
from pnc.views.homework.sheet import Figure, fitted, has_names, network_picture, shortened
from pnc.views.homework.wording import LABELS
from pnc.views.homework.working import Part, answer_text, lists_text, optima, worked_solution

KEY, WARNING = "Answer key", "For the lecturer. Do not hand this out with the sheets."
ANSWERS, WORKED = "Answers", "Worked solutions"
MOST_LISTS = 3  # of optimal prices, in the summary

# The room for a figure, in millimetres: in one row with the tables, or else in a row of its own.
NARROW, WIDE = (60, 52), (100, 100)
LARGEST, LEGIBLE = 0.19, 0.135  # millimetres to a unit of the picture


@dataclass(frozen=True)
class Worked:
    number: int
    student: str  # empty if the set has no names
    answers: list[str]  # one for each question
    figure: Figure
    parts: list[Part]

    @property
    def heading(self) -> str:
        return f"Key to variant {self.number}"


@dataclass(frozen=True)
class Key:
    head: list[str]  # of the summary: the number, the student if there are names, each question
    remark: str  # on the summary; may be empty
    notes: str  # how to read the working
    variants: list[Worked]
    is_named: bool


def key(homework: Homework) -> Key:
    asked, is_named = homework.questions, has_names(homework)
    variants = [
        Worked(
            number,
            shortened(variant.student) if is_named else "",
            [_answer(variant, each) for each in asked],
            _figure(variant.scenario),
            worked_solution(variant, asked),
        )
        for number, variant in enumerate(homework.variants, 1)
    ]
    remark = "Any prices that earn the optimum are right, even with a round that earns nothing."
    return Key(
        ["Variant", *["Student"] * is_named, *(LABELS[each] for each in asked)],
        remark if "prices" in asked else "",
        " ".join(dict.fromkeys(part.note for each in variants for part in each.parts)),
        variants,
        is_named,
    )


def _answer(variant: Variant, question: Question) -> str:
    if question != "prices":
        return answer_text(variant, question)
    return lists_text(optima(variant), MOST_LISTS, " or ")


def _figure(scenario: Scenario) -> Figure:
    picture = network_picture(scenario)
    narrow = fitted(picture, *NARROW, LARGEST)
    return narrow if narrow.scale >= LEGIBLE else fitted(picture, *WIDE, LEGIBLE)
