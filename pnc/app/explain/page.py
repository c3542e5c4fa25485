"""The Explain page: the toolbar, and the answers that assets/explain draws.

Answers are cached as they were found. Each is shown together with the best that is known now.
"""

from dataclasses import replace
from typing import get_args

from markupsafe import Markup

from pnc.analysis import Best
from pnc.app.explain import answering, selection
from pnc.app.explain.actions import explain_again, leave_explain, stop_explaining
from pnc.app.explain.questions import (
    Answer,
    Counts,
    Curve,
    Influence,
    Levels,
    Question,
    present_amount,
)
from pnc.app.shared import searching
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button
from pnc.app.shared.html import join, message, progress, row, say
from pnc.app.shared.messages import PageName, Part
from pnc.app.shared.opening import give_back_button, picker
from pnc.app.shared.parts import packed_graph
from pnc.app.shared.playing import compared
from pnc.model.amounts import format_amount
from pnc.scenario import Scenario
from pnc.views.comparison import Solutions
from pnc.views.explain.counts import counts_view
from pnc.views.explain.curve import CurveView, curve_view
from pnc.views.explain.levels import trail
from pnc.views.explain.page import ExplainContent
from pnc.views.explain.value import value_view
from pnc.views.graph import pack
from pnc.views.narration import counted


def draw(context: Context) -> Markup:
    selection.follow_network(context)
    topic, subject = selection.topic(context), selection.subject(context)
    context.set_params(part=topic)
    if not subject:
        selection.choose(context, ())
    about = selection.untried(context) if subject and topic == "what-if" else context.scenario
    answers = answering.answer(context, about.market, _questions(context))
    # Only now, so that a search which has given way to a question is taken in.
    searching.follow_network(context, shows_optimum=False)
    if not about.market.names:
        nobody = "There is nobody to sell to yet. Add some people on the Build page."
        return join(_toolbar(context), message(nobody))
    return join(_toolbar(context), context.place(_part(context, about, answers)))


def _questions(context: Context) -> dict[str, Question]:
    """Those in view, by their names in `ExplainView`."""
    market, topic = context.scenario.market, selection.topic(context)
    if topic == "what-if" and market.names:
        subject = selection.subject(context)
        return {"curve": Curve(subject)} if subject else {"influence": Influence()}
    if topic == "prices" and market.top_value:
        return {"counts": Counts()}
    if topic == "why" and market.top_value:
        after = selection.level(context)
        return {"levels": Levels(), "deeper": Levels(after)} if after else {"levels": Levels()}
    return {}


def _toolbar(context: Context) -> Markup:
    back = give_back_button(context, always=selection.topic(context) == "what-if")
    return row(picker(context), back, _work(context), name="explain-bar")


def _work(context: Context) -> Markup | None:
    """A question's progress, with Stop, or the offer to do more."""
    unfinished = context.state(answering.Unfinished)
    if job := answering.running_job(context):
        searching.poll_for_job(context, ahead := context.services.jobs.ahead(job))
        context.reply.on_leaving = dict.fromkeys(get_args(PageName), leave_explain())
        if ahead:
            others = counted(ahead, "other question", "other questions")
            doing = say(f"Waiting for {others}.", "note")
        else:
            doing = progress(job.progress.report.done if job.progress.report else 0, "Working…")
        return row(button("Stop", stop_explaining()), doing, name="working")
    if unfinished.statuses:
        why = say(unfinished.error or "Stopped before the end.", "note")
        return join(button("Start again", explain_again()), why)
    if selection.topic(context) == "value":
        return searching.panel(context, context.scenario, compared(context)["optimal"])
    return None


def _part(context: Context, about: Scenario, answers: dict[str, Answer]) -> Part:
    topic, subject = selection.topic(context), selection.subject(context)
    market, packed = context.scenario.market, {name: each.content for name, each in answers.items()}
    if "curve" in answers:
        packed["curve"] = pack(_curve(context, about, answers["curve"]))
    solutions = compared(context)
    best, is_busy = _best(solutions), bool(answering.running_job(context))
    if "counts" in answers:
        packed["counts"] = pack(counts_view(answers["counts"].content, best))
    if topic in ("why", "prices") and answers and not (is_busy or best.proved):
        context.network.note(found=best.prices)  # they took a search, so they are worth keeping
    content: ExplainContent = {
        "network": market.fingerprint,
        "topic": topic,
        "busy": is_busy,
        "ceiling": format_amount(best.upper_bound),
        "proved": best.proved,
        "trails": [],
        "subject": list(subject),
        "present": format_amount(present_amount(market, subject)) if subject else "",
    }
    if topic == "why":
        marked = context.results.compare(context.scenario, ("optimal", "greedy"))
        content["trails"] = list(map(trail, marked.values()))
    if topic == "value" and market.top_value:
        content["value"] = value_view(solutions)
    packed["graph"] = packed_graph(context.results, context.scenario)
    return Part("explain", "explain", dict(content), packed)


def _curve(context: Context, untried: Scenario, answer: Answer) -> CurveView:
    """The points of the open network, and of the one that it was tried from, show their best."""
    subject, results = selection.subject(context), context.results
    scenarios = {present_amount(each.market, subject): each for each in (untried, context.scenario)}
    points, widest = list(answer.content[0]), answer.content[1]
    for place, point in enumerate(points):
        if scenario := scenarios.get(point.amount):
            found = point.revenues
            results.learn(scenario.market, Best(found.prices, found.optimal, found.upper_bound))
            best = _best(results.compare(scenario, ("optimal",)))
            found = replace(found, optimal=best.revenue, upper_bound=best.upper_bound)
            points[place] = replace(point, revenues=found)
    return curve_view(subject, points, widest)


def _best(solutions: Solutions) -> Best:
    optimal = solutions["optimal"]
    return Best(optimal.prices, optimal.revenue, optimal.upper_bound)
