"""The panel Find me an example: what is wanted, and how the search went."""

from contextlib import suppress

from markupsafe import Markup

from pnc.app.build.finding import (
    Finding,
    current_job,
    find_example,
    open_found,
    stop_finding,
    typed,
)
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, form, select, submit, text_field
from pnc.app.shared.html import column, el, folded, join, message, progress, row, say, table
from pnc.model.errors import PncError
from pnc.views.example import HEADER
from pnc.words import counted

ORDERS = {
    "greedy,single,optimal": "Greedy < single price < optimal",
    "single,greedy,optimal": "Single price < greedy < optimal",
    "greedy,single": "Greedy < single price",
    "single,greedy": "Single price < greedy",
    "greedy,optimal": "Greedy < optimal",
    "single,optimal": "Single price < optimal",
    "": "In any order",
}
PRICES = {"": "Any number"} | {str(count): str(count) for count in range(1, 9)}


def draw(context: Context) -> Markup:
    state, fields = context.state(Finding), typed(context)

    def box(label: str, name: str, keys: str = "text") -> Markup:
        return text_field(label, fields[name], name, inputmode=keys)

    is_again = state.status == "found" and fields == state.fields
    amounts = row(
        box("Weights", "find weights"), box("Intrinsic values", "find values"), name="amount-range"
    )
    return join(
        form(
            find_example(),
            box("People", "find people", "numeric"),
            select("Revenues", ORDERS, fields["find order"], "find order"),
            select("Prices that the optimum needs", PRICES, fields["find prices"], "find prices"),
            folded(
                "Weights and values",
                amounts,
                say("A range such as 1-3, or one number.", "note"),
            ),
            submit("Find another one" if is_again else "Find one"),
        ),
        _progress(context) if state.status == "running" else None,
        el("div", _result(context, state), aria_live="polite"),
    )


def _progress(context: Context) -> Markup:
    job = current_job(context)
    if ahead := job and context.services.jobs.ahead(job):
        others = counted(ahead, "other search", "other searches")
        shown = message(f"The server is busy. Your search starts after {others}.")
    elif not (report := job and job.progress.report):
        shown = progress(0, "Searching.")
    elif report.example:
        shown = progress(1, "Found one. Making it simpler.")
    else:
        shown = progress(report.progress, f"Searching: {report.tried:,} tried.")
    return row(shown, button("Stop", stop_finding()))


def _result(context: Context, state: Finding) -> Markup | None:
    """It goes when the fields change, as it is no answer to them, unless it is still unopened."""
    is_current = typed(context) == state.fields
    if state.status != "found":
        return message(state.told) if state.told and is_current else None
    is_open = False
    with suppress(PncError):  # past the limits of a restarted server; opening it says so
        is_open = context.results.decode(state.code).market == context.scenario.market
    if is_open and not is_current:
        return None
    return column(
        say("Found one, and opened it.")
        if is_open
        else row(say("Found one."), button("Open it", open_found(), "edit")),
        table(HEADER, state.rows),
    )
