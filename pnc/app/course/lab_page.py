"""The 3SAT lab on the page: a formula and its switches beside the stage."""

from dataclasses import asdict

from markupsafe import Markup

from pnc.app.course.lab import (
    Lab,
    LabState,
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
from pnc.words import counted

MOST_PRICES_LISTED = 12
MOST_CLAUSES_IN_VIEW = 12
OPENING = (
    "Each box at the top is a variable, and each box below is a clause. "
    "Press a variable's button, or press Next to watch the sale."
)
TARGET = "Prices can reach the target exactly when the formula is satisfiable: all clauses true."


def draw(context: Context, bench: Lab) -> Markup:
    state, reduction = bench.state, bench.reduction
    grouped = reduction.market.is_grouped and "Each circle is a group of people; × says how many."
    notes = (TARGET, *reduction.notices, grouped)
    controls = column(
        _variables(bench),
        _clauses(bench),
        # Beside a refused formula or file it would pass for that one's.
        not state.error and _result(context, bench),
        bool(state.error) and message(state.error, "error"),
        _formula(context, bench),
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
    formula, true = bench.reduction.formula, bench.true
    names = {formula.literal_text(each): each in true for each in formula.used}
    choices = (Choice(name, "", switch_variable(name, not on), on) for name, on in names.items())
    task = el("h2", "Can you make every clause true?")
    how = say("Press a variable to make it true. The seller's prices follow.")
    return column(task, how, switches("True variables", choices, "switch"), name="variables")


def _clauses(bench: Lab) -> Markup:
    """Each clause, with whether it is true. In a list that scrolls, the false ones come first."""
    formula = bench.reduction.formula
    false = set(formula.failing(bench.true))
    clauses = list(enumerate(formula.clauses))
    if len(clauses) > MOST_CLAUSES_IN_VIEW:
        clauses.sort(key=lambda each: each[0] not in false)
    items = (
        el(
            "li",
            el("span", "✗ " if place in false else "✓ ", aria_hidden="true"),
            formula.clause_text(clause),
            el("span", " is false" if place in false else " is true", class_="pnc-unseen"),
            class_="pnc-false" if place in false else None,
        )
        for place, clause in clauses
    )
    return el("ul", *items, class_="pnc-clauses", aria_label="Clauses", tabindex=0)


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
        _announced(message(says, "success" if revenue >= reduction.target else "info")),
        button("Find the best prices", let_search_decide()),
    )


def _search(context: Context, bench: Lab) -> Markup:
    reduction, solution = bench.reduction, bench.solution
    satisfiable = decide(reduction, solution).satisfiable
    running = searching.is_running(context, reduction.market)
    says = message(lab.finding(reduction, solution), "success" if satisfiable else "info")
    return join(
        _announced(join(not running and says)),
        (running or satisfiable is None) and searching.panel(context, bench.scenario, solution),
    )


def _announced(verdict: Markup) -> Markup:
    return el("div", verdict, role="status", aria_label="Verdict")


def _stage(context: Context, bench: Lab) -> Markup:
    """It opens at the start of the sale. After any change it shows how the sale ends."""
    reduction, solution, true = bench.reduction, bench.solution, bench.true
    boxes = lab.clause_boxes(reduction, true)
    cues = lab.cues(reduction, solution, true, bench.state.touched)
    is_new = bench.state == LabState()
    version = f"{reduction.market.fingerprint} {hash(solution.prices)} {is_new}"
    extras = {
        "boxes": [box._asdict() for box in boxes],
        "cues": list(map(asdict, cues)) or None,
        "step": 0 if is_new else len(cues) - 1 if cues else bench.scenario.step,
        "opening": None if reduction.market.is_grouped else OPENING,
    }
    return context.place(parts.stage(context, "lab", bench.scenario, [solution], version, **extras))
