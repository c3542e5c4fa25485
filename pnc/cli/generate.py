"""pnc generate."""

import argparse

from pnc.cli.common import Commands, add_command, settings, show
from pnc.cli.network import add_output
from pnc.cli.writing import write_files
from pnc.files import scenario_files
from pnc.model.amounts import format_amount
from pnc.networks import FAMILIES, generate


def register(commands: Commands) -> None:
    parser = add_command(commands, "generate", "Write a network of a named family.", _generate)
    add_family(parser)
    add_output(parser)


def add_family(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("family", metavar="FAMILY", help="one of those listed below")
    parser.add_argument(
        "--set", action="append", default=[], metavar="NAME=VALUE", help="fix a parameter"
    )
    parser.add_argument("--seed", type=int, default=0, metavar="N", help="default 0")
    parser.formatter_class = argparse.RawDescriptionHelpFormatter
    parser.epilog = "families, with their defaults:" + "".join(
        f"\n  {name:20}"
        + " ".join(f"{each.name}={format_amount(each.default)}" for each in family.parameters)
        for name, family in FAMILIES.items()
    )


def _generate(args: argparse.Namespace) -> None:
    scenario = generate(args.family, settings(args.set, "--set"), args.seed)
    market, contents = scenario.market, scenario_files(scenario, args.output)
    files = write_files(args.output.parent, contents, force=args.force)
    show(
        args,
        {"files": files, "consumers": market.consumers, "links": market.links},
        f"Wrote {' and '.join(files)}: {market.consumers:,} consumers, {market.links:,} links",
    )
