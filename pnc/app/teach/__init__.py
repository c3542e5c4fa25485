"""Teach: making a talk from scenes, presenting it, and taking it away."""

from pnc.app.shared.context import Page
from pnc.app.teach import downloads, lending, my_talks, presenting, scenes
from pnc.app.teach.lending import FinishScene, editing_bar
from pnc.app.teach.page import draw
from pnc.app.teach.presenting import is_presenting

__all__ = ["PAGE", "FinishScene", "editing_bar", "is_presenting"]

PAGE = Page(
    draw,
    (*scenes.ACTIONS, *my_talks.ACTIONS, *presenting.ACTIONS, *lending.ACTIONS, *downloads.ACTIONS),
    in_view=presenting.scenario_in_view,
)
