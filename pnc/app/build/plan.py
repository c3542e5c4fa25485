"""A table's first rows under their columns' roles, beside a picture of what they make."""

from markupsafe import Markup

from pnc.app.build.draft import Column, Pair, Report, Result, current_draft
from pnc.app.build.uploading import accept, dismiss, merge_names, set_role
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, select
from pnc.app.shared.html import column, el, join, message, row, say
from pnc.formats.options import ROLES

SHOWN_PAIRS = 12
_ROLES: dict[str, str] = {role: role.capitalize() for role in ROLES}


def plan(context: Context) -> Markup | None:
    report = current_draft(context).report
    if report is None or not report.columns:
        return None
    doubt, result = report.doubt, report.result
    has_titles = any(each.title for each in report.columns)
    columns = (_column(report, each, has_titles) for each in report.columns)
    return column(
        doubt and message(f"{doubt} Check the roles below; your network is unchanged so far."),
        row(row(*columns, name="plan-columns"), column(_outcome(result), name="plan-outcome")),
        result is not None and _look_alikes(result.alike, report.merges),
        doubt
        and row(
            result is not None and button("Use this network", accept(), look="primary"),
            button("Keep my network", dismiss()),
        ),
        name="plan",
    )


def _column(report: Report, shown: Column, has_titles: bool) -> Markup:
    place, role = shown.place, report.roles[shown.place]
    title = has_titles and el("li", shown.title, class_="pnc-plan-title", title=shown.title)
    cells = (el("li", cell) for cell in shown.cells)
    return column(
        select(f"Role of column {place + 1}", _ROLES, role, set_role(place), show_label=False),
        el("ul", title, *cells, class_="pnc-plan-cells", data_role=role),
    )


def _outcome(result: Result | None) -> Markup:
    if result is None:
        return say("Not read yet. The Upload panel says why.", "note")
    picture = result.picture and el("img", alt="The network as read", src=result.picture)
    return join(picture, say(result.counts, "note"))


def _look_alikes(alike: list[Pair], merges: list[Pair]) -> Markup | None:
    if not alike:
        return None
    merged = set(merges)
    pairs = (
        row(
            el("span", el("b", pair[0]), " → ", el("b", pair[1])),
            button(
                "Keep apart" if pair in merged else "Merge", merge_names([pair], pair not in merged)
            ),
        )
        for pair in alike[:SHOWN_PAIRS]
    )
    apart = [pair for pair in alike if pair not in merged]
    return row(
        el("span", "The same person?"),
        *pairs,
        len(apart) > 1 and button(f"Merge all {len(apart)}", merge_names(apart, True)),
    )
