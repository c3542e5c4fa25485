"""A question for students: its link, its offline file, and the page that both of them show."""

from collections.abc import Sequence
from fractions import Fraction
from typing import TypedDict

from pnc.formats.link import QUESTION_PARAMETER, TooLong, share_link
from pnc.model.errors import PncError
from pnc.model.limits import CAPTION_CHARACTERS, LINK_CHARACTERS
from pnc.model.market import Market
from pnc.model.sale import simulate
from pnc.scenario import SELLER, Scenario
from pnc.story import Story
from pnc.strategies import solve
from pnc.views.caption import caption_html
from pnc.views.graph import GraphView, digest, graph_data
from pnc.views.offline import stage_page
from pnc.views.seller import GameView, whole_game
from pnc.views.styles import title
from pnc.views.why import small_map

TITLE = "A question"
DEFAULT_QUESTION = "Which prices earn the most here, and how much do they earn?"


class Exercise(TypedDict):
    """What a student can do with a network, whatever is asked about it."""

    opening: str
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
    sales = {
        "greedy": solve(market, "greedy").run,
        "single": solve(market, "single").run,
        "optimal": simulate(market, next(whole.optimal_sequences())),
    }
    return {
        "opening": f"You are the seller. Each circle shows what that {story.buyer} would pay, "
        f"which falls when their {story.friends} buy. Pick a price, then press Post.",
        "game": game,
        "solution": [
            f"{title(name)}: ask {_in_turn(run.prices, story)} to earn {story.money(run.revenue)}."
            for name, run in sales.items()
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


def _in_turn(prices: Sequence[Fraction], story: Story) -> str:
    *earlier, last = map(story.money, prices)
    return f"{', '.join(earlier)}, then {last}" if earlier else last
