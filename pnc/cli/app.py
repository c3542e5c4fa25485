"""pnc app."""

import argparse
import os

from pnc.cli.common import Commands
from pnc.model.errors import PncError
from pnc.model.limits import limits

LOOPBACK = ("127.0.0.1", "localhost", "::1")


def register(commands: Commands) -> None:
    parser = commands.add_parser("app", help="Start the app (the default).")
    parser.add_argument("--port", type=int, metavar="N", help="default: the first free from 8501")
    parser.add_argument("--address", default=LOOPBACK[0], metavar="A", help="default: %(default)s")
    parser.add_argument("--no-browser", action="store_true", help="do not open a browser")
    parser.set_defaults(run=_start)


def _start(args: argparse.Namespace) -> None:
    from pnc.app.serving import serve  # slow to import

    if args.port is not None and not 0 < args.port < 2**16:
        raise PncError(f"--port is {args.port}; it must be from 1 to 65535.")
    os.environ.setdefault("PNC_PROFILE", "local" if args.address in LOOPBACK else "hosted")
    limits()  # refuses a limit that is set wrongly
    options = {
        "server.address": args.address,
        "server.headless": args.no_browser,
    } | ({} if args.port is None else {"server.port": args.port})
    try:
        serve(options)
    except OSError as error:
        raise PncError(f"Cannot listen on {args.address}: {error.strerror}.") from None
