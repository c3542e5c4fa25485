"""pnc find."""

import argparse
from typing import TYPE_CHECKING, Any

from pnc.cli.common import Commands, add_command, notify, show, table
from pnc.cli.network import add_output
from pnc.cli.progress import progress
from pnc.cli.wanting import add_wanted, read_wanted
from pnc.cli.writing import write_files
from pnc.files import scenario_files
from pnc.formats.lines import write_lines
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError
from pnc.model.market import Market
from pnc.scenario import Scenario
from pnc.words import counted

if TYPE_CHECKING:
    from pnc.experiments import FindReport


def register(commands: Commands) -> None:
    about = "Find a connected network on which the revenues fall in a stated order."
    parser = add_command(commands, "find", about, _find)
    add_wanted(parser, weights="1", values="0")
    add_output(parser, required=False)


def _find(args: argparse.Namespace) -> None:
    from pnc.experiments.finding import FindReport, search
    from pnc.experiments.wanted import Wanted

    if args.people is None:
        raise PncError("Say how many people the network should have, as in --people 7.")
    reports = search(read_wanted(args, Wanted(args.people)), args.seconds, args.seed)
    if args.output:  # a wrong extension is refused before the search, not after it
        scenario_files(Scenario(Market.from_links([("A", "B")])), args.output)
    latest = FindReport(None, 0, 0)
    try:
        with progress(lambda: _status(latest)):
            while not latest.done:
                latest = next(reports)
    except KeyboardInterrupt:
        _finish(args, latest)
        raise
    _finish(args, latest)


def _status(report: "FindReport") -> str:
    if report.example:
        return "Found one, and making it simpler. Ctrl-C stops and keeps it."
    return f"Searching: {report.tried:,} networks tried, {report.progress:.0%} done."


def _finish(args: argparse.Namespace, report: "FindReport") -> None:
    from pnc.views.example import HEADER, example_rows, example_scenario

    example = report.example
    result: dict[str, Any] = {
        "found": example is not None,
        "exhaustive": report.exhaustive,
        "tried": report.tried,
    }
    if example is None:
        reason = report.reason or "Stopped before any was found."
        more = " --seconds allows more time." if report.done and not report.exhaustive else ""
        show(args, result | {"reason": reason}, reason + more)
        return
    if report.count == 1:
        notify("Note: there is only one such network, so every seed gives it.")
    elif 0 < report.count <= args.seed:
        notify(
            f"Note: there are only {report.count:,} such networks, so this is the same one as "
            f"--seed {args.seed % report.count} gives."
        )
    scenario = example_scenario(example)
    market, lines = scenario.market, write_lines(scenario.market)
    result |= {
        name: format_amount(getattr(example, name)) for name in ("greedy", "single", "optimal")
    }
    result |= {"prices": list(map(format_amount, example.prices)), "network": lines}
    if args.output:
        contents = scenario_files(scenario, args.output)
        result["files"] = write_files(args.output.parent, contents, force=args.force)
        ending = f"Wrote {' and '.join(result['files'])}"
    else:
        ending = f"Save it with -o, or paste these lines into Build (Tables, then Text).\n\n{lines}"
    size = f"{counted(market.consumers)} and {counted(market.links, 'link', 'links')}"
    rows = table([HEADER, *example_rows(example)])
    show(args, result, f"Found a network of {size}.\n\n{rows}\n\n{ending.rstrip()}")
