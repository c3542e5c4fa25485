"""The 3SAT lab: a formula, its switches, and the search that decides it."""

from dataclasses import replace

import msgspec

from pnc.app.shared import searching
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.lessons import lab
from pnc.model.amounts import format_amount, to_prices
from pnc.model.errors import PncError
from pnc.networks.sat import Reduction, decide
from pnc.scenario import BEATS, OWN, Scenario
from pnc.strategies.strategy import Solution

FIRST_FORMULA = next(iter(lab.FORMULAS.values()))
_PARAMS = ("formula", "reduction", "true", "decide")


class LabState(msgspec.Struct):
    typed: str = FIRST_FORMULA  # what the box holds, even if it was refused
    formula: str = FIRST_FORMULA  # on the stage
    kind: str = "weighted"
    switched: list[int] = []
    searched: bool = False  # the search's prices are on the stage, not the switches'
    found: list[str] = []  # those prices, which the server may forget
    error: str = ""
    touched: int = 0  # the variable that was last switched


class Lab:
    """The tab's lab. It takes its parameters out of the address; `params` gives them back."""

    def __init__(self, context: Context) -> None:
        self._context, self.state = context, context.state(LabState)
        if given := {name: context.params.pop(name) for name in _PARAMS if name in context.params}:
            self._follow(given)

    @property
    def params(self) -> dict[str, str]:
        """All but the formula, which is the visitor's own text."""
        state = self.state
        true, searched = ",".join(map(str, state.switched)), "1" if state.searched else ""
        params = {"reduction": state.kind, "true": true, "decide": searched}
        return {name: text for name, text in params.items() if text}

    @property
    def reduction(self) -> Reduction:
        return self._reduce(self.state.formula, self.state.kind)

    @property
    def solution(self) -> Solution:
        reduction, results = self.reduction, self._context.results
        if self.state.searched:
            found = to_prices(self.state.found)
            return results.play(replace(reduction.scenario, found=found), "optimal")
        return results.play(
            replace(reduction.scenario, prices=reduction.prices_for(self.true)), OWN
        )

    @property
    def true(self) -> set[int]:
        """The variables that are switched on, or that the search's prices make true."""
        reduction, state = self.reduction, self.state
        true = reduction.assignment_from(self.solution.prices) if state.searched else state.switched
        return set(true).intersection(reduction.formula.used)

    @property
    def scenario(self) -> Scenario:
        """At the end of its sale."""
        prices = self.solution.prices
        return replace(
            self.reduction.scenario, strategy=OWN, prices=prices, step=BEATS * len(prices)
        )

    @property
    def is_undecided(self) -> bool:
        return decide(self.reduction, self.solution).satisfiable is None

    def build(self, formula: str, kind: str) -> None:
        """Put this on the stage, or else leave what is there and say why."""
        state = self.state
        try:
            self._reduce(formula, kind)
        except PncError as error:
            state.error = str(error)
            return
        if (formula, kind) != (state.formula, state.kind):
            self.switch(self.true if formula == state.formula else set())
            state.formula, state.kind, state.touched = formula, kind, 0
        if state.typed == formula:
            state.error = ""

    def type(self, formula: str) -> None:
        self.state.typed = formula
        self.build(formula, self.state.kind)
        if self.state.error:
            self.switch(self.true)  # ends the search, whose Stop is hidden with its result

    def switch(self, true: set[int]) -> None:
        """Leave the search, and price this assignment."""
        if searching.is_running(self._context, self.reduction.market):
            searching.stop(self._context)
        self.state.switched, self.state.searched, self.state.found = sorted(true), False, []

    def follow_search(self) -> None:
        """Take in what the search has found. A link to the verdict starts the first search."""
        context, scenario = self._context, self.reduction.scenario
        if self.state.searched:
            if not searching.latest(context, scenario.market) and self.is_undecided:
                searching.start(context, scenario)
            searching.follow(context, scenario)
            self.state.found = list(map(format_amount, self.solution.prices))

    def _follow(self, params: dict[str, str]) -> None:
        state = self.state
        if "formula" in params:
            self.type(params["formula"] or FIRST_FORMULA)
        if (kind := params.get("reduction") or state.kind) != state.kind:
            self.build(state.formula, kind)
        true = params.get("true", "").split(",")
        state.switched = [each for each in self.reduction.formula.used if str(each) in true]
        state.searched = "decide" in params and state.typed == state.formula

    def _reduce(self, formula: str, kind: str) -> Reduction:
        return self._context.results.cache.get(
            None, ("reduction", formula, kind), lambda: lab.build(lab.read(formula), kind)
        )


@action("formula")
def give_formula(
    context: Context,
    value: str | None = None,  # None is what the box has already sent
) -> None:
    bench = Lab(context)
    bench.type(bench.state.typed if value is None else value)


@action("dimacs")
def open_dimacs(context: Context, value: bytes = b"") -> None:
    bench = Lab(context)
    try:
        formula = lab.read(value)
        lab.build(formula, bench.state.kind)  # one that is too large must not fill the box
    except PncError as error:
        bench.state.error = f"The file was not opened. {error}"
        bench.switch(bench.true)  # ends the search, whose Stop is hidden with its result
    else:
        bench.type("\n".join(map(formula.clause_text, formula.clauses)))


@action("reduction")
def choose_reduction(context: Context, kind: str) -> None:
    bench = Lab(context)
    bench.build(bench.state.formula, kind)


@action("switch")
def switch_variable(context: Context, variable: str, on: bool) -> None:
    """By name, since the formula may have changed since the switch was drawn."""
    bench = Lab(context)
    formula = bench.reduction.formula
    if named := {each for each in formula.used if formula.literal_text(each) == variable}:
        bench.state.touched = min(named)
        bench.switch(bench.true | named if on else bench.true - named)
        bench.build(bench.state.formula, bench.state.kind)  # a refused file's error makes way


@action("decide")
def let_search_decide(context: Context) -> None:
    bench = Lab(context)
    if not bench.state.searched and bench.state.typed == bench.state.formula:
        bench.state.searched = True
        if bench.is_undecided:
            searching.start(context, bench.reduction.scenario)
