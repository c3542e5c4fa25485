"""The slides of a reveal. assets/classroom/room/slides.js draws them."""

from typing import NotRequired, TypedDict

from pnc.views.runs import RunView

MOST_ROWS = 8  # that the back of a hall can read


class TallyRow(TypedDict):
    label: str
    length: float  # of its bar, from 0 to 1
    figure: str
    marks: list[tuple[str, str]]  # the title and colour of each strategy that belongs here
    isMuted: NotRequired[bool]  # it is there to compare with


class Finding(TypedDict):
    title: str
    says: str
    rows: NotRequired[list[TallyRow]]
    run: NotRequired[RunView]  # to be replayed on the stage, in place of rows
