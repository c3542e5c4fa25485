"""The Explain page: the toolbar, and the answers that assets/explain draws.

Answers are cached as they were found. Each is shown together with the best that is known now.
"""

from typing import get_args

from markupsafe import Markup

from pnc.analysis import Best, Point, Revenues
from pnc.app.explain import answering, assumptions, selection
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
from pnc.app.shared.controls import button, page_link
from pnc.app.shared.html import el, join, message, progress, row, say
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
from pnc.words import counted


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
        nobody = f"There is nobody to sell to yet. Add some {about.story.buyers} on the Build page."
        return join(_toolbar(context), message(nobody))
    return join(_toolbar(context), context.place(_part(context, about, answers)))


def _questions(context: Context) -> dict[str, Question]:
    """Those in view, by their names in `ExplainView`."""
    market, topic = context.scenario.market, selection.topic(context)
    story = context.scenario.story
    if topic == "what-if" and market.names:
        subject = selection.subject(context)
        return {"curve": Curve(subject)} if subject else {"influence": Influence(story)}
    if topic == "prices" and market.top_value:
        return {"counts": Counts()}
    if topic in assumptions.TOPICS and market.top_value:
        return {"assumption": assumptions.asked(context, topic)[0]}
    if topic == "why" and market.top_value:
        after = selection.level(context)
        deeper: dict[str, Question] = {"deeper": Levels(story, after)} if after else {}
        return {"levels": Levels(story)} | deeper
    return {}


def _toolbar(context: Context) -> Markup:
    back = give_back_button(context, always=selection.topic(context) == "what-if")
    where = page_link("‹ Compare", "compare"), el("h1", "Explain")
    return row(*where, picker(context), back, _work(context), name="explain-bar")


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
        packed["counts"] = pack(
            counts_view(answers["counts"].content, best, context.scenario.story)
        )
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
        content["value"] = value_view(solutions, context.scenario.story)
    if topic in assumptions.TOPICS and market.top_value:
        content["settings"] = assumptions.asked(context, topic)[1]
    packed["graph"] = packed_graph(context.results, context.scenario)
    return Part("explain", "explain", dict(content), packed)


def _curve(context: Context, untried: Scenario, answer: Answer) -> CurveView:
    """The open network, and the one that it was tried from, each have a point with their best."""
    subject, results = selection.subject(context), context.results
    was, now = (present_amount(each.market, subject) for each in (untried, context.scenario))
    points = {point.amount: point for point in answer.content[0]}
    for amount, scenario in {was: untried, now: context.scenario}.items():
        if amount in points:
            found = points[amount].revenues
            results.learn(scenario.market, Best(found.prices, found.optimal, found.upper_bound))
        solutions = results.compare(scenario, ("optimal", "greedy", "single"))
        best = _best(solutions)
        revenues = Revenues(
            greedy=solutions["greedy"].revenue,
            single=solutions["single"].revenue,
            optimal=best.revenue,
            upper_bound=best.upper_bound,
            prices=best.prices,
        )
        points[amount] = Point(amount, revenues)
    rising = [points[amount] for amount in sorted(points)]
    return curve_view(subject, rising, max(answer.content[1], now), (was, now), untried.story)


def _best(solutions: Solutions) -> Best:
    optimal = solutions["optimal"]
    return Best(optimal.prices, optimal.revenue, optimal.upper_bound)
