"""The 3SAT lab on the page: a formula and its switches beside the stage."""

from dataclasses import asdict

from markupsafe import Markup

from pnc.app.course.lab import (
    Lab,
    choose_reduction,
    give_formula,
    let_search_decide,
    open_dimacs,
    switch_variable,
)
from pnc.app.shared import parts, searching
from pnc.app.shared.context import Context
from pnc.app.shared.controls import (
    Choice,
    button,
    file_box,
    form,
    menu,
    submit,
    switches,
    text_field,
)
from pnc.app.shared.html import column, el, join, message, row, say, table
from pnc.lessons import lab
from pnc.model.amounts import brief_amount
from pnc.networks.sat import decide
from pnc.views.narration import counted

MOST_PRICES_LISTED = 12
TARGET = "Prices can reach the target exactly when the formula is satisfiable: all clauses true."


def draw(context: Context, bench: Lab) -> Markup:
    state, reduction = bench.state, bench.reduction
    grouped = reduction.market.is_grouped and "Each circle is a group of people; × says how many."
    notes = (TARGET, *reduction.notices, grouped)
    controls = column(
        _formula(context, bench),
        bool(state.error) and message(state.error, "error"),
        _variables(bench),
        # Beside a refused formula or file it would pass for that one's.
        not state.error and _result(context, bench),
        column(*(say(each, "note") for each in notes if each), name="fine"),
        name="bench",
    )
    return el("div", controls, _stage(context, bench), class_="pnc-lab")


def kinds(bench: Lab) -> Markup:
    chosen = bench.state.kind
    choices = (
        Choice(f"{kind.capitalize()} ({theorem})", "", choose_reduction(kind), kind == chosen)
        for kind, theorem in lab.KINDS.items()
    )
    return switches("Reduction", choices)


def _formula(context: Context, bench: Lab) -> Markup:
    typed = bench.state.typed
    examples = (
        Choice(name, "", give_formula(text), text == typed) for name, text in lab.FORMULAS.items()
    )
    label = "Formula, one clause on each line"
    return form(
        give_formula(),
        text_field(label, typed, give_formula(), lines=5, spellcheck="false"),
        row(
            submit("Build it", look="plain"),
            menu("Open", "Example formulas", examples),
            file_box(context, "DIMACS file", open_dimacs()),
        ),
    )


def _variables(bench: Lab) -> Markup:
    formula, true, label = bench.reduction.formula, bench.true, "Switch on the true variables"
    names = {formula.literal_text(each): each in true for each in formula.used}
    choices = (Choice(name, "", switch_variable(name, not on), on) for name, on in names.items())
    return column(say(label), switches(label, choices, "switch"), name="variables")


def _result(context: Context, bench: Lab) -> Markup:
    reduction, solution = bench.reduction, bench.solution
    listed = " → ".join(map(brief_amount, solution.prices[:MOST_PRICES_LISTED]))
    unlisted = len(solution.prices) - MOST_PRICES_LISTED
    figures = [
        ("Revenue", lab.in_full(solution.revenue)),
        ("Target", lab.in_full(reduction.target)),
        ("Difference", lab.in_full(solution.revenue - reduction.target)),
        ("Prices", f"{listed} and {unlisted} more" if unlisted > 0 else listed),
    ]
    verdict = _search if bench.state.searched else _standing
    header = ("Network", counted(reduction.market.consumers))
    return column(verdict(context, bench), table(header, figures), name="result")


def _standing(context: Context, bench: Lab) -> Markup:
    reduction, revenue = bench.reduction, bench.solution.revenue
    says = lab.standing(reduction, bench.true, revenue)
    return join(
        message(says, "success" if revenue >= reduction.target else "info"),
        button("Let the search decide", let_search_decide(), look="primary"),
    )


def _search(context: Context, bench: Lab) -> Markup:
    reduction, solution = bench.reduction, bench.solution
    satisfiable = decide(reduction, solution).satisfiable
    running = searching.is_running(context, reduction.market)
    return join(
        not running
        and message(lab.finding(reduction, solution), "success" if satisfiable else "info"),
        (running or satisfiable is None) and searching.panel(context, bench.scenario, solution),
    )


def _stage(context: Context, bench: Lab) -> Markup:
    reduction, solution = bench.reduction, bench.solution
    boxes = [box._asdict() for box in lab.clause_boxes(reduction, bench.true)]
    cues = [asdict(cue) for cue in lab.cues(reduction, solution)] or None
    version = f"{reduction.market.fingerprint} {hash(solution.prices)}"
    extras = {"boxes": boxes, "cues": cues} | ({"step": len(cues) - 1} if cues else {})
    return context.place(parts.stage(context, "lab", bench.scenario, [solution], version, **extras))
