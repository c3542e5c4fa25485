"""The table of pages, and the one function that answers a request."""

import logging
from dataclasses import replace
from functools import cache, reduce
from operator import or_
from typing import Any

import msgspec
from markupsafe import Markup

from pnc.app import build, classroom, compare, course, experiments, explain, play, teach
from pnc.app.shared import address, examples, opening, searching, sharing, talks
from pnc.app.shared.context import Action, Context, Page
from pnc.app.shared.controls import download
from pnc.app.shared.html import column, join, message, row
from pnc.app.shared.messages import PageName, Reply, Request
from pnc.app.shared.storage import NotSent
from pnc.model.errors import PncError
from pnc.server.services import Services


def _draw_teach(context: Context) -> Markup:
    """The talk and the contest share a page, unless one of them is on the projector."""
    room = classroom.follow_room(context)
    if room and classroom.is_projecting(context):
        return classroom.projector_page(context, room)
    talk = teach.PAGE.draw(context)
    contest = not teach.is_presenting(context) and classroom.contest_section(context, room)
    return join(contest, talk, None) if room else join(None, talk, contest)


# In the order of the navigation. Each has a script of the same name in pages/, but Play has app.py.
PAGES: dict[PageName, Page] = {
    "play": play.PAGE,
    "build": build.PAGE,
    # build
    "compare": compare.PAGE,
    # compare
    "explain": explain.PAGE,
    # explain
    "lessons": course.PAGE,
    # lessons
    "experiments": experiments.PAGE,
    # experiments
    "teach": replace(
        teach.PAGE, draw=_draw_teach, actions=(*teach.PAGE.actions, *classroom.ACTIONS)
    ),
}
_ON_EVERY_PAGE = (
    *opening.ACTIONS,
    *sharing.ACTIONS,
    *searching.ACTIONS,
    talks.DownloadStoredTalk,
    teach.FinishScene,
)
FAILED = "Something went wrong on this page. Your network is as it was."


def answer(services: Services, content: Any) -> dict[str, Any]:
    """The reply to a request, both as plain data, or the name of a record that must come too."""
    if content.get("page") == "join":
        asked = msgspec.convert(content, classroom.PhoneRequest)
        return {"view": msgspec.to_builtins(classroom.answer_phone(asked, services))}
    request = msgspec.convert(content, Request)
    try:
        reply: dict[str, Any] = msgspec.to_builtins(reply_to(request, services), str_keys=True)
    except NotSent as missing:
        return {"needs": str(missing)}
    return reply


def reply_to(request: Request, services: Services) -> Reply:
    context = _begin(request, services)
    if request.action is not None:
        action: Action = msgspec.convert(request.action, actions_of(request.page))
        try:
            action.apply(context)
        except PncError as error:
            context = _begin(request, services)
            context.reply.refusal = str(error)
    reply = context.reply
    if reply.go in (None, request.page):
        reply.view.html = str(_draw(context))
    if reply.address is not None:
        reply.address = address.network_address(context)
    reply.view.examples = examples.LISTED
    if not context.work.network.key:
        reply.view.example = examples.example_named(context.scenario)
    return reply


@cache
def actions_of(page: PageName) -> Any:
    """The union of the actions that the page takes."""
    return reduce(or_, (*_ON_EVERY_PAGE, *PAGES[page].actions))


def _begin(request: Request, services: Services) -> Context:
    context = Context(request, PAGES[request.page], services)
    address.open_network(context)
    return context


def _draw(context: Context) -> Markup:
    try:
        editing = teach.editing_bar(context)
        body = context.page.draw(context)
        return join(column(_too_large(context), editing, name="notices"), body)
    except PncError as error:
        problem = str(error)
    except NotSent:
        raise
    except Exception:
        logging.getLogger(__name__).exception("The %s page failed", context.request.page)
        problem = FAILED
    context.reply.view.parts.clear()
    return message(problem, "error")


def _too_large(context: Context) -> Markup | None:
    if not context.network.is_too_large_to_keep:
        return None
    says = f"“{context.network.title}” is too large for this browser to keep over a restart."
    return row(message(says), download("Download its file", sharing.DownloadScenario()))
