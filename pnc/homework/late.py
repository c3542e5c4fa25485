"""Adding late students to a set whose sheets may have been handed out."""

from collections.abc import Sequence

from pnc.formats.wording import listed
from pnc.homework.homework import Homework
from pnc.homework.roster import Student
from pnc.model.errors import PncError


def late_ones_last(earlier: Homework, students: Sequence[Student]) -> list[Student]:
    """The class in the earlier set's order, so that each keeps their variant and its number.

    An id or an email counts before a name, which changes when a namesake joins.
    If anybody has left, it refuses with the rest of a sentence.
    """
    late, placed = list(students), dict[int, Student]()
    for field, key in (("id", "id"), ("email", "email"), ("student", "name")):
        for place, variant in enumerate(earlier.variants):
            text = getattr(variant, field)
            same = [each for each in late if text and getattr(each, key) == text]
            if len(same) == 1 and place not in placed:
                placed[place] = same[0]
                late.remove(same[0])
    if gone := [each.student for at, each in enumerate(earlier.variants) if at not in placed]:
        raise PncError(f"it has {listed(gone, 3)}, and this roster has not")
    return [placed[place] for place in sorted(placed)] + late


def check_continues(earlier: Homework, new: Homework) -> None:
    """Refuses, with the rest of a sentence, unless the earlier sheets are true of the new set."""
    pairs = zip(earlier.variants, new.variants, strict=False)
    if any(old.scenario.market != now.scenario.market for old, now in pairs):
        raise PncError("its networks came from another seed or other options")
    if earlier.questions != new.questions:
        raise PncError("it asks other questions")
