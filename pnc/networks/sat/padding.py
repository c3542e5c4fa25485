"""Bringing a formula into the form that a reduction takes, and saying what was done.

The result is satisfiable exactly when the original is, and by the same values of its variables.
Those keep their numbers; helper variables come after them.
"""

from collections import Counter
from collections.abc import Sequence

from pnc.networks.sat.formula import Clause, Formula, subscript

_FEWEST_CLAUSES = 5  # (A.1) in the paper


def for_weighted(formula: Formula) -> tuple[Formula, list[str]]:
    """At most three different literals in each clause."""
    padded, notices = _shortened(formula)
    notices += _clauses_notice(
        [len(set(clause)) < len(clause) for clause in formula.clauses],
        "A literal that is repeated counts once",
    )
    occurrences = Counter(abs(literal) for clause in padded.clauses for literal in clause)
    notices += _notice(
        "The paper's proof has each variable occur at most three times; the network is built "
        "in the same way for those that occur more often",
        [padded.literal_text(each) for each in padded.used if occurrences[each] > 3],
    )
    return padded, notices


def for_tree(formula: Formula) -> tuple[Formula, list[str]]:
    """Five clauses or more, three literals in each, and every variable in both signs."""
    short, notices = _shortened(formula)
    names, clauses = list(short.names), [clause for clause in short.clauses if clause]
    if len(clauses) < len(short.clauses) or not clauses:
        names.append(_helper(len(names) - len(formula.names) + 1))
        helper = len(names)
        if short.clauses:
            clauses += [(helper,), (-helper,)]
            notices.append(f"Padded: {names[-1]} and ¬{names[-1]} stand in for the empty clause.")
        else:
            clauses.append((helper, -helper))
            notices.append("Padded: there are no clauses, so one that is always true was added.")
    notices += _clauses_notice(
        [0 < len(set(clause)) < 3 for clause in formula.clauses],
        "Padded: the tree needs three literals in a clause, so one is repeated",
    )
    signs = {literal for clause in clauses for literal in clause}
    one_signed = sorted(abs(literal) for literal in signs if -literal not in signs)
    clauses += [(variable, -variable) for variable in one_signed]
    notices += _notice(
        "Padded: the tree needs each variable in both signs, so a clause that is always true "
        "was added for each that is not",
        [names[variable - 1] for variable in one_signed],
    )
    if len(clauses) < _FEWEST_CLAUSES:
        clauses = (clauses * _FEWEST_CLAUSES)[:_FEWEST_CLAUSES]
        notices.append(f"Padded: the tree needs {_FEWEST_CLAUSES} clauses, so some are repeated.")
    return Formula(tuple(names), tuple((clause * 3)[:3] for clause in clauses)), notices


def with_helpers(padded: Formula, originals: int, true: set[int]) -> set[int]:
    """The true variables, and the helpers that must be true to carry a long clause on."""
    true = {variable for variable in true if variable <= originals}
    for clause in padded.clauses:
        holds = any((abs(literal) in true) == (literal > 0) for literal in clause)
        if clause and clause[-1] > originals and not holds:
            true.add(clause[-1])
    return true


def _shortened(formula: Formula) -> tuple[Formula, list[str]]:
    """Without repeats, and (a b c d) as (a b z)(¬z c d)."""
    names = list(formula.names)
    clauses: list[Clause] = []
    for clause in formula.clauses:
        literals = list(dict.fromkeys(clause))
        carried = literals[:1]
        for literal in literals[1:-2]:
            names.append(_helper(len(names) - len(formula.names) + 1))
            clauses.append((*carried, literal, len(names)))
            carried = [-len(names)]
        clauses.append((*carried, *literals[1:][-2:]))

    used, sets = set(formula.used), [set(clause) for clause in formula.clauses]
    notices = [
        *_notice(
            "A variable that is in no clause is left out and counts as false",
            [name for number, name in enumerate(formula.names, 1) if number not in used],
        ),
        *_clauses_notice(
            [len(each) > 3 for each in sets],
            "Padded: a clause of more than three literals is cut into several, "
            "joined by helper variables z",
        ),
        *_clauses_notice([not each for each in sets], "An empty clause can never be true"),
        *_clauses_notice(
            [any(-literal in each for literal in each) for each in sets],
            "A clause with a variable in both signs is always true",
        ),
    ]
    return Formula(tuple(names), tuple(clauses)), notices


def _helper(number: int) -> str:
    return f"z{subscript(number)}"


def _clauses_notice(affected: Sequence[bool], what: str) -> list[str]:
    return _notice(what, [f"clause {place}" for place, each in enumerate(affected, 1) if each])


def _notice(what: str, where: Sequence[str], most: int = 5) -> list[str]:
    more = f" and {len(where) - most:,} more" if len(where) > most else ""
    return [f"{what} ({', '.join(where[:most])}{more})."] if where else []
