"""Proposing a plan for a table. Options settle what they can, and its shape the rest."""

from pnc.formats.options import NoLinks, Question, ReadOptions, Role
from pnc.formats.tables.cells import filled
from pnc.formats.tables.guess import answers, links, survey
from pnc.formats.tables.guess.consumers import holds_consumers
from pnc.formats.tables.guess.matrix import find_grid
from pnc.formats.tables.guess.ratings import find_ratings, ratings_plan
from pnc.formats.tables.guess.told import check_roles, layout_of, parse_roles
from pnc.formats.tables.guess.totals import leave_out_totals
from pnc.formats.tables.plan import Plan, Shape
from pnc.model.errors import quoted

NO_LINKS = (
    "This table lists consumers and has no links. Give a file of links, and this one as its values."
)


def propose(shape: Shape, options: ReadOptions) -> Plan:
    """The layout, and the columns that name people."""
    told = options.table
    if options.roles:
        return _from_roles(shape, parse_roles(options.roles), options)
    if told in (None, "matrix") and (plan := find_ratings(shape)):
        return plan
    if told == "friends":
        return survey.find_survey(shape, sure=True) or survey.adjacency_list(shape)
    if told is None and (plan := survey.find_adjacency_list(shape)):
        return plan
    if grid := find_grid(shape, options):
        roles: dict[int, Role] = dict.fromkeys(grid.places, "weight")
        if grid.names_at is not None:
            roles[grid.names_at] = "person"
        return Plan("matrix", shape, roles, grid=grid)
    if told is None and (plan := survey.find_survey(shape)):
        return plan
    if told is None and holds_consumers(shape):
        raise NoLinks(NO_LINKS)
    return links.links_plan(shape, options, {})


def complete(plan: Plan, options: ReadOptions) -> None:
    """Give the columns of numbers their roles, and ask about whatever is still in doubt."""
    if plan.doubt:
        raise plan.doubt
    if plan.shape.may_have_header and not plan.grid:
        first = quoted(", ".join(filled(plan.shape.body[0][1])))
        raise Question(
            "header",
            f"Nothing in the first row, {first}, appears anywhere else. Is it a header?",
            [("yes", "Yes, it names the columns"), ("no", "No, it names people")],
        )
    if plan.grid and plan.grid.is_form and not options.roles:
        leave_out_totals(plan.grid, plan.shape.table, options)
    if plan.layout == "links":
        links.find_weights(plan, options)
    elif plan.layout == "friends" or (plan.grid and plan.grid.is_form):
        answers.check_answers(plan, options)
    if plan.grid:
        plan.grid.find_tick(options)
        plan.grid.check_ranks(options.weight_column)


def _from_roles(shape: Shape, roles: dict[int, Role], options: ReadOptions) -> Plan:
    layout = options.table or layout_of(roles, survey.find_survey(shape) is not None)
    check_roles(shape, roles, layout)
    has_values = "value" in roles.values()
    if layout == "links" and (
        options.table or has_values or not survey.holds_lists(survey.friends_plan(shape, roles))
    ):
        return links.links_plan(shape, options, roles)
    return ratings_plan(shape, roles) if layout == "matrix" else survey.friends_plan(shape, roles)
