"""Teach: making a talk from scenes, presenting it, and taking it away."""

from pnc.app.shared.context import Page
from pnc.app.teach import downloads, lending, my_talks, presenting, scenes
from pnc.app.teach.lending import FinishScene, editing_bar
from pnc.app.teach.page import draw

__all__ = ["PAGE", "FinishScene", "draw", "editing_bar"]

PAGE = Page(
    draw,
    (*scenes.ACTIONS, *my_talks.ACTIONS, *presenting.ACTIONS, *lending.ACTIONS, *downloads.ACTIONS),
    in_view=presenting.scenario_in_view,
)
