"""The table of pages, and the one function that answers a request."""

import logging
from typing import Any

import msgspec
from markupsafe import Markup

from pnc.app.build import page as build
from pnc.app.classroom import example, following, phone, projector, section
from pnc.app.classroom.room import lecturer
from pnc.app.compare import page as compare
from pnc.app.course import in_view
from pnc.app.course import page as course
from pnc.app.experiments import page as experiments
from pnc.app.explain import page as explain
from pnc.app.homework import page as homework
from pnc.app.homework import places as homework_places
from pnc.app.play import exporting as exporting  # only the browser names its actions
from pnc.app.play import page as play
from pnc.app.shared import address, examples, questions, sharing
from pnc.app.shared.actions import read_action
from pnc.app.shared.context import Context, Page
from pnc.app.shared.controls import download
from pnc.app.shared.html import column, join, message, row
from pnc.app.shared.messages import PageName, Reply, Request
from pnc.app.shared.storage import NotSent
from pnc.app.teach import lending, presenting, scene_question
from pnc.app.teach import page as teach
from pnc.model.errors import PncError
from pnc.server.admission import Summary
from pnc.server.services import Services


def _draw_teach(context: Context) -> Markup:
    """The talk and the room share a page, unless one is on the projector or homework is open."""
    # Before the room is followed, as each of its polls would mark the whole class again.
    if homework_places.is_shown(context) and not lecturer.is_projecting(context):
        return homework.draw(context)
    room = following.follow_room(context)
    if room and lecturer.is_projecting(context):
        return projector.projector_page(context, *room)
    if example.is_shown(context):
        return example.draw(context)
    if room:
        page = teach.draw(context, [homework.homework_offer])
        running = not presenting.is_presenting(context) and section.running_section(context, *room)
        return join(running, page)
    offers = [section.room_offer, homework.homework_offer]
    return join(None, teach.draw(context, offers, section.opening_row))


# In the order of the navigation. Each has a script of the same name in pages/, but Play has app.py.
PAGES: dict[PageName, Page] = {
    "play": Page(play.draw),
    "build": Page(build.draw),
    "compare": Page(compare.draw),
    "explain": Page(explain.draw, under="compare"),
    "lessons": Page(course.draw, in_view.scenario, in_view.link),
    "experiments": Page(experiments.draw, under="lessons"),
    "teach": Page(_draw_teach, presenting.shared_scenario, keep_question=scene_question.keep),
}
_ROOM_ACTIONS = ("open room", "show room")
FAILED = "Something went wrong on this page. Your network is as it was."


def lane_of(request: Summary) -> str | None:
    """The kinds of request that have a lane of their own.

    A room goes on in a full server, and its lecturer does not wait for its phones. Downloads
    take turns, since each is held in memory several times over.
    """
    action = str((request.action or {}).get("do"))
    if request.page == "join":
        return "phones"
    if request.page == "teach" and ("room" in request.params or action in _ROOM_ACTIONS):
        return "projectors"
    return "downloads" if action.startswith("download") else None


def answer(services: Services, content: Any) -> dict[str, Any]:
    """The reply to a request, both as plain data, or the name of a record that must come too."""
    if content.get("page") == "join":
        asked = msgspec.convert(content, phone.PhoneRequest)
        return {"view": msgspec.to_builtins(phone.answer_phone(asked, services))}
    if content.get("page") == "question":
        student = msgspec.convert(content, questions.QuestionRequest)
        return {"view": questions.answer_student(student, services)}
    request = msgspec.convert(content, Request)
    try:
        reply: dict[str, Any] = msgspec.to_builtins(reply_to(request, services), str_keys=True)
    except NotSent as missing:
        return {"needs": str(missing)}
    return reply


def reply_to(request: Request, services: Services) -> Reply:
    context = _begin(request, services)
    if request.action is not None:
        action = read_action(context, request.action)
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


def _begin(request: Request, services: Services) -> Context:
    context = Context(request, PAGES[request.page], services)
    address.open_network(context)
    return context


def _draw(context: Context) -> Markup:
    try:
        editing = lending.editing_bar(context)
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
    return row(message(says), download("Download its file", sharing.download_scenario()))
