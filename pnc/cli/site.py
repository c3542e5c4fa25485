"""pnc site."""

import argparse
from pathlib import Path

from pnc.cli.common import Commands, add_command, add_seconds, notify, show
from pnc.cli.network import (
    add_reading,
    hiding_names,
    input_paths,
    note_captions,
    note_pseudonyms,
    read_options,
    shown_notices,
    with_choices,
)
from pnc.cli.writing import add_force, write_files
from pnc.deck import Deck
from pnc.files import open_path, talk_at
from pnc.model.errors import PncError, quoted
from pnc.playing import Pricer
from pnc.privacy import for_audience
from pnc.pseudonyms import all_with_pseudonyms
from pnc.scenario import Scenario


def register(commands: Commands) -> None:
    parser = add_command(commands, "site", "Write the course and talks as a static site.", _site)
    parser.add_argument("files", nargs="*", metavar="FILE", help="a talk or a scenario to add")
    parser.add_argument(
        "-o", "--output", type=Path, required=True, metavar="DIR", help="the site's folder"
    )
    add_force(parser)
    add_reading(parser, has_audience=True)
    add_seconds(parser, default=1)


def _site(args: argparse.Namespace) -> None:
    from pnc.views.site import left_over, site_files  # loads pyvis, which is slow

    extras = [_opened(path, args) for path in args.files]
    if args.pseudonyms:
        extras = all_with_pseudonyms(extras)
    shown = [for_audience(each, args.real_names, along_with=extras) for each in extras]
    contents = site_files(shown, Pricer(args.seconds))
    note_pseudonyms(args, *extras)
    for path, each in zip(args.files, shown, strict=True):
        if isinstance(each, Deck):
            note_captions(each, path)
    old = left_over(args.output, contents)
    files = write_files(
        args.output,
        contents,
        force=args.force,
        inputs=input_paths(*args.files),
        remove=old,
        make_folders=True,
    )
    for name in old:
        notify(f"Removed {args.output / name}, which is no longer part of the site.")
    show(args, {"files": files}, f"Wrote {len(files)} files. The front page is {files[0]}")


def _opened(path: str, args: argparse.Namespace) -> Deck | Scenario:
    try:
        with hiding_names(args):
            if talk := talk_at(path, args.encoding):
                return talk
            opened = open_path(path, read_options(args))
    except PncError as error:
        raise PncError(f"In {quoted(path)}: {with_choices(error)}") from None
    for notice in shown_notices(opened.reading, args):
        notify(f"Note on {quoted(path)}: {notice}")
    return opened.scenario
