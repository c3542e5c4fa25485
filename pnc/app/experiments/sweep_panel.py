"""A sweep of the visitor's own design."""

from markupsafe import Markup

from pnc.app.experiments.actions import change_setting, include_strategy, run_sweep
from pnc.app.experiments.controls import box, menu, status
from pnc.app.experiments.settings import TESTED, Settings, fixed_name, values_name, varied_name
from pnc.app.experiments.sweep_results import results
from pnc.app.experiments.sweeps import Sweep, parameter_label
from pnc.app.shared.controls import button, checkbox, refusal, select
from pnc.app.shared.html import column, el, folded, join, row, say
from pnc.app.shared.numbers import SEED_HINT
from pnc.experiments.reporting import SweepDesign
from pnc.model.amounts import brief_amount
from pnc.networks import FAMILIES
from pnc.views.styles import caveat, title
from pnc.views.sweep_points import promised_line, symbol

TRIALS_HINT = "How many random networks to draw for each value."
SECONDS_HINT = "How long to search for each network's best prices."
ABOUT = "Choose a kind of network and a setting to vary. Each strategy is tried on every network."


def sweep_panel(settings: Settings, sweep: Sweep | None) -> Markup:
    shown = (status(sweep), _results(settings, sweep)) if sweep else ()
    intro = column(say("Test the strategies on networks you choose", "lead"), say(ABOUT))
    return column(None if sweep else intro, _design(settings), *shown)


def _design(settings: Settings) -> Markup:
    family, varied = settings.family, settings.varied
    labels = {each.name: parameter_label(each) for each in family.parameters}
    strategies = (
        checkbox(title(each), each in settings.strategies, include_strategy(each))
        for each in TESTED
    )
    return column(
        row(
            menu(settings, "Kind of network", "sweep-family", lambda name: FAMILIES[name].title),
            menu(settings, "What to vary", varied_name(family), labels.__getitem__),
            box(settings, f"Values of {symbol(varied.name)}", values_name(family, varied)),
            *(
                box(settings, labels[each.name], fixed_name(family, each))
                for each in settings.fixed
            ),
        ),
        row(button("Run my study", run_sweep(), "play", "primary"), say(family.about, "note")),
        folded(
            "Strategies and more settings",
            el("fieldset", el("legend", "Strategies"), row(*strategies)),
            say(said, "note") if (said := caveat(*settings.strategies)) else None,
            row(
                family.is_random and box(settings, "Trials", "sweep-trials", TRIALS_HINT),
                family.is_random and box(settings, "Seed", "sweep-seed", SEED_HINT),
                box(settings, "Seconds each", "sweep-seconds", SECONDS_HINT),
                name="effort",
            ),
        ),
        refusal(run_sweep),
        name="design",
    )


def _heading(design: SweepDesign) -> str:
    family = FAMILIES[design.family]
    fixed = [
        f"{symbol(name)} = {brief_amount(value)}"
        for name, value in design.grid()[0].items()
        if name != design.varied
    ]
    return ", ".join([family.title, *fixed, *([f"seed {design.seed}"] if family.is_random else [])])


def _results(settings: Settings, sweep: Sweep) -> Markup:
    strategies, heading = sweep.axes.strategies, _heading(sweep.design)
    lines = {name: line for name in strategies if (line := promised_line(sweep.points, name))}
    strongest_first = sorted(lines, key=lambda name: max(lines[name].heights.values()))
    chosen = settings["sweep-guarantee"]
    if chosen not in lines:
        chosen = next(iter(strongest_first), "")
    # One at a time: 1 + ln n stands so high that it would flatten everything else.
    options = {name: f"Guarantee for {title(name)}" for name in strongest_first}
    choice = select(
        "Whose guarantee to draw", options, chosen, change_setting("sweep-guarantee"), False
    )
    return join(
        row(say(heading, "lead"), len(lines) > 1 and not sweep.is_running and choice),
        results(sweep, heading, lines.get(chosen)),
    )
