"""The 3SAT lab: a formula and its switches beside the stage."""

from dataclasses import dataclass, field, replace

import streamlit as st

from pnc.lessons import lab
from pnc.model.errors import PncError
from pnc.networks.sat import Formula, Reduction, decide
from pnc.scenario import BEATS, OWN, Scenario
from pnc.strategies.strategy import Solution
from pnc.ui import solving, state, text
from pnc.ui.lessons.place import Place
from pnc.ui.searching import search_panel
from pnc.ui.stage import show_stage
from pnc.views.narration import counted

FIRST_FORMULA = next(iter(lab.FORMULAS.values()))
MOST_PRICES_LISTED = 12


@dataclass
class Bench:
    typed: str  # what the box holds, even if it was refused
    accepted: str
    kind: str
    reduction: Reduction
    true: set[int] = field(default_factory=set)
    searched: bool = False  # the search's prices are on the stage, not the switches'
    error: str = ""
    uploaded: str = ""

    def load(self, given: str | bytes) -> None:
        """Typed text or a DIMACS file. If it is refused, the last formula stays on the stage."""
        self.typed = given if isinstance(given, str) else self.typed
        try:
            formula = lab.read(given)
            self._build(formula, self.kind)
        except PncError as error:
            self.error = str(error)
            return
        self.typed = self.accepted = given if isinstance(given, str) else _one_per_line(formula)
        self.true, self.error = set(), ""

    def choose(self, kind: str | None) -> None:
        if kind is None or kind == self.kind:
            return
        try:
            self._build(self.reduction.formula, kind)
        except PncError as error:
            self.error = str(error)

    def _build(self, formula: Formula, kind: str) -> None:
        reduction = lab.build(formula, kind)
        self.stop_searching()
        self.reduction, self.kind = reduction, kind

    def stop_searching(self) -> None:
        self.searched = False
        if search := solving.search_of(self.reduction.market):
            search.job.stop()

    def query(self) -> dict[str, str]:
        return {
            "formula": "" if self.accepted == FIRST_FORMULA else self.accepted,
            "reduction": self.kind,
            "true": ",".join(map(str, sorted(self.true))),
        }


def bench_at(place: Place) -> Bench:
    return state.visitor().slot("bench", lambda: _begin(place.given))


def show(place: Place) -> Scenario:
    bench = bench_at(place)
    reduction, market = bench.reduction, bench.reduction.market
    solution = _solution(bench)
    with st.container(key="lab"):
        controls, stage = st.columns([1, 2.45])
    with controls, st.container(key="bench", gap="xsmall"):
        _formula(bench)
        _switches(bench)
        with st.container(key="result", gap="xsmall"):
            _result(bench, solution)
        with st.container(key="notices", gap="xxsmall"):
            for notice in reduction.notices:
                text.say(notice, "note")
            if market.is_grouped:
                text.say("Each circle is a group; × is its size. Zoom in to read more.", "note")
    scenario = replace(
        reduction.scenario, strategy=OWN, prices=solution.prices, step=BEATS * len(solution.prices)
    )
    boxes = [box._asdict() for box in lab.clause_boxes(reduction, bench.true)]
    scene = f"{market.fingerprint} {hash(solution.prices)}"
    with stage:
        show_stage("lab-stage", scenario, [solution], scene, lambda *_: None, boxes=boxes)
    return replace(scenario, step=0)


def _begin(given: dict[str, str]) -> Bench:
    reduction = lab.build(lab.read(FIRST_FORMULA), "weighted")
    bench = Bench(FIRST_FORMULA, FIRST_FORMULA, "weighted", reduction)
    if "lab" in given:
        bench.load(given.get("formula", FIRST_FORMULA))
        bench.choose(given.get("reduction", bench.kind))
        true = given.get("true", "").split(",")
        bench.true = {each for each in bench.reduction.formula.used if str(each) in true}
    return bench


