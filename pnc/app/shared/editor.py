"""The editor, which Build and the drawing challenges share."""

from dataclasses import replace

from markupsafe import Markup

from pnc import editing
from pnc.app.shared.context import Context
from pnc.app.shared.examples import example_named
from pnc.app.shared.messages import Part
from pnc.app.shared.parts import packed_graph
from pnc.editing import EditorMessage, SetText, StartBlank, with_difference, with_market
from pnc.formats.lines import parse_lines, read_lines
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.strategies import LEADING
from pnc.views import comparison
from pnc.views.editor import GROUPED, editor_lines
from pnc.views.graph import pack
from pnc.views.styles import colour, title

OPTIMUM_AFTER_SECONDS = 0.3  # so that quick edits are not each searched


def edited(context: Context, scenario: Scenario, edit: EditorMessage) -> tuple[Scenario, bool]:
    """The scenario after the editor's message, and whether that is another network altogether."""
    current = scenario.market
    match edit:
        case StartBlank() if current.names:
            return Scenario(Market.from_links([])).placed(), True
        case StartBlank():
            return scenario, False
        case SetText(text, base):
            return _retyped(context, scenario, text, base)
        case editing.MergeConsumers():
            scenario, context.reply.note = editing.merged(scenario, edit)
            return scenario, False
        case _:
            return editing.apply(scenario, edit), False


def _retyped(
    context: Context, scenario: Scenario, text: str, base: str | None
) -> tuple[Scenario, bool]:
    current, reading = scenario.market, read_lines(text)
    market, lines = reading.market, editor_lines(current)
    context.reply.note = " ".join(reading.notices)
    if base is not None and base != lines:
        market = with_difference(current, parse_lines(base), market)
    if lines is not None and editor_lines(market) == lines:
        return scenario, False
    is_survey = scenario.is_survey or reading.is_survey
    if current.names and set(market.names).isdisjoint(current.names):
        named = scenario.title
        if example_named(scenario):  # whose title fits only the same network under other names
            is_alike = (market.consumers, market.links) == (current.consumers, current.links)
            named = f"{named} (edited)" if is_alike else ""
        retyped = Scenario(market, named, is_survey=is_survey, story=scenario.story)
        return context.results.placed(retyped), True
    return replace(with_market(scenario, market), is_survey=is_survey), False


def editor(
    context: Context, key: str, scenario: Scenario, scored: bool = True, **names: str
) -> Markup:
    """`names` gives `EditorView` its subject, history, lineage, identity and any verdict."""
    market, results = scenario.market, context.results
    content = {
        **names,
        "scores": _scores(context, scenario) if scored else [],
        "locked": GROUPED if market.is_grouped else "",
    }
    lines = results.cache.get(market, "lines", lambda: pack(editor_lines(market)))
    packed = {"graph": packed_graph(results, scenario), "lines": lines}
    return context.place(Part("editor", key, content, packed))


def _scores(context: Context, scenario: Scenario) -> list[comparison.Score]:
    """An edit never waits for the optimum. Its place is kept, and a poll fills it."""
    results = context.results
    if context.request.is_poll or results.has_optimum(scenario.market):
        return comparison.scores(results.compare(scenario, LEADING, own=False))
    context.reply.poll = OPTIMUM_AFTER_SECONDS
    quick = [name for name in LEADING if name != "optimal"]
    scores = comparison.scores(results.compare(scenario, quick, own=False))
    awaited = comparison.Score(
        title=title("optimal"), colour=colour("optimal"), revenue="…", share="", length=0
    )
    scores.insert(LEADING.index("optimal"), awaited)
    return scores
