"""The 3SAT lab: a formula's network, and what an assignment or a search makes of it."""

from collections.abc import Collection, Iterable
from dataclasses import replace
from fractions import Fraction

from pnc.lessons.lesson import Cue
from pnc.lessons.script import end, listed, widened
from pnc.model.amounts import brief_amount
from pnc.model.errors import PncError
from pnc.model.limits import MAX_DIGITS
from pnc.networks.sat import Formula, Gadget, Reduction, decide, read_dimacs, read_formula, reduce
from pnc.networks.sat.padding import with_helpers
from pnc.networks.sat.typed import line_running_on
from pnc.strategies.strategy import Solution

# The largest network that these allow is still drawn whole, and within the hosted limits.
MOST_VARIABLES = 50
MOST_CLAUSES = 150
MOST_CHARACTERS = 10_000
MOST_READ_WHOLE = 12  # gadgets; with more, a picture of them all has no room for figures

KINDS = {"weighted": "Theorem 3.6", "tree": "Theorem 3.7"}
FORMULAS = {
    "Four clauses": "(x1 or x2 or x3)\n(not x1 or x2)\n(not x2 or x3)\n(not x1 or not x3)",
    "Five clauses": "1 2 3\n1 2 -3\n1 -2 3\n1 -2 -3\n-1 2 3",
    "No solution": "(a or b)\n(a or not b)\n(not a or b)\n(not a or not b)",
}


def read(given: str | bytes) -> Formula:
    """Typed text, or the bytes of a DIMACS file."""
    if isinstance(given, bytes):
        return read_dimacs(given)
    if len(given) > MOST_CHARACTERS:
        raise PncError(f"The formula is longer than {MOST_CHARACTERS:,} characters.")
    if line := line_running_on(given):
        raise PncError(
            f"Line {line} has no 0 at its end, but a later line has. Is it a clause of its own? "
            "End every clause with 0, or none, and keep each on one line."
        )
    return read_formula(given)


def build(formula: Formula, kind: str) -> Reduction:
    """The reduction, unless the formula is more than the lab takes."""
    if not formula.used:
        raise PncError("The formula has no variables, so there is nothing to price.")
    clauses = sum(max(1, len(clause) - 2) for clause in formula.clauses)
    for count, most, what in (
        (len(formula.used), MOST_VARIABLES, "variables"),
        (clauses, MOST_CLAUSES, "clauses, once they are cut to three literals"),
    ):
        if count > most:
            raise PncError(
                f"The formula has {count:,} {what}; the lab takes up to {most}. "
                "The command pnc sat takes more."
            )
    reduction = reduce(formula, kind)
    if kind == "tree":
        # Room beside each group for its size.
        return replace(reduction, scenario=widened(reduction.scenario, 1.55))
    return reduction


def clause_boxes(reduction: Reduction, assignment: Iterable[int]) -> list[Gadget]:
    """The gadgets, with each clause marked as true or false."""
    padded, false = reduction.padded, _false_clauses(reduction, assignment)
    marks = {
        padded.clause_text(clause): "✗" if place in false else "✓"
        for place, clause in enumerate(padded.clauses)
    }
    return [
        Gadget(f"{marks[label]} {label}" if label in marks else label, members)
        for label, members in reduction.gadgets
    ]


def clause_close_up(reduction: Reduction) -> Cue:
    """The tree's first clause, large enough to read without touching the picture."""
    clause, *literals = reduction.gadgets[1:5]  # after the connection
    return Cue(
        0,
        f"The clause {clause.label} has a small tree for each literal. "
        "The number after × is how many people a circle stands for.",
        close_up=tuple(member for gadget in (clause, *literals) for member in gadget.members),
    )


def cues(
    reduction: Reduction, solution: Solution, true: Collection[int], touched: int = 0
) -> list[Cue]:
    """The sale, with any close-ups: a tree's begins with one, and a large network's ends with one.

    `touched` is the variable that was last switched, if any.
    """
    is_tree, is_large = reduction.market.is_grouped, len(reduction.gadgets) > MOST_READ_WHOLE
    if not (is_tree or is_large):
        return []
    opening = [Cue(0), clause_close_up(reduction)] if is_tree else [Cue(0)]
    sale = [*opening, *map(Cue, range(1, end(solution) + 1))]
    return sale if is_tree else [*sale, _outcome_close_up(reduction, solution, true, touched)]


def _outcome_close_up(
    reduction: Reduction, solution: Solution, true: Collection[int], touched: int
) -> Cue:
    """A clause at the end of the sale: one with the touched variable, and false if one is."""
    padded, false = reduction.padded, _false_clauses(reduction, true)
    place = max(
        range(len(padded.clauses)),
        key=lambda each: (touched in map(abs, padded.clauses[each]), each in false),
    )
    label, members = reduction.gadgets[len(padded.used) + place]
    buyers = {buyer for sale in solution.rounds for buyer in sale.indices}
    bought = len(buyers.intersection(members))
    says = (
        f"A close-up of the clause {label}. It is {'false' if place in false else 'true'}, and "
        f"{bought} of its {len(members)} people bought."
    )
    return Cue(end(solution), says, close_up=members)


def _false_clauses(reduction: Reduction, assignment: Iterable[int]) -> set[int]:
    """By their places in the padded formula."""
    padded, true = reduction.padded, {literal for literal in assignment if literal > 0}
    return set(padded.failing(with_helpers(padded, len(reduction.formula.names), true)))


def standing(reduction: Reduction, true: Collection[int], revenue: Fraction) -> str:
    """How the prices for an assignment fare against the target."""
    formula, gap = reduction.formula, revenue - reduction.target
    false = [formula.clause_text(formula.clauses[place]) for place in formula.failing(true)]
    if not false:
        return f"Every clause is true, so the prices {_against(gap)}."
    named = listed(false) if len(false) <= 2 else f"{len(false)} clauses"
    return f"{named} {'is' if len(false) == 1 else 'are'} false, so the prices {_against(gap)}."


def finding(reduction: Reduction, solution: Solution) -> str:
    """What the search's prices prove about the formula."""
    satisfiable, assignment = decide(reduction, solution)
    if satisfiable is None:
        return (
            "Undecided: the search has found no prices that reach the target, but some may exist."
        )
    if assignment is None:
        gap = in_full(reduction.target - solution.upper_bound)
        return f"Not satisfiable: it is proved that all prices miss the target by {gap} or more."
    formula = reduction.formula
    true = [formula.literal_text(each) for each in formula.used if each in assignment]
    reading = f"{listed(true)} true" if true else "every variable false"
    rest = " and the rest false" if 0 < len(true) < len(formula.used) else ""
    return f"Satisfiable: the search's prices make {reading}{rest}."


def in_full(amount: Fraction) -> str:
    """With every digit, as a revenue can miss the target only in its last few."""
    return brief_amount(amount, MAX_DIGITS)


def _against(gap: Fraction) -> str:
    if gap < 0:
        return f"miss the target by {in_full(-gap)}"
    return f"beat the target by {in_full(gap)}" if gap else "earn exactly the target"
