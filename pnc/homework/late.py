"""Adding late students to a set whose sheets may have been handed out."""

from collections.abc import Sequence
from dataclasses import replace

from pnc.formats.wording import listed
from pnc.homework.homework import Homework, Variant
from pnc.homework.roster import Student
from pnc.model.errors import PncError


def earlier_variants(earlier: Homework, students: Sequence[Student]) -> dict[str, Variant]:
    """The variants that they already have, by their names of today. Refuses if any has left.

    An id or an email counts before a name, which changes when a namesake joins.
    """
    left, found = list(earlier.variants), dict[str, Variant]()
    for field, key in (("id", "id"), ("email", "email"), ("student", "name")):
        known = {getattr(each, field): each for each in left if getattr(each, field)}
        for student in students:
            if student.name not in found and (variant := known.pop(getattr(student, key), None)):
                found[student.name] = variant
        taken = {each.student for each in found.values()}
        left = [each for each in left if each.student not in taken]
    if left:
        raise PncError(
            f"it has {listed([each.student for each in left], 3)}, and this roster has not"
        )
    return found


def continuing(earlier: Homework, new: Homework) -> Homework:
    """The new set, dealt out so that everybody in the earlier one keeps their network.

    Refuses, with the rest of a sentence, unless it is the earlier set with students added.
    """
    students = [Student(each.student, each.id, each.email) for each in new.variants]
    kept = earlier_variants(earlier, students)
    scenarios = {each.scenario.market: each.scenario for each in new.variants}
    taken = {each.scenario.market for each in kept.values()}
    if not taken <= scenarios.keys():
        raise PncError("its networks came from another seed or other options")
    spare = (scenario for market, scenario in scenarios.items() if market not in taken)
    variants = (
        replace(each, scenario=scenarios[old.scenario.market] if old else next(spare))
        for each in new.variants
        for old in [kept.get(each.student)]
    )
    return replace(new, variants=tuple(variants))
