"""pnc sat."""

import argparse

from pnc.cli.common import Commands, add_command, add_seconds, notify, show, table
from pnc.model.amounts import format_amount
from pnc.networks.sat import REDUCTIONS, decide, read_dimacs, reduce
from pnc.strategies import solve

_ANSWERS = {True: "yes", False: "no", None: "undecided; allow more time with --seconds"}


def register(commands: Commands) -> None:
    parser = add_command(commands, "sat", "Decide a formula by pricing its network.", _sat)
    parser.add_argument("file", metavar="FILE.cnf", help="a formula in DIMACS CNF")
    parser.add_argument(
        "--reduction",
        choices=list(REDUCTIONS),
        default="weighted",
        help="Theorem 3.6 (the default) or Theorem 3.7",
    )
    add_seconds(parser)


def _sat(args: argparse.Namespace) -> None:
    from pnc.files import read_bytes

    reduction = reduce(read_dimacs(read_bytes(args.file)), args.reduction)
    for notice in reduction.notices:
        notify(notice)
    solution = solve(reduction.market, "optimal", args.seconds)
    satisfiable, assignment = decide(reduction, solution)
    amounts = {
        "target": format_amount(reduction.target),
        "revenue": format_amount(solution.revenue),
        "upper_bound": format_amount(solution.upper_bound),
    }
    consumers = reduction.market.consumers
    lines = [
        ("Consumers", f"{consumers:,}"),
        *((key.replace("_", " ").capitalize(), amount) for key, amount in amounts.items()),
        ("Satisfiable", _ANSWERS[satisfiable]),
    ]
    if assignment:
        lines.append(("Assignment", " ".join(map(str, assignment))))
    result = {"consumers": consumers, **amounts, "satisfiable": satisfiable}
    show(args, result | {"assignment": assignment}, table(lines))
