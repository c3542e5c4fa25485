"""Play: watching a network being priced, or being its seller."""

from pnc.app.play import actions, exporting, page
from pnc.app.shared.context import Page

PAGE = Page(page.draw, (*actions.ACTIONS, *exporting.ACTIONS))
