"""What homework says to a student: the rules of the sale, and the questions.

It is plain text, to be escaped wherever it is shown, and no solver is called for it.
"""

from collections.abc import Collection

from pnc.homework.homework import Question
from pnc.scenario import Scenario
from pnc.story import Story

# For the head of a column, or beside a box.
LABELS: dict[Question, str] = {
    "greedy": "Greedy",
    "single": "Single price",
    "optimal": "Optimum",
    "prices": "Optimal prices",
}


def rules(scenario: Scenario) -> list[str]:
    """A short paragraph for each rule. With the figure and a question, a student needs no more."""
    story = scenario.story
    unit = story.currency and f" Amounts are in {story.currency.removesuffix('.')}."
    product = "a product" if story.product == Story.product else story.it
    weights = " The number on a link is its weight." * (not scenario.market.is_unweighted)
    return [
        f"A seller offers {product} to the {story.buyers} in the figure. Nobody owns {story.it} "
        f"at the start, and nobody buys twice.{unit}",
        f"Links join {story.friends}.{weights}",
        _value(scenario),
        "In each round the seller posts one price. Everybody who has not bought yet, and whose "
        "value is equal to the price or higher, buys at that price.",
        "They all buy at once, on the values that they had before the round. Only then do the "
        f"values of their {story.friends} fall, ready for the next round.",
        "The revenue is the total of all that is paid, over all the rounds.",
    ]


def _value(scenario: Scenario) -> str:
    market, story = scenario.market, scenario.story
    waiting = f"{story.friends} who do not own {story.it} yet"
    links = f"the sum of the weights of their links to {waiting}"
    if market.is_unweighted:
        links = f"the number of their {waiting}"
    own = "their intrinsic value ν, which never changes, plus " * bool(market.total_intrinsic)
    return f"Each {story.buyer} has a value, the most that they will pay. It is {own}{links}."


def question_text(question: Question, asked: Collection[Question], story: Story) -> str:
    """One of the questions asked. Each can be read alone, but for prices after the optimum."""
    freely = "Suppose that the seller may post any prices, for any number of rounds."
    which = "Which prices earn that revenue?"
    if "optimal" not in asked:
        which = f"{freely} Which prices earn the highest possible revenue?"
    return {
        "greedy": "Suppose that the seller is greedy: each round’s price is the highest value "
        f"among the {story.buyers} who have not bought yet, until nobody is left. What is the "
        "revenue?",
        "single": "Suppose that the seller posts a single price, and the sale ends after that one "
        "round. What is the highest possible revenue?",
        "optimal": f"{freely} What is the highest possible revenue?",
        "prices": f"{which} Write them in the order posted, with a comma and a space between "
        "them. If several lists are best, give any one.",
    }[question]
