"""Compare: the strategies' revenues side by side."""

from pnc.app.compare import actions, page
from pnc.app.shared.context import Page

PAGE = Page(page.draw, actions.ACTIONS)
