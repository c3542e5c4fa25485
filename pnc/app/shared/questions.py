"""A question for students: the lecturer's dialog under Share, and what the link then opens."""

from dataclasses import replace

import msgspec

from pnc.app.shared import sharing
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.downloads import download_action
from pnc.app.shared.results import Results
from pnc.model.errors import PncError
from pnc.model.limits import CAPTION_CHARACTERS
from pnc.privacy import for_audience
from pnc.scenario import Scenario
from pnc.server.hosting import is_local
from pnc.server.services import Services
from pnc.views.caption import caption_html, caption_warnings
from pnc.views.graph import pack
from pnc.views.question import (
    DEFAULT_QUESTION,
    Exercise,
    as_question,
    exercise,
    question_html,
    question_link,
    question_view,
)


class QuestionOffer(msgspec.Struct):
    """What the lecturer's dialog shows."""

    text: str  # as she typed it
    is_survey: bool
    default: str = DEFAULT_QUESTION
    most_characters: int = CAPTION_CHARACTERS
    preview: str = ""  # safe HTML, with the names that students get
    warnings: list[str] = []
    has_file: bool = False
    link: str = ""
    qr: str = ""
    local: bool = False  # the link works only on the server's own computer
    problem: str = ""  # why there is no link, and perhaps no file


class SceneQuestions(msgspec.Struct):
    """A lesson's scene is not the visitor's to change, so the tab keeps its question."""

    by_market: dict[str, str] = {}


class QuestionRequest(msgspec.Struct):
    code: str


@action("offer question")
def offer_question(
    context: Context,
    text: str | None = None,  # to keep first
    real_names: bool = False,
) -> None:
    if text is not None:
        _keep(context, text)
    own = _in_view(context)
    offer = context.reply.view.answer = QuestionOffer(own.question, own.is_survey)
    try:  # a refusal would discard her text
        asked = _for_students(context, own, real_names)
        offer.preview = caption_html(asked.question)
        offer.warnings = list(caption_warnings(asked.question))
        offer.has_file = bool(_exercise(context.results, asked))
        base = context.services.hosting.base(context.request.base)
        offer.link, offer.local = question_link(asked, base), is_local(base)
        offer.qr = "" if offer.local else sharing.qr_code(offer.link)
    except PncError as error:
        offer.problem = str(error)


@download_action("download question")
def download_question(context: Context, real_names: bool = False) -> tuple[str, bytes]:
    asked = _for_students(context, _in_view(context), real_names)
    return "question.html", question_html(asked, _exercise(context.results, asked))


def answer_student(request: QuestionRequest, services: Services) -> str:
    """The student's page, in JSON. It reads and writes nothing that the browser keeps."""
    results = Results(services)
    scenario = results.decode(request.code)
    task = _exercise(results, scenario)  # first, as it refuses what is too large to lay out
    return pack(question_view(results.placed(scenario), task))


def _keep(context: Context, text: str) -> None:
    if len(text) > CAPTION_CHARACTERS:
        raise PncError(f"A question can have at most {CAPTION_CHARACTERS:,} characters.")
    if (scene := context.page.in_view(context)) is None:
        context.network.note(question=text)
    elif context.page.keep_question:
        context.page.keep_question(context, text)
    else:
        context.state(SceneQuestions).by_market[scene.market.fingerprint] = text


def _in_view(context: Context) -> Scenario:
    scenario = sharing.in_view(context)
    kept = context.state(SceneQuestions).by_market
    return replace(scenario, question=kept.get(scenario.market.fingerprint, scenario.question))


def _for_students(context: Context, scenario: Scenario, real_names: bool) -> Scenario:
    return as_question(
        context.results.if_large(scenario.market)(for_audience, scenario, real_names)
    )


def _exercise(results: Results, scenario: Scenario) -> Exercise:
    market, story = scenario.market, scenario.story
    return results.cache.get(market, ("exercise", story), lambda: exercise(market, story))
