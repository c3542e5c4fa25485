"""What if? Who and what matters most: how revenue changes without each person or link."""

from collections.abc import Mapping
from fractions import Fraction
from typing import TypedDict

from pnc.model.amounts import format_amount
from pnc.story import Story
from pnc.views.explain.curve import subject_name

Subject = tuple[str, ...]  # one person, or a link's two ends


class Effect(TypedDict):
    subject: list[str]
    change: str  # without its sign
    sign: int  # -1, 0 or 1
    share: float  # its size beside the largest change, a person's or a link's


class InfluenceView(TypedDict):
    says: str
    measure: str  # the revenue whose changes these are
    note: str  # on what is not known
    people: list[Effect]  # all that were worked out, the largest change first
    links: list[Effect]


def influence_view(
    now: Fraction, without: Mapping[Subject, Fraction], total: int, is_optimum: bool, story: Story
) -> InfluenceView:
    """`without` holds some of `total` revenues: proved optima, or else all greedy's."""
    changes = {subject: left - now for subject, left in without.items()}
    ranked = sorted(changes, key=lambda subject: -abs(changes[subject]))
    people, links = ([each for each in ranked if len(each) == size] for size in (1, 2))

    def effects(subjects: list[Subject]) -> list[Effect]:
        return [
            {
                "subject": list(each),
                "change": format_amount(abs(changes[each])),
                "sign": (changes[each] > 0) - (changes[each] < 0),
                "share": float(abs(changes[each] / (changes[ranked[0]] or 1))),
            }
            for each in subjects
        ]

    # A friendship that costs the seller is the bigger news.
    gains = [each for each in links if changes[each] > 0]
    news = [each for each in people[:1] + (gains or links)[:1] if changes[each]]
    says = [
        f"The seller can earn {story.money(now)} at best."
        if is_optimum
        else f"Greedy earns {story.money(now)}."
    ]
    for each in news:
        moves = "rises" if changes[each] > 0 else "falls"
        says.append(f"Without {subject_name(each)}, that {moves} to {story.money(without[each])}.")
    if not news and len(without) == total:
        says.append(f"Removing any one {story.buyer} or link leaves that unchanged.")
    notes = [] if is_optimum else ["The best revenue is not proved, so greedy's is used."]
    if len(without) < total:
        some = f"{len(without):,} of {total:,} {story.buyers} and links"
        notes.append(f"Only {some} have been worked out.")
    return {
        "says": " ".join(says),
        "measure": "the best revenue" if is_optimum else "greedy's revenue",
        "note": " ".join(notes),
        "people": effects(people),
        "links": effects(links),
    }
