"""A table with one consumer in each row."""

from pnc.formats.columns import is_number, plain_title
from pnc.formats.draft import Roster
from pnc.formats.names import from_cell
from pnc.formats.tables import headers
from pnc.formats.tables.grid import cell_at
from pnc.formats.tables.links import align_header, batches, other_columns
from pnc.formats.tables.promises import comment_notices
from pnc.formats.tables.rows import Table
from pnc.formats.tables.shape import Shape, filled, find_shape, mostly_numbers
from pnc.model.errors import PncError
from pnc.model.limits import check_size


def holds_consumers(shape: Shape) -> bool:
    """Whether a table that was offered as a network only lists consumers."""
    header, used = shape.header, shape.used
    if header and (headers.lists_consumers(header) or len(used) == 1):
        return True
    if header and (headers.end_columns(header) or headers.twin_columns(header)):
        return False
    if header and len(used) > 2 and plain_title(cell_at(header, used[0])) in ("name", "label"):
        names = shape.cells(used[0])  # each once, and in no other column
        others = {cell for place in used[1:] for cell in shape.cells(place)}
        related = any(map(headers.names_a_person, header[used[0] + 1 :]))
        return len(set(names)) == len(names) and others.isdisjoint(names) and not related
    if len(used) != 2:
        return False
    names, numbers = map(shape.cells, used)
    if len(set(names)) < len(names) or any(map(is_number, names)) or not mostly_numbers(numbers):
        return False
    if header:
        return not headers.two_sides(*(cell_at(header, place) for place in used))
    return used[1] == used[0] + 1 and not all(map(str.isdecimal, numbers))


def read_roster(table: Table) -> Roster:
    shape = find_shape(table, None)
    align_header(shape)
    header = shape.header or []
    if headers.end_columns(header):
        raise PncError("The table of values lists links. It needs columns such as id and value.")
    if not shape.used:
        raise PncError("The table of values is empty.")
    key, label = headers.consumer_columns(header)
    if key is None:
        texts = [place for place in shape.used if not mostly_numbers(shape.cells(place))]
        key = texts[0] if header and texts else shape.used[0]
        if header and len(shape.used) == 1 and headers.cannot_be_an_end(header[key]):
            raise PncError(
                "The table of values has no names. It needs columns such as id and value."
            )
    width = max(len(header), 0, *(len(cells) for _, cells in shape.body))
    columns = other_columns(header, width, (key, label))
    roster = Roster([], [], columns, [], table.separator, table.title_notices(shape.titles))
    for lines, cells in batches(shape, width, (key,), roster.notices):
        rows = range(len(roster.ids), len(roster.ids) + len(lines))
        roster.ids += map(from_cell, cells[key])
        roster.labels += map(from_cell, () if label is None else cells[label])
        roster.lines += lines
        check_size(len(roster.ids), 0)
        for place, column in columns.items():
            column.extend(rows, cells[int(place)])
    if "" in roster.ids:
        line = roster.lines[roster.ids.index("")]
        raise PncError(f"Row {line} of the consumer table has no name or id.")
    if not header and len(filled(shape.body[0][1])) > 1 and not columns.numeric():
        raise PncError("The table of values has no numbers. It needs columns such as id and value.")
    roster.notices += comment_notices(shape, set(roster.ids))
    return roster
