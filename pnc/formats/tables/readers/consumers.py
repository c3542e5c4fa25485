"""A table with one consumer in each row."""

from pnc.formats.draft import Roster
from pnc.formats.names import from_cell
from pnc.formats.tables.cells import filled
from pnc.formats.tables.plan import Shape
from pnc.formats.tables.readers.rows import batches, title_notices
from pnc.model.errors import PncError
from pnc.model.limits import check_size


def read_consumers(shape: Shape, key: int, label: int | None) -> Roster:
    table, header = shape.table, shape.header or []
    columns, notices = shape.empty_columns((key, label)), title_notices(table, shape.titles)
    roster = Roster([], [], columns, [], table.separator, notices, bool(header))
    for lines, cells in batches(shape, notices):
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
    return roster
