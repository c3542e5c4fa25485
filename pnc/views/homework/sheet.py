"""What is on a student's sheet, for HTML and LaTeX alike. No solver is called for it."""

from dataclasses import dataclass

from pnc.homework.homework import Homework
from pnc.homework.roster import numbered
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.scenario import Scenario
from pnc.views.figures.blank import BLACK, blank_picture, blank_words
from pnc.views.figures.paragraphs import paragraph
from pnc.views.figures.shapes import Picture, one_line
from pnc.views.homework.wording import LABELS, question_text, rules

NAME, RULES, QUESTIONS = "Name", "The rules", "Questions"
WORKING, OVERLEAF = "Your working", "Go on overleaf if you need more room."

# The room for the figure beside the rules, in millimetres. The wide one is for a figure that would
# not be legible otherwise, and the rules are then set smaller.
USUAL, WIDE = (98, 125), (120, 125)
LARGEST, LEGIBLE = 0.3, 0.2  # millimetres to a unit of the picture: its digits are 13 and 8.5 pt


@dataclass(frozen=True)
class Figure:
    picture: Picture
    scale: float  # millimetres to a unit

    @property
    def width(self) -> float:
        """In millimetres."""
        return self.picture.width * self.scale


@dataclass(frozen=True)
class Asked:
    text: str
    label: str  # of its box
    is_list: bool  # its box is wide, however many prices it takes


@dataclass(frozen=True)
class Sheet:
    number: int
    student: str  # empty if they are to write their name
    rules: list[str]
    figure: Figure
    questions: list[Asked]

    @property
    def heading(self) -> str:
        return f"Variant {self.number}"

    @property
    def is_wide(self) -> bool:
        return round(self.figure.width) > USUAL[0]


def sheets(homework: Homework) -> list[Sheet]:
    made, is_named = [], has_names(homework)
    for number, variant in enumerate(homework.variants, 1):
        scenario, picture = variant.scenario, network_picture(variant.scenario)
        figure = fitted(picture, *USUAL)
        if figure.scale < LEGIBLE:
            figure = fitted(picture, *WIDE, LEGIBLE)
        questions = [
            Asked(
                question_text(each, homework.questions, scenario.story),
                LABELS[each],
                each == "prices",
            )
            for each in homework.questions
        ]
        student = shortened(variant.student) if is_named else ""
        made.append(Sheet(number, student, rules(scenario), figure, questions))
    return made


def has_names(homework: Homework) -> bool:
    """False if the set was made from a count."""
    students = [variant.student for variant in homework.variants]
    return students != [each.name for each in numbered(len(students)).students]


def shortened(words: str) -> str:
    """A name or a title, on one line, and short enough to leave the page its room."""
    words = one_line(words)
    return words if len(words) <= TITLE_CHARACTERS else f"{words[: TITLE_CHARACTERS - 1]}…"


def network_picture(scenario: Scenario) -> Picture:
    """The figure, with every number written. One that is too crowded is given in words."""
    try:
        return blank_picture(scenario, with_key=False)
    except PncError:
        words, width = blank_words(scenario.market), 640
        lines, height = paragraph(words, (0, 0), width, 16, BLACK)
        return Picture(width, height + 4, words, (lines,))


def fitted(picture: Picture, width: float, height: float, largest: float = LARGEST) -> Figure:
    """As large as fits that many millimetres."""
    return Figure(picture, min(largest, width / picture.width, height / picture.height))
