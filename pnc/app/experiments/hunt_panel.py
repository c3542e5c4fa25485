"""The hunt for the network on which a strategy does worst."""

import math

from markupsafe import Markup

from pnc.app.experiments import records
from pnc.app.experiments.actions import open_bad_case, start_hunt
from pnc.app.experiments.controls import box, menu, status
from pnc.app.experiments.designs import hunt_is_exhaustive
from pnc.app.experiments.hunts import HUNTS, BadCase, Hunt
from pnc.app.experiments.settings import Settings
from pnc.app.shared import parts
from pnc.app.shared.controls import button, refusal
from pnc.app.shared.html import column, folded, row, say, table
from pnc.app.shared.numbers import SEED_HINT
from pnc.experiments import KINDS
from pnc.experiments.sketch import ATLAS_CONSUMERS
from pnc.strategies import STRATEGIES
from pnc.views.styles import caveat, title
from pnc.words import figure

QUESTION = "On which network does a strategy do worst?"
ABOUT = (
    f"The hunt tries every network of up to {ATLAS_CONSUMERS} people whose links all weigh 1. "
    "If you allow more people, weights or values, it then makes small changes to the worst "
    "networks to find worse ones. Last, it removes whatever the worst one does not need."
)


def hunt_panel(settings: Settings, hunt: Hunt) -> Markup:
    is_new = not (hunt.worst or hunt.attempt.design)
    found, standing = ("", "") if is_new else _verdict(hunt)
    case = hunt.worst if hunt.worst and hunt.worst.ratio > 1 else None
    return column(
        column(say(QUESTION, "lead"), say(ABOUT)) if is_new else None,
        _design(settings, case is not None),
        status(hunt),
        row(
            column(say(found, "lead"), say(standing, "note"), name="finding"),
            button("Open in Play", open_bad_case(hunt.name, "play"), "play") if case else None,
            button("Open in Build", open_bad_case(hunt.name, "build"), "edit") if case else None,
        ),
        _stage(hunt, case) if case else None,
        _all_hunts(hunt),
    )


def _design(settings: Settings, has_case: bool) -> Markup:
    searches = not hunt_is_exhaustive(settings)
    fields = row(
        menu(settings, "Strategy", "hunt-strategy", title),
        menu(settings, "Networks", "hunt-kind", lambda name: KINDS[name].title),
        box(settings, "Most people", "hunt-consumers"),
        button("Start the hunt", start_hunt(), "play", "primary"),
    )
    effort = row(
        box(settings, "Seconds", "hunt-seconds", "How long to look for a worse network."),
        box(settings, "Seed", "hunt-seed", SEED_HINT),
        name="effort",
    )
    # With a bad case, the guarantee says it.
    said = "" if has_case else caveat(settings["hunt-strategy"])
    more = searches and folded("More settings", effort)
    return column(
        fields, say(said, "note") if said else None, more, refusal(start_hunt), name="design"
    )


def _verdict(hunt: Hunt) -> tuple[str, str]:
    """What was found and how far that goes; both empty while there is nothing to say."""
    case, name = hunt.worst, title(hunt.strategy)
    if case is None:
        nowhere = f"{name} applies to none of the networks that were tried."
        return nowhere if hunt.attempt.is_done else "", ""
    if case.ratio == 1 and case.best.proved_optimal:
        every = _every_network(hunt)
        more = every and f"{every}. Allow more people, weights or values."
        return f"No bad case: {name} earned the optimum wherever it was tried.", more
    possible = f"{'' if case.best.proved_optimal else 'at least '}{figure(case.best.revenue)}"
    found = f"{name} earns {figure(case.tested.revenue)} where {possible} is possible"
    return f"{found}: ratio {case.ratio_text()}.", _standing(hunt, case)


def _standing(hunt: Hunt, case: BadCase) -> str:
    told = ["Kept from an earlier hunt."] if hunt.is_earlier else []
    if case.ratio == math.inf:
        told.append("Nothing is worse than earning nothing.")
    elif every := _every_network(hunt):
        told.append(f"{every}; none is worse.")
    elif hunt.is_earlier:
        told.append("A worse one may exist.")
    else:
        told.append(f"The worst of {hunt.attempt.tried:,} networks tried; a worse one may exist.")
    guarantee = STRATEGIES[hunt.strategy].promise(case.scenario.market)
    if guarantee and not guarantee.asymptotic:
        told.append(f"{guarantee.source} rules out a ratio above {guarantee.formula}.")
    return " ".join(told)


def _every_network(hunt: Hunt) -> str:
    every = f"Every such network of up to {hunt.design.consumers} people was tried"
    return every if hunt.attempt.is_complete else ""


def _stage(hunt: Hunt, case: BadCase) -> Markup:
    version = f"{hunt.strategy} {case.scenario.market.fingerprint}"
    part = parts.stage(hunt.context, "find", case.scenario, [case.tested, case.best], version)
    return column(hunt.context.place(part), name="worst")


def _all_hunts(chosen: Hunt) -> Markup | None:
    stored = chosen.context.storage.list(records.PREFIX, records.HuntRecord)
    hunts = [Hunt(chosen.context, name) for name in HUNTS if name in stored]
    if not any(each.worst and each.name != chosen.name for each in hunts):
        return None
    rows = [
        (title(each.strategy), KINDS[each.kind].title, each.worst.ratio_text())
        for each in hunts
        if each.worst
    ]
    return table(("Your hunts", "Networks", "Worst ratio"), rows)
