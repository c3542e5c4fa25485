"""The problem as an OR-Tools CP-SAT model, for ordinary markets with small whole amounts."""

from itertools import pairwise

from ortools.sat.python import cp_model

from benchmarks.measuring import Result
from pnc.model.market import Market


def cpsat(market: Market, seconds: float) -> Result:
    """A binary for each price (is it posted?) and each consumer and price (paid at least it?)."""
    model, links = cp_model.CpModel(), market.adjacency
    starts = market.start_values.tolist()
    posted = [model.new_bool_var("") for _ in range(market.top_value + 1)]
    paid = {
        (consumer, price): model.new_bool_var("")
        for consumer, start in enumerate(starts)
        for price in range(1, start + 1)
    }
    entries = list(zip(links.other.tolist(), links.gets.tolist(), strict=True))
    neighbours = [entries[start:end] for start, end in pairwise(links.starts.tolist())]
    for (consumer, price), owns in paid.items():
        lost = sum(gets * paid.get((other, price + 1), 0) for other, gets in neighbours[consumer])
        value = starts[consumer] - lost
        buys: list[cp_model.LiteralT] = [owns]
        if (owned := paid.get((consumer, price + 1))) is not None:
            model.add_implication(owned, owns)
            buys.append(~owned)
        model.add_bool_and(posted[price]).only_enforce_if(buys)
        model.add(value >= price).only_enforce_if(buys)
        model.add(value < price).only_enforce_if([posted[price], ~owns])
    model.maximize(sum(paid.values()))
    solver = cp_model.CpSolver()
    solver.parameters.max_time_in_seconds = seconds
    found = solver.solve(model) in (cp_model.OPTIMAL, cp_model.FEASIBLE)
    if not found:
        return Result(0, None, None)
    return Result(round(solver.objective_value), round(solver.best_objective_bound), None)
