"""Explain: why these prices, and what if the network were different."""

from pnc.app.explain import actions, page
from pnc.app.shared.context import Page

PAGE = Page(page.draw, actions.ACTIONS)
