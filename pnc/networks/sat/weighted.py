"""3SAT as a weighted network (Theorem 3.6). The weights are a reconstruction; see docs/paper.md."""

import math
from fractions import Fraction

from pnc.model.errors import PncError
from pnc.model.limits import MAX_DIGITS, check_size
from pnc.networks.places import Point, moved, row
from pnc.networks.sat.formula import Formula, subscript
from pnc.networks.sat.padding import for_weighted
from pnc.networks.sat.reduction import Drawing, Reduction, Switch

# Literals stand lowest in their gadgets and clause nodes highest, so that links between the two
# rows pass nobody.
_VARIABLE_POINTS = ((-75, 0), (75, 0), (-75, -170), (0, -85), (75, -170))  # x, ¬x, y1, y2, y3
_CLAUSE_POINTS = ((0, 0), (-55, 95), (55, 95))  # c, d, e
_VARIABLE_WIDTH, _CLAUSE_WIDTH = 290, 240
_MOST_VARIABLES = int((MAX_DIGITS - 30) / math.log10(5))  # each multiplies the weights by 5


def weighted_reduction(formula: Formula) -> Reduction:
    """Five consumers for each variable and three for each clause."""
    padded, notices = for_weighted(formula)
    variables = padded.used
    n, m = len(variables), len(padded.clauses)
    check_size(5 * n + 3 * m, 6 * n + 6 * m)
    if n > _MOST_VARIABLES:
        raise PncError(
            f"With {n:,} variables the weights would have more than {MAX_DIGITS:,} digits; "
            f"the weighted reduction takes up to {_MOST_VARIABLES:,}."
        )
    a = unit = 5 * m * n + 1
    units = {}
    for variable in reversed(variables):
        units[variable] = unit = 5 * unit + 1

    drawing = Drawing()
    width = max(n * _VARIABLE_WIDTH, m * _CLAUSE_WIDTH)
    for variable, at in zip(variables, row(n, 0, width / max(n, 1)), strict=True):
        _add_variable(drawing, padded, variable, units[variable], at)
    for place, at in enumerate(row(m, max(200, width / 4), _CLAUSE_WIDTH)):
        _add_clause(drawing, padded, place, a, at)
    return Reduction(
        formula,
        padded,
        tuple(notices),
        drawing.scenario("3SAT as a weighted network"),
        tuple(drawing.gadgets),
        Fraction(24 * sum(units.values()) + m * (6 * a + 3)),
        {
            each: Switch((10 * units[each], 2 * units[each]), (6 * units[each],))
            for each in variables
        },
        (2 * a + 1,),
    )


def _add_variable(drawing: Drawing, formula: Formula, variable: int, unit: int, at: Point) -> None:
    x, not_x = formula.literal_text(variable), formula.literal_text(-variable)
    y1, y2, y3 = (f"y{subscript(variable)}{subscript(part)}" for part in (1, 2, 3))
    points = moved(_VARIABLE_POINTS, at)
    drawing.add_gadget(x, zip((x, not_x, y1, y2, y3), [1] * 5, points, strict=True))
    times = {(y1, y2): 5, (x, y1): 3, (x, y2): 3, (y3, y1): 2, (y3, y2): 2, (y3, not_x): 2}
    for pair, multiple in times.items():
        drawing.link(*pair, weight=multiple * unit)


def _add_clause(drawing: Drawing, formula: Formula, place: int, a: int, at: Point) -> None:
    clause = formula.clauses[place]
    c, d, e = (f"{letter}{subscript(place + 1)}" for letter in "cde")
    points = moved(_CLAUSE_POINTS, at)
    drawing.add_gadget(formula.clause_text(clause), zip((c, d, e), [1] * 3, points, strict=True))
    drawing.link(c, d, a)
    drawing.link(c, e, a)
    drawing.link(d, e, a + 1)
    for literal in clause:
        drawing.link(c, formula.literal_text(literal))
