"""The slides of a reveal. assets/classroom/room/slides.js draws them."""

from typing import Literal, NotRequired, TypedDict

from pnc.views.runs import RunView

MOST_ROWS = 8  # that the back of a hall can read
Tone = Literal["student", "computer", "model", "hollow", "loss"]  # how a bar is filled


class TallyRow(TypedDict):
    label: str
    length: float  # of its bar, from 0 to 1
    figure: str
    marks: list[tuple[str, str]]  # the title and colour of each strategy that belongs here
    tone: NotRequired[Tone]
    start: NotRequired[float]  # of its bar, which leaves room on the left for losses
    striped: NotRequired[float]  # the share of the bar, at its end, that the computer chose


class Finding(TypedDict):
    title: str
    says: str
    rows: NotRequired[list[TallyRow]]
    key: NotRequired[list[tuple[Tone, str]]]  # what each kind of bar means
    isPaired: NotRequired[bool]  # the rows go in twos, whose labels read as one
    run: NotRequired[RunView]  # to be replayed on the stage, in place of rows
