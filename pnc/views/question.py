"""A question for students: its link, its offline file, and the page that both of them show."""

from typing import TypedDict

from pnc.formats.link import QUESTION_PARAMETER, TooLong, share_link
from pnc.model.errors import PncError
from pnc.model.limits import CAPTION_CHARACTERS, LINK_CHARACTERS
from pnc.model.market import Market
from pnc.model.sale import Run, simulate
from pnc.scenario import SELLER, Scenario
from pnc.story import Story
from pnc.strategies import solve
from pnc.views.caption import caption_html
from pnc.views.graph import GraphView, digest, graph_data
from pnc.views.narration import intrinsic_values
from pnc.views.offline import stage_page
from pnc.views.seller import GameView, whole_game
from pnc.views.why import small_map

TITLE = "A question"
DEFAULT_QUESTION = "Which prices earn the most here, and how much do they earn?"


class Exercise(TypedDict):
    """What a student can do with a network, whatever is asked about it."""

    opening: str
    rules: list[str]
    game: GameView
    solution: list[str]  # a sentence for each strategy


class QuestionView(Exercise):
    id: str  # under which a tab keeps the student's prices
    title: str
    caption: str  # safe HTML
    graph: GraphView


def as_question(scenario: Scenario) -> Scenario:
    """Only what a student may have. The title goes too, as "Greedy trap" would be a hint."""
    text = scenario.question.strip() or DEFAULT_QUESTION
    if len(text) > CAPTION_CHARACTERS:
        raise PncError(
            f"This question has {len(text):,} characters. Shorten it to {CAPTION_CHARACTERS:,}."
        )
    return Scenario(
        scenario.market,
        positions=scenario.positions,
        strategy=SELLER,
        is_survey=scenario.is_survey,
        story=scenario.story,
        question=text,
    )


def exercise(market: Market, story: Story) -> Exercise:
    """It holds the whole game, so the student's page needs no server once it is open."""
    if not market.top_value:
        raise PncError(
            "Nobody in this network would pay anything, so there is no price to find. "
            "Give it a link or an intrinsic value on Build."
        )
    game = whole_game(market, story)
    if not (game and (whole := small_map(market))):
        raise PncError(
            "This network is too large for a question, whose page must hold every way to sell "
            "it. Use a smaller one, or choose Be the seller on Play and share an ordinary link."
        )
    greedy, single = (solve(market, name).run for name in ("greedy", "single"))
    best = simulate(market, next(whole.optimal_sequences()))
    return {
        "opening": f"You are selling the {story.product}. Each circle shows what that "
        f"{story.buyer} would pay, which falls when their {story.friends} buy. "
        "Pick a price, then press Post.",
        "rules": _rules(market, story),
        "game": game,
        "solution": [
            f"Greedy always asks the most that anyone would pay: {_sale(greedy, story)}.",
            f"Single price is the best if you may ask only once: {_sale(single, story)}.",
            f"Optimal is the best of all: {_sale(best, story)}.",
        ],
    }


def question_view(scenario: Scenario, task: Exercise) -> QuestionView:
    text = as_question(scenario).question
    return {
        **task,
        "id": digest(task["game"]["id"], text),
        "title": TITLE,
        "caption": caption_html(text),
        "graph": graph_data(scenario),
    }


def question_link(scenario: Scenario, base: str) -> str:
    """A link to the student's page on the server at `base`."""
    try:
        return share_link(as_question(scenario), base, QUESTION_PARAMETER)
    except TooLong:
        raise PncError(
            "This question and its network are too long for a link, which holds under "
            f"{LINK_CHARACTERS:,} characters. Shorten the question, or send its offline file."
        ) from None


def question_html(scenario: Scenario, task: Exercise) -> bytes:
    """The student's page as one file."""
    view = question_view(scenario, task)
    return stage_page(TITLE, "offline/question.js", view, scenario, "", view["caption"])


def _rules(market: Market, story: Story) -> list[str]:
    worth = story.money(1) if market.is_unweighted else "the number on the link"
    groups = f" A circle marked ×3 would stand for {story.people(3)}." * market.is_grouped
    return [
        f"A link joins two {story.friends}. Each {story.buyer} would pay {worth} for every "
        f"{story.friend} who lacks the {story.product}. Their circle shows the sum."
        f"{intrinsic_values(market, story)}{groups}",
        "You post one price at a time. Everyone whose circle shows that price or more buys at "
        "once, and pays that price.",
        f"Then the buyers’ {story.friends} would pay less, and you may post another price.",
    ]


def _sale(run: Run, story: Story) -> str:
    """A last price of 0 earns nothing, and is left out."""
    *earlier, last = (story.money(price) for price in run.prices if price)
    prices = f"{', '.join(earlier)}, then {last}" if earlier else last
    return f"{prices}, which earns {story.money(run.revenue)}"