def _one_per_line(formula: Formula) -> str:
    return "\n".join(map(formula.clause_text, formula.clauses))


def _solution(bench: Bench) -> Solution:
    reduction = bench.reduction
    if not bench.searched:
        prices = reduction.prices_for(bench.true)
        return solving.solution(replace(reduction.scenario, prices=prices), OWN)
    best = solving.best(reduction.scenario)
    bench.true = {each for each in reduction.assignment_from(best.prices) if each > 0}
    return best


def _formula(bench: Bench) -> None:
    # Streamlit may call back for a widget that has not changed, so each checks that it has.
    def retype() -> None:
        if state.widget("formula") not in (None, bench.typed):
            bench.load(state.widget("formula"))

    def upload() -> None:
        if (file := state.widget("dimacs")) and file.file_id != bench.uploaded:
            bench.uploaded = file.file_id
            bench.load(file.getvalue())

    st.text_area(
        "Formula, one clause on each line",
        key=state.bind("formula", bench.typed),
        on_change=retype,
        height=124,
    )
    with st.container(horizontal=True, gap="xsmall"):
        st.button("Build it")  # leaving the box is what sends the text
        with st.popover("Open"):
            for name, formula in lab.FORMULAS.items():
                st.button(name, on_click=bench.load, args=(formula,), width="stretch")
            st.file_uploader("A DIMACS CNF file", key="dimacs", on_change=upload)
    with st.container():
        if bench.error:
            text.message(bench.error, "error")


def kinds(bench: Bench) -> None:
    st.segmented_control(
        "Reduction",
        list(lab.KINDS),
        format_func=lambda kind: f"{kind.capitalize()} ({lab.KINDS[kind]})",
        key=state.bind("reduction", bench.kind),
        on_change=lambda: bench.choose(state.widget("reduction")),
        required=True,
        label_visibility="collapsed",
    )


def _switches(bench: Bench) -> None:
    formula = bench.reduction.formula
    key = f"true-{hash(formula)}"

    def switch() -> None:
        chosen = state.widget(key)
        if chosen is not None and formula == bench.reduction.formula and set(chosen) != bench.true:
            bench.stop_searching()
            bench.true = set(chosen)

    st.pills(
        "Switch on the true variables",
        formula.used,
        selection_mode="multi",
        # A name is an identifier, so only its underscores could be read as Markdown.
        format_func=lambda variable: formula.literal_text(variable).replace("_", "\\_"),
        key=state.bind(key, [each for each in formula.used if each in bench.true]),
        on_change=switch,
    )


def _result(bench: Bench, solution: Solution) -> None:
    reduction, market = bench.reduction, bench.reduction.market
    prices = [lab.amount(price) for price in solution.prices]
    more = f" and {len(prices) - MOST_PRICES_LISTED} more" * (len(prices) > MOST_PRICES_LISTED)
    text.table(
        ("Network", counted(market.consumers)),
        [
            ("Prices", " → ".join(prices[:MOST_PRICES_LISTED]) + more),
            ("Revenue", lab.amount(solution.revenue)),
            ("Target", lab.amount(reduction.target)),
        ],
    )
    if not bench.searched:
        reached = solution.revenue >= reduction.target
        says = lab.standing(reduction, bench.true, solution.revenue)
        text.message(says, "success" if reached else "info")
        st.button("Let the search decide", type="primary", on_click=_search, args=(bench,))
        return
    satisfiable = decide(reduction, solution).satisfiable
    search = solving.search_of(market)
    if not (search and search.job.active()):
        text.message(lab.finding(reduction, solution), "success" if satisfiable else "info")
    if satisfiable is None or (search and search.job.active()):
        search_panel(market, solution)


def _search(bench: Bench) -> None:
    bench.searched, reduction = True, bench.reduction
    if decide(reduction, solving.best(reduction.scenario)).satisfiable is None:
        solving.start_search(reduction.market, solving.FIRST_SEARCH_SECONDS)
