"""Lessons: the course, its challenges and the 3SAT lab."""

from pnc.app.course import attempts, challenge_page, in_view, lab, page, place
from pnc.app.shared.context import Page

PAGE = Page(
    page.draw,
    (place.GoTo, challenge_page.ShowHint, *attempts.ACTIONS, *lab.ACTIONS, *in_view.ACTIONS),
    in_view=in_view.scenario,
    own_link=in_view.link,
)
