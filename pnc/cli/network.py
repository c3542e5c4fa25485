"""The arguments that name a network to read, with its options, or a file to write."""

import argparse
import shlex
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import fields, replace
from pathlib import Path

from pnc.cli.common import notify, table
from pnc.cli.writing import add_force
from pnc.deck import Deck
from pnc.files import Opened, open_path, values_beside
from pnc.formats import EXTENSIONS, Question, Reading, ReadOptions
from pnc.model.errors import PncError, quoted, quoting_nothing
from pnc.privacy import is_private
from pnc.pseudonyms import with_pseudonyms
from pnc.scenario import Scenario
from pnc.words import counted


def add_network(parser: argparse.ArgumentParser, has_audience: bool = False) -> None:
    parser.add_argument("file", metavar="FILE", help="a network or a scenario file")
    parser.add_argument("--values", metavar="FILE", help="a table of consumers, such as id,value")
    add_reading(parser, has_audience)


def add_reading(parser: argparse.ArgumentParser, has_audience: bool = False) -> None:
    """A command `has_audience` if it makes something for other people."""
    names = parser.add_mutually_exclusive_group()
    names.add_argument(
        "--pseudonyms", action="store_true", help="replace every name with a made-up one"
    )
    if has_audience:
        about = "keep a survey's real names in a link, a player, a talk or a site"
        names.add_argument("--real-names", action="store_true", help=about)
    for option in fields(ReadOptions):
        parser.add_argument(
            _flag(option.name),
            choices=option.metadata.get("choices"),
            metavar=option.metadata.get("metavar"),
            help=option.metadata["help"],
        )


def _flag(option: str) -> str:
    return f"--{option.replace('_', '-')}"


def with_choices(error: PncError) -> str:
    """The message, and under a question each answer with its meaning, ready to be pasted."""
    if not isinstance(error, Question):
        return str(error)
    rows = (
        ("", _answer(error.option, value), " ".join(words.split()))
        for value, words in error.choices
    )
    return f"{error}\n{table(rows)}"


def _answer(option: str, value: str) -> str:
    joint = "=" if value.startswith("-") else " "  # or it would be taken for another option
    return f"{_flag(option)}{joint}{shlex.quote(value)}"


def note_pseudonyms(args: argparse.Namespace, *given: Deck | Scenario) -> None:
    """Say so if `for_audience` has replaced names in what was given."""
    if any(map(is_private, given)) and not args.real_names:
        notify("Note: a survey's names are replaced with pseudonyms. --real-names keeps them.")


def note_captions(talk: Deck, path: str) -> None:
    """Say which of the talk's formulas cannot be typeset. They are quoted, so pass it as shown."""
    from pnc.views.caption import talk_warnings  # slow to load

    for warning in talk_warnings(talk):
        notify(f"Note on {quoted(path)}: {warning}")


def add_output(parser: argparse.ArgumentParser, required: bool = True) -> None:
    parser.add_argument(
        "-o",
        "--output",
        type=Path,
        required=required,
        metavar="OUT",
        help=".json scenario, .html offline player, .svg or .tex figure, or a network: "
        + ", ".join(EXTENSIONS),
    )
    add_force(parser)


def input_paths(*paths: str | None) -> list[Path]:
    """The files that a command was given to read, and any that are read along with them."""
    given = [Path(path) for path in paths if path is not None]
    return given + [beside for path in given if (beside := values_beside(path))]


def read_options(args: argparse.Namespace) -> ReadOptions:
    return ReadOptions(**{each.name: getattr(args, each.name) for each in fields(ReadOptions)})


def open_network(args: argparse.Namespace, question: str = "") -> Opened:
    """A `question` replaces the scenario's own before any names are replaced."""
    with hiding_names(args):
        opened = open_path(args.file, read_options(args), args.values)
    if question:
        opened = replace(opened, scenario=replace(opened.scenario, question=question))
    notices = shown_notices(opened.reading, args)
    if args.pseudonyms:
        scenario = with_pseudonyms(opened.scenario)
        reading = Reading(scenario.market, opened.reading.format, notices)
        opened = replace(opened, scenario=scenario, reading=reading)
    for notice in notices:
        notify(f"Note: {notice}")
    return opened


def shown_notices(reading: Reading, args: argparse.Namespace) -> tuple[str, ...]:
    """Any notice may quote the file, misspelt names included, so under --pseudonyms all go."""
    if not (args.pseudonyms and reading.notices):
        return reading.notices
    return (
        f"Left out {counted(len(reading.notices), 'note', 'notes')} on how the file was read, "
        "which may quote real names. See pnc info without --pseudonyms.",
    )


@contextmanager
def hiding_names(args: argparse.Namespace) -> Iterator[None]:
    """Under --pseudonyms, a refusal from the block quotes nothing of the file."""
    if not args.pseudonyms:
        yield
        return
    try:
        with quoting_nothing():
            yield
    except PncError as error:
        text = str(error)
        if isinstance(error, Question):  # its choices may be titles, which may be names
            text = f"{error.text} Answer with {_flag(error.option)}."
        if "…" in text or isinstance(error, Question):
            text += " To see more, leave out --pseudonyms."
        raise PncError(text) from None
