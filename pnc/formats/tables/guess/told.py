"""The roles that somebody has given to a table's columns."""

from collections import Counter

from pnc.formats.options import ROLES, Role
from pnc.formats.tables.plan import Shape
from pnc.formats.wording import counted
from pnc.model.errors import PncError, quoted

_NEEDS = {
    "links": "A list of links needs one person column, one friend column, at most one of weights, "
    "and a column of values for each end or for neither.",
    "friends": "Mark a column as the person and at least one as a friend. Weights need one column, "
    "or one for each column of friends.",
    "matrix": "Mark a column as the person and at least one as a friend; or, for a matrix, no "
    "friend and several weights, each titled with a name.",
}


def parse_roles(text: str) -> dict[int, Role]:
    roles: dict[int, Role] = {}
    for place, word in enumerate(text.split(",")):
        role = next((each for each in ROLES if each == (word.strip().lower() or "ignore")), None)
        if role is None:
            raise PncError(f"{quoted(word)} is not a role. Use {', '.join(ROLES)}.")
        if role != "ignore":
            roles[place] = role
    return roles


def layout_of(roles: dict[int, Role], is_survey: bool) -> str:
    count = Counter(roles.values())
    if not count["friend"]:
        return "matrix"
    return "links" if _fits(count, "links") and not is_survey else "friends"


def _fits(count: Counter[Role], layout: str) -> bool:
    people, friends, weights = count["person"], count["friend"], count["weight"]
    if layout == "links":
        return people == friends == 1 and weights < 2 and count["value"] in (0, 2)
    if layout == "matrix":
        return people == 1 and not friends and weights > 1
    return people > 0 and friends > 0 and weights in (0, 1, friends)


def check_roles(shape: Shape, roles: dict[int, Role], layout: str) -> None:
    count = Counter(roles.values())
    if max(roles, default=0) >= shape.width:
        raise PncError(f"There are more roles than the table's {counted(shape.width, 'column')}.")
    if count["value"] > 1 and layout != "links":
        raise PncError("Only one column can hold the intrinsic values.")
    if not _fits(count, layout) or (layout == "matrix" and not (shape.header and shape.body)):
        raise PncError(_NEEDS[layout])
