"""The `pnc` command."""

import argparse
import io
import sys
from collections.abc import Sequence

from pnc.cli import (
    analysis,
    app,
    assumptions,
    figures,
    find,
    generate,
    homework,
    mark,
    pricing,
    sat,
    sharing,
    site,
    sweep,
)
from pnc.cli.common import notify
from pnc.cli.network import with_choices
from pnc.model.errors import PncError

COMMAND_MODULES = (
    app,
    pricing,
    analysis,
    assumptions,
    figures,
    sharing,
    site,
    generate,
    find,
    sat,
    sweep,
    homework,
    mark,
)


def main(argv: Sequence[str] | None = None) -> int:
    parser = argparse.ArgumentParser(
        prog="pnc", description="Pricing in social networks with negative externalities."
    )
    commands = parser.add_subparsers(metavar="COMMAND", required=True)
    for module in COMMAND_MODULES:
        module.register(commands)
    words = list(sys.argv[1:] if argv is None else argv)
    if not words or (words[0].startswith("-") and words[0] not in ("-h", "--help")):
        words.insert(0, "app")
    if isinstance(sys.stdout, io.TextIOWrapper):
        sys.stdout.reconfigure(errors="backslashreplace")  # a console may lack a name's letters
    args = parser.parse_args(words)
    try:
        args.run(args)
    except PncError as error:
        notify(f"pnc: {with_choices(error)}")
        return 2
    except KeyboardInterrupt:
        return 130
    except BrokenPipeError:
        sys.stdout = None  # the reader, such as `head`, has seen enough
    return 0
