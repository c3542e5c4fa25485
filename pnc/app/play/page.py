"""The Play page: the toolbar, and the open network's stage."""

from functools import partial

from markupsafe import Markup

from pnc.app.play.actions import AskedWhy, add_to_talk, choose_strategy, choose_versus
from pnc.app.shared import parts, searching, selling
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu, switches
from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.opening import give_back_button, picker
from pnc.app.shared.playing import RULES, played, prices_field, strategy_choice, versus_choices
from pnc.app.shared.results import Results
from pnc.networks import EXAMPLES
from pnc.scenario import OWN, SELLER, Scenario
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.views.graph import pack
from pnc.views.runs import run_data
from pnc.views.styles import result_title, title
from pnc.views.why import small_map

FIRST_CHOICES = (*LEADING, SELLER)
HOOK = el(
    "p",
    el("b", "For sale: a designer coat,"),
    " worth more to people whose friends don’t have one. ",
    el("b", "Press Next:"),
    " Greedy always asks the top price.",
    class_="pnc-hook",
)


def draw(context: Context) -> Markup:
    results = context.results
    reviewing = selling.wants_review(results, context.scenario, context.work.revealed)
    shows_optimum = reviewing or "optimal" in played(context.scenario)
    searching.follow_network(context, shows_optimum)
    scenario = context.scenario
    obstacles = (
        message(f"{title(name)} does not apply, so this is greedy. {obstacle}")
        for name in played(scenario)
        if (obstacle := results.obstacle(scenario.market, name))
    )
    return join(
        not context.request.is_embedded and _toolbar(context),
        column(*obstacles),
        shows_optimum and searching.panel(context, scenario, results.play(scenario, "optimal")),
        context.place(_stage(context)),
    )


def _toolbar(context: Context) -> Markup:
    scenario = context.scenario
    firsts = (
        Choice(title(name), "", choose_strategy(name), name == scenario.strategy)
        for name in FIRST_CHOICES
    )
    return column(
        row(
            picker(context),
            switches("Strategy", firsts),
            _menus(context),
            button("Add to talk", add_to_talk(), look="quiet"),
            name="play-bar",
        ),
        row(
            OWN in played(scenario) and prices_field(context),
            give_back_button(context),
            _caption(scenario),
            name="play-caption",
        ),
        name="toolbar",
    )


def _menus(context: Context) -> Markup:
    scenario = context.scenario
    obstacle = partial(context.results.obstacle, scenario.market)
    names = [name for name in (OWN, *STRATEGIES) if name not in FIRST_CHOICES]
    more = (
        strategy_choice(name, obstacle(name), choose_strategy(name), name == scenario.strategy)
        for name in names
    )
    seconds = versus_choices(scenario, obstacle, choose_versus)
    return join(
        menu("More", "More strategies", more, "chosen" if scenario.strategy in names else "plain"),
        menu(
            "Side by side", "Side by side with", seconds, "chosen" if scenario.versus else "plain"
        ),
    )


def _caption(scenario: Scenario) -> Markup:
    strategy, example = scenario.strategy, example_named(scenario)
    if example == DEFAULT_EXAMPLE and played(scenario) == ["greedy"]:
        return HOOK
    says = RULES[strategy]
    if strategy in STRATEGIES:
        blurb = EXAMPLES[example].blurb if example else ""
        says = f"{blurb} {title(strategy)}: {says[0].lower()}{says[1:]}".strip()
    return say(says, "note")


def _stage(context: Context) -> Part:
    scenario, work, results = context.scenario, context.work, context.results
    asked = context.state(AskedWhy).market == scenario.market.fingerprint
    extras = {"askedWhy": asked, "title": scenario.title, "isWork": True}
    stage = parts.stage(context, "play", scenario, [], work.view_version, **extras)
    for name, strategy in zip(("run", "versus"), played(scenario), strict=False):
        if strategy != SELLER:
            stage.packed[name] = _explained(results, results.play(scenario, strategy), asked)
    if scenario.strategy == SELLER:
        return selling.with_game(context, stage, scenario, work.revealed)
    return stage


def _explained(results: Results, solution: Solution, asked: bool) -> str:
    run, strategy, called = solution.run, solution.strategy, result_title(solution)
    return results.cache.get(
        run.market,
        ("explained", strategy, called, run.prices, asked),
        lambda: pack(run_data(run, strategy, called, small_map(run.market, asked))),
    )
