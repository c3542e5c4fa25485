"""Proposing a plan for a table. Options settle what they can, and the rest is guessed."""

from pnc.formats.columns import plain_title
from pnc.formats.options import NoLinks, ReadOptions, Role
from pnc.formats.tables import headers
from pnc.formats.tables.cells import Table
from pnc.formats.tables.grid import Grid
from pnc.formats.tables.guess import doubts
from pnc.formats.tables.guess.consumers import holds_consumers
from pnc.formats.tables.guess.counts import find_declared, is_counts
from pnc.formats.tables.guess.ends import find_ends
from pnc.formats.tables.guess.matrix import find_grid
from pnc.formats.tables.guess.shape import align_header, find_shape
from pnc.formats.tables.guess.spelling import float_columns, no_friend
from pnc.formats.tables.guess.survey import (
    adjacency_list,
    find_rating_grid,
    find_survey,
    friends_plan,
    grid_plan,
)
from pnc.formats.tables.guess.told import check_roles, layout_of, parse_roles
from pnc.formats.tables.plan import Plan, Shape

NO_LINKS = (
    "This table lists consumers and has no links. Give a file of links, and this one as its values."
)


def propose(table: Table, options: ReadOptions) -> Plan:
    shape, told = _shape(table, options), options.table
    if options.roles:
        return _from_roles(shape, parse_roles(options.roles), options)
    if told in (None, "matrix") and (plan := find_rating_grid(shape)):
        return plan
    if told in (None, "friends") and (plan := find_survey(shape, sure=bool(told))):
        return plan
    if told == "friends":
        return adjacency_list(shape)
    if grid := find_grid(shape, options):
        return _matrix_plan(shape, grid)
    if told is None and holds_consumers(shape):
        raise NoLinks(NO_LINKS)
    if told is None and (plan := doubts.other_layout(shape)):
        return plan
    plan = _links_plan(shape, options, None)
    plan.doubt = None if told else doubts.not_a_network(plan)
    return plan


def unplanned(table: Table, options: ReadOptions) -> Plan:
    """What can be shown of a table for which there is no plan."""
    return Plan("links", _shape(table, options), parse_roles(options.roles or ""))


def _shape(table: Table, options: ReadOptions) -> Shape:
    # A line of counts is skipped like a header, but it names no columns.
    counts_first = options.header == "yes" and is_counts(table.head[0][1])
    return find_shape(table, "no" if counts_first else options.header)


def _matrix_plan(shape: Shape, grid: Grid) -> Plan:
    roles: dict[int, Role] = dict.fromkeys(grid.places, "weight")
    if grid.names_at is not None:
        roles[grid.names_at] = "person"
    return Plan("matrix", shape, roles, grid=grid)


def _links_plan(shape: Shape, options: ReadOptions, roles: dict[int, Role] | None) -> Plan:
    declared = find_declared(shape, options.header)
    align_header(shape)
    plan = Plan("links", shape, roles or {}, declared=declared, weights_open=not roles)
    if not roles:
        a, b = find_ends(shape)
        plan.roles = {a: "person", b: "friend"}
        titled = {plain_title(title): place for place, title in enumerate(shape.header or ())}
        values = [titled.get(plain_title(f"{shape.title(end)} value")) for end in sorted((a, b))]
        if values[0] is not None and values[1] is not None and values[0] < values[1]:
            plan.roles |= {values[0]: "value", values[1]: "value"}
        plan.checks_ends = not shape.header and not declared.konect
    (a,), (b,) = plan.columns("person"), plan.columns("friend")
    if declared.konect == "bip":
        plan.sides = ("left", "right")
    elif shape.header:
        plan.sides = headers.two_sides(shape.title(a), shape.title(b))
    plan.nobody, plan.floats = no_friend(shape, a, b), float_columns(shape, [a, b])
    return plan


def _from_roles(shape: Shape, roles: dict[int, Role], options: ReadOptions) -> Plan:
    layout = options.table or layout_of(roles, find_survey(shape) is not None)
    check_roles(shape, roles, layout)
    if layout == "links":
        return _links_plan(shape, options, roles)
    return grid_plan(shape, roles) if layout == "matrix" else friends_plan(shape, roles)
