"""What must hold for both reductions."""

import random

import pnc
from pnc.networks.sat import Formula, decide, reduce
from tests.paper.cases import assignments, satisfies


def agrees_with_brute_force(formula, kind):
    """Checks the verdict and the prices of every assignment. Returns the verdict."""
    reduction = reduce(formula, kind)
    satisfying = [each for each in assignments(formula) if satisfies(each, formula)]
    solution = pnc.solve(reduction.market)
    assert solution.proved_optimal
    assert (solution.revenue >= reduction.target) == bool(satisfying)
    verdict = decide(reduction, solution)
    assert verdict.satisfiable is bool(satisfying)
    assert verdict.assignment in (satisfying or [None])

    unused = set(range(1, len(formula.names) + 1)) - set(formula.used)
    for assignment in assignments(formula):
        prices = reduction.prices_for(assignment)
        reached = pnc.simulate(reduction.market, prices).revenue >= reduction.target
        assert reached == (assignment in satisfying)
        expected = tuple(-each if each in unused else each for each in assignment)
        assert reduction.assignment_from(prices) == expected
    return verdict.satisfiable


def random_3sat(seed):
    """Four variables, and about as many clauses as it takes to make half unsatisfiable."""
    rng = random.Random(seed)
    chosen = (rng.sample(range(1, 5), 3) for _ in range(22))
    return Formula.numbered(4, [[rng.choice((1, -1)) * each for each in three] for three in chosen])
