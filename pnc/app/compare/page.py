"""The Compare page: who earns what and why, what to do next, and then the detail."""

from itertools import combinations

from markupsafe import Markup

from pnc.app.compare.actions import (
    build_own,
    compare_all,
    download_comparison,
    download_run,
    download_workbook,
    watch,
)
from pnc.app.compare.promises import promises
from pnc.app.shared import searching
from pnc.app.shared.context import Context
from pnc.app.shared.controls import Choice, button, checkbox, download, menu, page_link
from pnc.app.shared.examples import example_named
from pnc.app.shared.html import column, el, folded, row, say
from pnc.app.shared.new_scenes import PICTURES, add_picture
from pnc.app.shared.opening import give_back_button, picker
from pnc.app.shared.parts import PackedChart, chart, packed_chart
from pnc.app.shared.playing import IN_BRIEF, compared, prices_field
from pnc.lessons import LESSONS
from pnc.model.amounts import brief_prices, format_amount
from pnc.scenario import OWN, SELLER
from pnc.story import Story
from pnc.strategies import LEADING, STRATEGIES
from pnc.views import charts, comparison, comparison_words
from pnc.views.comparison import Solutions
from pnc.views.styles import colour, result_title
from pnc.words import counted

CHARTS = {
    "Revenue after each round": (
        "A theorem says that greedy always reaches the lower dotted line. The upper one "
        "adds up what everybody would pay at the start, so no prices can pass it."
    ),
    "The price in each round": "Each line ends when that strategy stops selling.",
    "What one fixed price would earn": (
        "A higher price earns more from each buyer, but there are fewer buyers."
    ),
}
EXPLAIN = "Explain why"


def draw(context: Context) -> Markup:
    market, story = context.scenario.market, context.scenario.story
    if not market.names:
        return column(
            row(picker(context), give_back_button(context)),
            el("h1", "There is nobody to sell to yet."),
            row(page_link("Build your own network", "build", "primary"), name="compare-next"),
            name="compare",
        )
    searching.follow_network(context, shows_optimum=True)
    solutions = compared(context)
    size = f"{story.people(market.consumers)}, {counted(market.links, 'link', 'links')}"
    has_played = OWN in solutions or context.scenario.strategy == SELLER
    leading = [name for name in solutions if name in (*LEADING, OWN)]
    others = [name for name in solutions if name not in leading]
    return column(
        row(picker(context), say(size, "note"), give_back_button(context)),
        el("h1", comparison_words.headline(solutions, story)),
        has_played and el("p", comparison_words.your_result(solutions, story), class_="pnc-yours"),
        say(comparison_words.reasons(solutions, story)[0]),
        row(*(_card(context, name, solutions) for name in leading), name="cards"),
        _next_steps(context),
        searching.panel(context, context.scenario, solutions["optimal"], with_chart=True),
        _charts(context, solutions),
        el("h2", "Compare more"),
        prices_field(context, show_label=True),
        el("p", comparison_words.own_earnings(solutions, story), class_="pnc-text", role="status"),
        row(
            menu("Watch two side by side", "Side by side", _pairs(leading, solutions, story)),
            checkbox("Show every strategy", context.work.compares_all, compare_all()),
            menu("Add to talk", "Add to talk", _for_talk(), "quiet"),
        ),
        row(*(_card(context, name, solutions) for name in others), name="cards"),
        promises(context, solutions),
        _downloads(solutions),
        name="compare",
    )


def _next_steps(context: Context) -> Markup:
    """After an example comes a network of one's own, and after that the reasons."""
    lesson = page_link("Start the first lesson", "lessons", "plain", lesson=next(iter(LESSONS)))
    if example_named(context.scenario):
        build = button("Build your own network", build_own(), look="primary", role="link")
        return row(build, lesson, page_link(EXPLAIN, "explain", "plain"), name="compare-next")
    explain = page_link(EXPLAIN, "explain", "primary")
    return row(
        explain, lesson, page_link("Edit the network", "build", "plain"), name="compare-next"
    )


def _for_talk() -> list[Choice]:
    return [Choice(name, about, add_picture(shows)) for shows, (name, about) in PICTURES.items()]


def _pairs(names: list[str], solutions: Solutions, story: Story) -> list[Choice]:
    return [
        Choice(
            " and ".join(result_title(solutions[name]) for name in pair),
            f"They earn {' and '.join(story.money(solutions[name].revenue, 12) for name in pair)}.",
            watch(*pair),
        )
        for pair in combinations(names, 2)
    ]


def _card(context: Context, name: str, solutions: Solutions) -> Markup:
    each, story = solutions[name], context.scenario.story
    called, share = result_title(each), comparison.share_of_optimum(each, solutions)
    if name == OWN:
        does = f"You asked {brief_prices(each.prices, 4, story.with_currency)}"
    else:
        does = IN_BRIEF.get(name) or STRATEGIES[name].about
    best = "best" if solutions["optimal"].proved_optimal else "best possible"
    is_best = name == "optimal" and each.proved_optimal
    figures = el(
        "div",
        el("b", called),
        el("strong", story.money(each.revenue, 40), title=format_amount(each.revenue)),
        el("span", "No prices earn more" if is_best else f"{share} of the {best}"),
        el("small", does),
        class_="pnc-card",
        style=f"--colour: {colour(name)}",
    )
    # A game is taken up where it was left.
    played = SELLER if name == OWN and context.scenario.strategy == SELLER else name
    play = button("Play", watch(played), "play", "quiet", aria_label=f"Play {called}")
    return el("div", figures, play, data_strategy=name)


def _charts(context: Context, solutions: Solutions) -> Markup:
    market, story = context.scenario.market, context.scenario.story
    sales = tuple((name, result_title(each), each.prices) for name, each in solutions.items())

    def make() -> list[PackedChart]:
        made = (
            charts.cumulative(solutions, story),
            charts.prices(solutions, story),
            charts.single_price(market, story),
        )
        return list(map(packed_chart, made))

    packed = context.results.cache.get(market, ("charts", sales, story), make)
    drawn = (
        column(el("h2", heading), chart(context, heading, each, heading, note))
        for (heading, note), each in zip(CHARTS.items(), packed, strict=True)
    )
    return el("div", *drawn, class_="pnc-charts")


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
