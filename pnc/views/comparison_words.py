"""A comparison in sentences: who earns what, how the visitor did, and why there is a gap."""

from pnc.analysis import accounts
from pnc.scenario import OWN
from pnc.story import Story
from pnc.strategies.strategy import Solution
from pnc.views.comparison import Solutions

_SUBJECTS = {"greedy": "Greedy", "single": "One fixed price", OWN: "Your prices"}


def headline(solutions: Solutions, story: Story) -> str:
    """What the best prices earn, and then greedy and the single price."""
    best, greedy, single = _best(solutions), solutions["greedy"], solutions["single"]
    if not best.upper_bound:
        return f"No prices earn anything here, because nobody would pay more than {story.money(0)}."

    def earns(each: Solution) -> str:
        return f"earns {story.money(each.revenue)}{' too' * (each.revenue == best.revenue)}"

    last = "so does one fixed price"
    if single.revenue != greedy.revenue:
        last = f"one fixed price {earns(single)}"
    return (
        f"{_best_prices(best).capitalize()} earn {story.money(best.revenue)}. "
        f"Always asking the highest price {earns(greedy)}, and {last}."
    )


def your_result(solutions: Solutions, story: Story) -> str:
    """How the visitor's own prices did against greedy and the best."""
    if (own := solutions.get(OWN)) is None:
        return "You have not posted a price yet."
    best, lead = _best(solutions), own.revenue - solutions["greedy"].revenue
    if own.revenue == best.revenue:
        beaten = "You beat greedy! " if lead else ""
        most = "no prices earn more" if best.proved_optimal else "nothing better has been found"
        return f"{beaten}You earned {story.money(own.revenue)}, and {most}."
    could_go_on = accounts(own.run).unsold > 0
    earned = f"You earned {story.money(own.revenue)}{' before you stopped' * could_go_on}"
    if lead > 0:
        short = story.money(best.revenue - own.revenue)
        return f"You beat greedy! {earned}, which is {short} less than {_best_prices(best)}."
    beside = f"which is {story.money(-lead)} less than" if lead else "the same as"
    return f"{earned}, {beside} greedy."


def own_earnings(solutions: Solutions, story: Story) -> str:
    """What the visitor's typed prices earn beside the best, or nothing if there are none."""
    if (own := solutions.get(OWN)) is None:
        return ""
    best = _best(solutions)
    too = " too" * (own.revenue == best.revenue)
    most = f"{_best_prices(best).capitalize()} earn {story.money(best.revenue)}{too}."
    return f"Your prices earn {story.money(own.revenue)}. {most}"


def reasons(solutions: Solutions, story: Story) -> list[str]:
    """Why each of greedy, the single price and the visitor falls short, or else that none does."""
    best = _best(solutions)
    behind = [name for name in _SUBJECTS if solutions.get(name, best).revenue < best.revenue]
    if behind:
        return [_reason(name, solutions[name], best, story) for name in behind]
    if best.proved_optimal:
        return ["There is no gap to explain: on this network, simple prices do as well as any."]
    return ["There is no gap so far, but a longer search may find better prices."]


def _reason(name: str, worse: Solution, best: Solution, story: Story) -> str:
    """The gap is the sum of three differences in the accounts. This names the largest."""
    own, kept = accounts(worse.run), accounts(best.run)
    left_out = worse.run.market.consumers - sum(each.sold for each in worse.rounds)
    losses = {
        f"the first buyers lower what their {story.friends} will pay": own.lost - kept.lost,
        "some buyers would have paid more": own.surplus - kept.surplus,
        f"{story.people(left_out)} never buy{'s' * (left_out == 1)}": own.unsold - kept.unsold,
    }
    gap = f"earn{'s' * (name != OWN)} {story.money(best.revenue - worse.revenue)} less"
    mainly = "mainly " * (sum(loss > 0 for loss in losses.values()) > 1)
    return f"{_SUBJECTS[name]} {gap}, {mainly}because {max(losses, key=losses.__getitem__)}."


def _best(solutions: Solutions) -> Solution:
    """The search wins a tie, so that the visitor's prices do not change the explanation."""
    return max(solutions.values(), key=lambda each: (each.revenue, each.strategy == "optimal"))


def _best_prices(best: Solution) -> str:
    return "the best prices" if best.proved_optimal else "the best prices found"
