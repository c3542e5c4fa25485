"""The Compare page: the verdict, each strategy's revenue, the charts and the paper's promises."""

from markupsafe import Markup

from pnc.app.compare.actions import (
    compare_all,
    download_comparison,
    download_run,
    download_workbook,
    watch,
)
from pnc.app.shared import searching
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, checkbox, download, page_link
from pnc.app.shared.html import column, el, folded, join, message, row, say, table
from pnc.app.shared.opening import give_back_button
from pnc.app.shared.parts import chart, packed_figure
from pnc.app.shared.playing import compared, prices_field
from pnc.model.amounts import brief_amount, format_amount
from pnc.strategies import LEADING, STRATEGIES
from pnc.strategies.strategy import Promise
from pnc.views import charts, comparison
from pnc.views.comparison import Solutions
from pnc.views.narration import counted
from pnc.views.styles import colour, result_title, title

# Why a strategy that can be played here has no promise.
UNPROMISED = {
    "forest": "Theorem 4.1 does not hold here: somebody has an intrinsic value and no link.",
    "erdos-renyi": "Theorem 4.3 does not hold here: the degrees vary too widely.",
    "barabasi-albert": "Theorem 4.4 does not hold here: the network has not grown by its rule.",
}


def draw(context: Context) -> Markup:
    market = context.scenario.market
    if not market.names:
        return message("There is nobody to sell to yet. Add some people on the Build page.")
    searching.follow_network(context, shows_optimum=True)
    solutions = compared(context)
    size = f"{counted(market.consumers)}, {counted(market.links, 'link', 'links')}"
    return column(
        say(comparison.verdict(solutions), "lead"),
        row(
            say(f"{context.network.title}: {size}.", "note"),
            page_link("Explain why", "explain"),
            give_back_button(context),
        ),
        searching.panel(context, context.scenario, solutions["optimal"], with_chart=True),
        row(*(_card(name, solutions) for name in solutions), name="cards"),
        row(
            prices_field(context),
            checkbox("Show every strategy", context.work.compares_all, compare_all()),
        ),
        _charts(context, solutions),
        _guarantees(context, solutions),
        _downloads(solutions),
        name="compare",
    )


def _card(name: str, solutions: Solutions) -> Markup:
    each = solutions[name]
    share = f"{comparison.share_of_optimum(each, solutions)} of the optimum"
    figures = el(
        "div",
        el("b", result_title(each)),
        el("strong", brief_amount(each.revenue, 40), title=format_amount(each.revenue)),
        el("span", "No prices earn more" if name == "optimal" and each.proved_optimal else share),
        class_="pnc-card",
        style=f"--colour: {colour(name)}",
    )
    return el("div", figures, button("Play", watch(name), "play"), data_strategy=name)


def _charts(context: Context, solutions: Solutions) -> Markup:
    market = context.scenario.market
    sales = tuple((name, result_title(each), each.prices) for name, each in solutions.items())

    def make() -> list[str]:
        return [
            packed_figure(charts.cumulative(solutions)),
            packed_figure(charts.single_price(market)),
            packed_figure(charts.ladders(solutions)),
        ]

    notes = {
        "Revenue round by round": (
            "The floor counts intrinsic values and each link once; the ceiling, which no prices "
            "pass, each link twice."
        ),
        "If only one price is allowed": (
            "Revenue drops each time the price passes somebody's value."
        ),
        "Price ladders": "The price that each strategy posts in each round.",
    }
    figures = context.results.cache.get(market, ("charts", sales), make)
    drawn = (
        column(el("h2", heading), chart(context, heading, figure, heading), say(note, "note"))
        for (heading, note), figure in zip(notes.items(), figures, strict=True)
    )
    return el("div", *drawn, class_="pnc-charts")


def _guarantees(context: Context, solutions: Solutions) -> Markup:
    scenario, results = context.scenario, context.results
    best = max(each.revenue for each in solutions.values())
    bound = solutions["optimal"].upper_bound
    shows_all, rows = context.work.compares_all, []
    for name, strategy in STRATEGIES.items():
        obstacle = results.obstacle(scenario.market, name)
        # A forest is certainly one, so its row needs no asking for; the other models are guesses.
        if not (shows_all or name in LEADING or (name == "forest" and not obstacle)):
            continue
        if obstacle:
            rows.append((title(name), f"Does not apply. {obstacle}", "", ""))
        elif (promise := strategy.promise(scenario.market)) or name in UNPROMISED:
            revenue = results.play(scenario, name).revenue
            said = _promised(promise) if promise else (UNPROMISED[name], "none")
            rows.append((title(name), *said, comparison.ratio(revenue, best, bound)))
    heads = ("Strategy", "Result, and its hypotheses as checked", "Promised ratio", "Actual ratio")
    return join(
        el("h2", "What the paper promises for this network"),
        table(heads, rows),
        say("A ratio is the optimum divided by the strategy's revenue, so 1 is perfect.", "note"),
    )


def _promised(promise: Promise) -> tuple[str, str]:
    ratio = f"{promise.ratio:.3g}"
    if ratio != promise.formula:
        ratio = f"{promise.formula} ≈ {ratio}"
    if promise.asymptotic:
        ratio += " (asymptotic: only as networks grow)"
    return f"{promise.source}: {promise.hypotheses}", ratio


def _downloads(solutions: Solutions) -> Markup:
    runs = (
        row(
            download(f"{result_title(each)}: rounds", download_run(name, "rounds")),
            download(f"{result_title(each)}: consumers", download_run(name, "outcomes")),
        )
        for name, each in solutions.items()
    )
    return folded(
        "Download for Excel or as CSV",
        row(download("Everything, for Excel", download_workbook())),
        say("Or one table as CSV, for a program to read:"),
        row(download("Comparison", download_comparison())),
        *runs,
    )
