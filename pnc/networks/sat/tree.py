"""3SAT as an unweighted tree (Theorem 3.7), with one group for each level of each gadget."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import accumulate, pairwise
from operator import mul

from pnc.model.limits import check_size
from pnc.networks.places import Point, row
from pnc.networks.sat.formula import Formula, subscript
from pnc.networks.sat.padding import for_tree
from pnc.networks.sat.reduction import Drawing, Reduction, Switch

_COLUMN, _LEVEL, _CLAUSE_TO_LITERAL = 140, 90, 160
_BLOCK = 3 * _COLUMN + 30  # a clause and its three literals


def tree_reduction(formula: Formula) -> Reduction:
    """A small tree for each clause and for each literal in it, all held together by a star."""
    padded, notices = for_tree(formula)
    m = len(padded.clauses)
    check_size(15 * m + 2, 15 * m + 1)
    k = 6 * m
    degree = {variable: k + 6 * m * i for i, variable in enumerate(padded.used, 1)}
    star_leaves = 9 * m * max(degree.values()) ** 3 - 1

    drawing = Drawing()
    # The star is in the middle, with half of the clauses growing up from it and half down.
    above = (m + 1) // 2
    gap = max(160, above * _BLOCK / 8)
    _add_tree(drawing, "connection", "s", "s", [star_leaves], (0, 0), (1.5 * _COLUMN, 0))
    blocks = row(above, -gap, _BLOCK) + row(m - above, gap, _BLOCK)
    for j, (clause, (x, y)) in enumerate(zip(padded.clauses, blocks, strict=True), 1):
        c, outwards = f"c{subscript(j)}", -1 if y < 0 else 1
        _add_tree(drawing, padded.clause_text(clause), c, c, [k, k], (x - _COLUMN, y), (_COLUMN, 0))
        drawing.link("s", c)
        for column, literal in enumerate(clause):
            text, tag, top = (
                padded.literal_text(literal),
                f"{j}{'abc'[column]}",
                degree[abs(literal)],
            )
            children = [top - 2, top - 1, top] if literal > 0 else [top - 1, top]
            at = (x + (column - 1) * _COLUMN, y + outwards * _CLAUSE_TO_LITERAL)
            _add_tree(drawing, text, f"{text} {tag}", tag, children, at, (0, outwards * _LEVEL))
            drawing.link(c, f"{text} {tag}")

    scenario = drawing.scenario("3SAT as a tree")
    return Reduction(
        formula,
        padded,
        tuple(notices),
        scenario,
        tuple(drawing.gadgets),
        Fraction(scenario.market.links + (k - 2) * m),
        {variable: Switch((top,), (top + 1, top - 1)) for variable, top in degree.items()},
        (star_leaves + m, k + 1),
    )


def _add_tree(
    drawing: Drawing,
    label: str,
    root: str,
    tag: str,
    children: Sequence[int],
    at: Point,
    step: Point,
) -> None:
    """A tree in which everyone at depth d has `children[d]` children. Levels are `tag.1`, ..."""
    names = [root, *(f"{tag}.{depth + 1}" for depth in range(len(children)))]
    points = [(at[0] + depth * step[0], at[1] + depth * step[1]) for depth in range(len(names))]
    drawing.add_gadget(label, zip(names, accumulate(children, mul, initial=1), points, strict=True))
    for (parent, child), count in zip(pairwise(names), children, strict=True):
        drawing.link(parent, child, neighbours=count)
