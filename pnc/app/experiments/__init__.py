"""Experiments: ready-made studies, the visitor's own sweep, and the hunt for worst cases."""

from pnc.app.experiments import actions, page
from pnc.app.shared.context import Page

PAGE = Page(page.draw, actions.ACTIONS)
