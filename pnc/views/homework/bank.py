"""What the Moodle and Canvas banks share: each variant's figure, questions and answers.

Neither system can play prices, and both misread fractions, so every answer is a whole number.
"""

import hashlib
import html
import re
from collections.abc import Collection, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import lru_cache

from pnc.analysis.mapping import sale_map
from pnc.formats.scenario_file import write_scenario
from pnc.homework.homework import Homework, Question, Variant
from pnc.model.errors import PncError
from pnc.scenario import Scenario
from pnc.story import NO_STORY
from pnc.views.figures.blank import blank_words
from pnc.views.figures.png_fonts import can_write
from pnc.views.figures.png_writer import write_grey_png
from pnc.views.figures.shapes import one_line
from pnc.views.homework.sheet import network_picture
from pnc.views.homework.wording import question_text, rules
from pnc.views.homework.working import Grid, worked_solution

_LONGEST_TITLE = 200  # Canvas holds 255 characters
_LONGEST_WORDS = 8_000  # of a network in HTML; Canvas holds twice as much of a whole question
_FIRST_PRICE = (
    "The seller may post any prices, for any number of rounds, and wants the highest possible "
    "revenue. At what price is the first sale made? If several prices are best, give any one."
)
# Where a formula, a cloze field or a file's address could begin: $$ \( [tex] {1: @@
_OPENERS = re.compile(r"\$(?=\$)|@(?=@)|[\\\[{]")


@dataclass(frozen=True)
class Figure:
    png: bytes
    width: int  # on screen
    description: str


@dataclass(frozen=True)
class Entry:
    """A variant as a bank holds it, with no student."""

    variant: Variant
    name: str  # for the lecturer's list of questions
    file_name: str  # of its figure
    figure: Figure

    def setting(self, folder: str) -> str:
        """The HTML above a question: the rules, the figure, and the figure in words."""
        return (
            "".join(map(paragraph, rules(self.variant.scenario)))
            + f'<p><img src="{folder}/{self.file_name}" width="{self.figure.width}" '
            'style="max-width:95%;height:auto;border:6px solid #fff" '
            'alt="The network, which is given in words below"></p>'
            "<details><summary>The network in words</summary>"
            f"{paragraph(self.figure.description)}</details>"
        )

    def question(self, question: Question) -> str:
        """In plain text. It can be read without the others."""
        if question == "prices":
            return _FIRST_PRICE
        return question_text(question, [question], self.variant.scenario.story)

    def answers(self, question: Question) -> list[int]:
        """Every right answer."""
        if question == "prices":
            amounts = _first_prices(self.variant.scenario)
        else:
            amounts = [self.variant.solutions[question].revenue]
        if not amounts or any(each.denominator > 1 or not each for each in amounts):
            raise PncError(
                "Moodle and Canvas can mark only whole numbers above 0, and this homework has "
                "other answers. Use the sheets, or start from a network with whole numbers."
            )
        return [int(each) for each in amounts]

    def solution(self, asked: Collection[Question]) -> str:
        """The working, in HTML."""
        return paragraph("Brackets mark a purchase, or the best choice.") + "".join(
            f"<h4>{as_text(part.heading)}</h4>{_table(part.table)}{paragraph(part.text)}"
            for part in worked_solution(self.variant, asked)
        )


@dataclass(frozen=True)
class Bank:
    code: str  # the same for the same set, so that two sets in one course are never mixed up
    title: str
    entries: list[Entry]


def bank_of(homework: Homework) -> Bank:
    title = " ".join(one_line(homework.title).split())[:_LONGEST_TITLE] or "Homework"
    scenarios = [_drawable(each.scenario) for each in homework.variants]
    content = repr((title, homework.questions, [*map(write_scenario, scenarios)]))
    code = hashlib.sha256(content.encode()).hexdigest()[:8]
    entries = []
    for place, (variant, scenario) in enumerate(zip(homework.variants, scenarios, strict=True), 1):
        number = f"{place:0{len(str(len(scenarios)))}}"  # so that they sort
        solved = variant if scenario is variant.scenario else Variant("", scenario)
        # The rules tell the story, in the reader's own fonts.
        figure = _figure(replace(scenario, story=NO_STORY))
        entries.append(Entry(solved, f"Network {number}", f"network-{code}-{number}.png", figure))
    return Bank(code, title, entries)


def as_text(words: str) -> str:
    """As HTML that shows these very words, even after an editor has decoded its entities."""
    return html.escape(_OPENERS.sub("\\g<0>\N{WORD JOINER}", one_line(words)))


def paragraph(words: str) -> str:
    return f"<p>{as_text(words)}</p>"


def _drawable(scenario: Scenario) -> Scenario:
    """With numbers for names, if this computer has no font for one or they are far too long."""
    market = scenario.market
    is_short = len(as_text(blank_words(market))) <= _LONGEST_WORDS
    if is_short and all(can_write(one_line(name), bold=True) for name in market.names):
        return scenario
    numbers = tuple(str(number) for number, _ in enumerate(market.names, 1))
    return replace(scenario, market=replace(market, names=numbers))


@lru_cache(maxsize=1000)  # the second bank needs the same figures
def _figure(scenario: Scenario) -> Figure:
    picture = network_picture(scenario)
    return Figure(write_grey_png(picture), round(picture.width), picture.description)


def _first_prices(scenario: Scenario) -> list[Fraction]:
    """All that begin an optimal sale. Any other price that sells could rise, and earn more."""
    whole = sale_map(scenario.market)
    assert whole  # homework is far smaller than a map can be
    return [each.price for each in whole.branches() if each.best == whole.best()]


def _table(grid: Grid) -> str:
    """Styled in place, since a question has no style sheet."""

    def line(cells: Sequence[str], row: int | None = None) -> str:
        name, *rest = map(as_text, cells)
        shown = (
            f"<strong>[{each}]</strong>" if (row, place) in grid.marked else each
            for place, each in enumerate(rest, 1)
        )
        return f'<tr><th scope="row">{name}</th><td>{"</td><td>".join(shown)}</td></tr>'

    head = "".join(f'<th scope="col">{as_text(each)}</th>' for each in grid.head)
    lines = [*(line(each, row) for row, each in enumerate(grid.rows)), *map(line, grid.foot)]
    return (
        '<table border="1" cellpadding="6" style="border-collapse:collapse;text-align:right">'
        f"<tr>{head}</tr>{''.join(lines)}</table>"
    )
