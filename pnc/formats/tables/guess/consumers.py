"""Whether a table only lists consumers, and which columns name them."""

from itertools import combinations

from pnc.formats.columns import is_number
from pnc.formats.tables import titles
from pnc.formats.tables.cells import Table, mostly_numbers
from pnc.formats.tables.guess.shape import find_shape
from pnc.formats.tables.plan import Shape
from pnc.model.errors import PncError


def holds_consumers(shape: Shape) -> bool:
    """Whether a table that was offered as a network only lists consumers."""
    header = shape.header or []
    if titles.end_columns(header) or not shape.body:
        return False
    columns = [cells for at in shape.used[:30] if (cells := shape.cells(at))]
    words = [set(cells) for cells in columns if not mostly_numbers(cells)]
    ends, twins = [shape.title(0), shape.title(1)], titles.twin_columns(header)
    is_titled = titles.lists_consumers(header) and twins != (0, 1)
    if any(a & b for a, b in combinations(words, 2)):
        return is_titled and titles.consumer_columns(header)[1] is not None
    if is_titled or (header and len(columns) == 1):
        return True
    if titles.two_sides(*ends) or any(map(titles.names_friends, header)):
        return False
    if twins and (titles.pattern(header[twins[0]]) != "*" or twins[0] == 0):
        return False
    each_once = len(set(columns[0])) == len(columns[0]) == len(shape.body)
    if titles.names_a_person(ends[0]) and not any(each.is_weight for each in shape.columns):
        return each_once and not titles.names_a_person(ends[1])
    adjacent = (
        len(columns) > 1
        and shape.used[1] == shape.used[0] + 1
        and len(shape.body) + bool(header) > 1
    )
    return (
        each_once
        and adjacent
        and len(words) == 1
        and not any(map(is_number, columns[0]))
        and mostly_numbers(columns[1])
    )


def find_consumers(table: Table) -> tuple[Shape, int, int | None]:
    """A table of values' shape, and its columns of ids and labels."""
    shape = find_shape(table, None)
    header = shape.header or []
    if titles.end_columns(header):
        raise PncError("The table of values lists links. It needs columns such as id and value.")
    if not shape.used:
        raise PncError("The table of values is empty.")
    key, label = titles.consumer_columns(header)
    if key is None:
        words = [at for at in shape.used if not mostly_numbers(shape.cells(at))]
        names = [at for at in words if not (shape.holds_emails(at) or shape.columns[at].is_time)]
        key = max(names, key=lambda at: len({*shape.cells(at)}), default=[*words, *shape.used][0])
        if header and not words and len(shape.used) == 1:
            raise PncError(
                "The table of values has no names. It needs columns such as id and value."
            )
        if key != shape.used[0] and shape.columns[shape.used[0]].holds_ids and len(shape.used) > 2:
            key, label = shape.used[0], key
    return shape, key, label
