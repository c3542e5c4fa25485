"""Reading DIMACS CNF."""

import re

from pnc.decoding import decode
from pnc.model.errors import PncError, quoted
from pnc.model.limits import limits
from pnc.networks.sat.formula import Formula

_HEADER = re.compile(r"p\s+cnf\s+(\d{1,18})\s+(\d{1,18})", re.A)
LITERAL = re.compile(r"[+-]?\d{1,18}", re.A)


def read_dimacs(content: bytes) -> Formula:
    r"""A formula from a DIMACS CNF file.

    Parameters
    ----------
    content : bytes
        A `p cnf VARIABLES CLAUSES` line, and clauses that each end in 0.

    Returns
    -------
    Formula

    Examples
    --------
    >>> from pnc.networks.sat import read_dimacs
    >>> read_dimacs(b"p cnf 2 2\n1 -2 0\n2 0\n").clauses
    ((1, -2), (2,))
    """
    if len(content) > (most := limits().upload_mb) * 2**20:
        raise PncError(f"The file is larger than {most} MB, the limit here (PNC_UPLOAD_MB).")
    text, _ = decode(content)
    numbered = enumerate(map(str.strip, re.split(r"\r\n?|\n", text)), 1)
    lines = ((number, line) for number, line in numbered if line and not line.startswith("c"))
    number, line = next(lines, (0, ""))
    if not (header := _HEADER.fullmatch(line)):
        found = f"line {number} is {quoted(line)}" if line else "this one is empty"
        raise PncError(f'A DIMACS CNF file starts with a line such as "p cnf 3 5", but {found}.')
    variables, promised = int(header[1]), int(header[2])

    clauses: list[list[int]] = [[]]
    for number, line in lines:
        if line.startswith("%"):  # SATLIB's files end with % and a stray 0
            break
        for word in line.split():
            if not LITERAL.fullmatch(word):
                raise PncError(f"Line {number} has {quoted(word)}, which is not a variable number.")
            if abs(literal := int(word)) > variables:
                raise PncError(
                    f"Line {number} uses variable {abs(literal)}, "
                    f"but the header declares only {variables}."
                )
            if literal:
                clauses[-1].append(literal)
            else:
                clauses.append([])
    if clauses.pop():
        raise PncError("The last clause does not end in 0, so the file may be cut short.")
    if len(clauses) != promised:
        raise PncError(
            f"The header declares {promised:,} clauses, but the file has {len(clauses):,}"
            + (", so it may be cut short." if len(clauses) < promised else ".")
        )
    return Formula.numbered(variables, clauses)
