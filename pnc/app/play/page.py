"""The Play page: the toolbar, and the open network's stage."""

from functools import partial

from markupsafe import Markup

from pnc.app.play import leading, proving
from pnc.app.play.actions import AskedWhy, add_to_talk, choose_strategy, choose_versus
from pnc.app.shared import parts, searching, selling
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, menu, switches
from pnc.app.shared.examples import DEFAULT_EXAMPLE, example_named
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.app.shared.messages import Part
from pnc.app.shared.opening import give_back_button, picker
from pnc.app.shared.playing import prices_field, strategy_choice, versus_choices
from pnc.app.shared.results import Results
from pnc.networks import EXAMPLES
from pnc.playing import played
from pnc.proofs import refusal
from pnc.scenario import OWN, SELLER
from pnc.story import Story
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Solution
from pnc.views.graph import pack
from pnc.views.runs import run_data
from pnc.views.styles import result_title, title
from pnc.views.why import small_map

FIRST_CHOICES = (*LEADING, SELLER)


def draw(context: Context) -> Markup:
    leading.follow_address(context)
    results, refused = context.results, refusal(context.scenario)
    if (proof := context.scenario.proof) and not refused:
        return _draw_proof(context, proof)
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
        _heading(context),
        not context.request.is_embedded and _toolbar(context),
        column(refused and _refused(context, refused), *obstacles),
        shows_optimum and searching.panel(context, scenario, results.play(scenario, "optimal")),
        context.place(_stage(context)),
    )


def _draw_proof(context: Context, proof: str) -> Markup:
    searching.follow_network(context, False)
    is_own_page, heading = not context.request.is_embedded, proving.heading(proof)
    toolbar = (picker(context), heading, proving.back_button()) if is_own_page else (heading,)
    more = _more(context) if is_own_page else []
    stage = proving.stage(context, title=context.scenario.title, isWork=True, menu=more)
    return join(_heading(context), row(*toolbar, name="toolbar"), None, None, context.place(stage))


def _heading(context: Context) -> Markup:
    return el("h1", f"Play: {context.network.title}", class_="pnc-unseen")


def _refused(context: Context, reason: str) -> Markup:
    """The proof stays chosen, so it comes back if the network is changed to suit it."""
    leave = button("Close the proof", proving.choose_proof(None))
    return row(message(reason), not context.request.is_embedded and leave)


def _toolbar(context: Context) -> Markup:
    scenario = context.scenario
    firsts = (
        Choice(title(name), "", choose_strategy(name), name == scenario.strategy)
        for name in dict.fromkeys((*FIRST_CHOICES, scenario.strategy))
    )
    return row(
        picker(context),
        switches("Strategy", firsts),
        menu(title(scenario.strategy), "Strategy", _strategies(context)),  # on a phone, instead
        OWN in played(scenario) and prices_field(context),
        give_back_button(context) or _aside(context),
        name="toolbar",
    )


def _aside(context: Context) -> Markup | None:
    """An example's description; or on the opening screen, a way to skip it."""
    scenario = context.scenario
    example = example_named(scenario)
    if example != DEFAULT_EXAMPLE:
        return say(EXAMPLES[example].blurb, "note") if example else None
    if played(scenario) != ["greedy"] or context.work.network.key:
        return None
    return context.place(Part("welcome", "welcome", {"title": scenario.title}))


def _strategies(context: Context) -> list[Choice]:
    scenario = context.scenario
    return [
        strategy_choice(
            name,
            context.results.obstacle(scenario.market, name),
            choose_strategy(name),
            name == scenario.strategy,
        )
        for name in dict.fromkeys((*FIRST_CHOICES, OWN, *STRATEGIES))
    ]


def _more(context: Context) -> list[Choice]:
    """Play's lines of the stage's menu."""
    obstacle = partial(context.results.obstacle, context.scenario.market)
    seconds = list(versus_choices(context.scenario, obstacle, choose_versus))
    return [
        Choice("Side by side", "Watch two strategies at once.", None, choices=seconds),
        Choice(
            "More strategies",
            "Play another way of choosing prices, or a list of your own.",
            None,
            choices=_strategies(context),
        ),
        proving.menu_line(context),
        Choice("Explain", "See why the best prices are best.", leading.go_to_page("explain")),
        Choice("Add to talk", "Keep this as a scene, to present from Teach.", add_to_talk()),
    ]


def _stage(context: Context) -> Part:
    scenario, work, results = context.scenario, context.work, context.results
    asked = context.state(AskedWhy).market == scenario.market.fingerprint
    extras = {"askedWhy": asked, "title": scenario.title, "isWork": True, "menu": []}
    if not context.request.is_embedded:
        extras |= {"menu": _more(context)} | leading.extras(context)
    stage = parts.stage(context, "play", scenario, [], work.view_version, **extras)
    for name, strategy in zip(("run", "versus"), played(scenario), strict=False):
        if strategy != SELLER:
            stage.packed[name] = _explained(
                results, results.play(scenario, strategy), scenario.story, asked
            )
    if scenario.strategy == SELLER:
        selling.with_game(context, stage, scenario, work.revealed)
        if work.discarded:
            stage.content["seller"]["discarded"] = work.discarded
    return stage


def _explained(results: Results, solution: Solution, story: Story, asked: bool) -> str:
    run, strategy, called = solution.run, solution.strategy, result_title(solution)
    return results.cache.get(
        run.market,
        ("explained", strategy, called, run.prices, story, asked),
        lambda: pack(run_data(run, strategy, called, story, small_map(run.market, asked))),
    )
