"""What if? Who and what matters most: how revenue changes without each person or link."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypedDict

from pnc.model.amounts import format_amount
from pnc.views.explain.curve import subject_name
from pnc.views.narration import figure

Subject = tuple[str, ...]  # one person, or a link's two ends


class Effect(TypedDict):
    subject: list[str]
    change: str  # without its sign
    share: float  # of the largest change, a person's or a link's; negative for a fall


class InfluenceView(TypedDict):
    says: str
    note: str
    people: list[Effect]  # the largest change first, and none that is 0
    links: list[Effect]


def influence_view(
    now: Fraction, without: Mapping[Subject, Fraction], total: int, is_optimum: bool
) -> InfluenceView:
    """`without` holds some of `total` revenues: proved optima, or else all greedy's."""
    measure = "the optimum" if is_optimum else "greedy's revenue"
    changes = {subject: left - now for subject, left in without.items() if left != now}
    ranked = sorted(changes, key=lambda subject: -abs(changes[subject]))
    people, links = ([each for each in ranked if len(each) == size] for size in (1, 2))

    def effects(subjects: list[Subject]) -> list[Effect]:
        return [
            {
                "subject": list(each),
                "change": format_amount(abs(changes[each])),
                "share": float(changes[each] / abs(changes[ranked[0]])),
            }
            for each in subjects
        ]

    clauses = []
    if people:
        clauses.append(f"to {figure(without[people[0]])} without {subject_name(people[0])}")
    if links:
        # A friendship that costs the seller is the bigger news.
        link = next((each for each in links if changes[each] > 0), links[0])
        turn = "up to" if changes[link] > 0 else "to"
        clauses.append(f"{turn} {figure(without[link])} without {subject_name(link)}")
    says = f"{measure} goes from {figure(now)} {', and '.join(clauses)}."
    if not clauses:
        says = f"no one removal changes {measure}, {figure(now)}."
    note = f"Each − or + is a change in {measure}."
    if len(without) < total:
        says = f"of those tried, {says}"
        note += f" Tried: {len(without):,} of {total:,}, the weightiest first."
    return {
        "says": says[0].upper() + says[1:],
        "note": note,
        "people": effects(people),
        "links": effects(links),
    }
