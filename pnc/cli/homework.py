"""pnc homework. The views are slow to load, so they load late."""

import argparse
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import fields, replace
from itertools import islice
from pathlib import Path

from pnc.cli.common import Commands, add_command, notify, show, table
from pnc.cli.network import input_paths
from pnc.cli.progress import progress
from pnc.cli.wanting import add_wanted, read_wanted
from pnc.cli.writing import add_force, is_edited, write_files
from pnc.experiments.wanted import REVENUES
from pnc.files import open_path, read_bytes
from pnc.formats import Question, ReadOptions
from pnc.formats.scenario_file import to_document
from pnc.homework.copying import copying_note
from pnc.homework.file import read_homework, read_questions
from pnc.homework.homework import MOST_PEOPLE, QUESTIONS, Homework, Variant
from pnc.homework.late import check_continues, late_ones_last
from pnc.homework.making import DEFAULT_TITLE, assign, networks
from pnc.homework.recipe import DEFAULT_WANTED, OWN_WEIGHTS, UNWEIGHTED_PEOPLE, Recipe, new_seed
from pnc.homework.roster import Roster, RosterOptions, numbered, read_roster
from pnc.model.amounts import format_amount
from pnc.model.errors import PncError, quoted
from pnc.model.limits import TITLE_CHARACTERS
from pnc.privacy import is_private
from pnc.scenario import Scenario
from pnc.words import counted


def register(commands: Commands) -> None:
    does = "Make a different, equally hard network for each student, with sheets and a key."
    parser = add_command(commands, "homework", does, _homework)
    add = parser.add_argument
    add("--students", metavar="ROSTER|N", help="a file that lists the class, or how many there are")
    add("-o", "--output", type=Path, metavar="DIR", help="the folder for the files")
    add("--preview", action="store_true", help="show the first three variants, and write nothing")
    add("--title", default=DEFAULT_TITLE, metavar="TEXT", help="the heading of each sheet")
    questions = ",".join(QUESTIONS)
    add("--ask", default=questions, metavar="A,B", help=f"the questions (default {questions})")
    add("--from", dest="file", metavar="FILE", help="your own network, whose weights are varied")
    add_wanted(
        parser,
        seconds=120,
        most_people=MOST_PEOPLE,
        seed=None,
        people=f"7, or {UNWEIGHTED_PEOPLE} if all weights are equal",
        weights="1-3, or 1-5 with --from",
        values="0",
    )
    add_force(parser)
    roster = parser.add_argument_group("reading the roster")
    for option in fields(RosterOptions):
        roster.add_argument(f"--{option.name.replace('_', '-')}", **option.metadata)


def _homework(args: argparse.Namespace) -> None:
    if args.preview:
        _preview(args)
        return
    if not args.students or args.output is None:
        raise PncError(
            "Say who the students are and where the files go, as in --students 30 -o homework. "
            "Or see three variants first, with --preview."
        )
    from pnc.views.homework import FILES
    from pnc.views.homework.latex_names import unprintable_note

    title, questions = _title(args.title), read_questions(re.findall(r"[^\s,]+", args.ask.lower()))
    students, recipe = _roster(args).students, _recipe(args)
    earlier = None
    with _guarding(args):
        if (path := args.output / "homework.json").is_file():
            students = tuple(late_ones_last(found := _earlier(path), students))
            earlier = found
    if args.seed is None and earlier and earlier.seed is not None:
        recipe = replace(recipe, seed=earlier.seed)
    scenarios = _made(recipe, len(students), args.seconds)
    homework = assign(students, scenarios, title, questions, recipe.seed)
    names = list(FILES)
    with _guarding(args):
        if earlier:
            check_continues(earlier, homework)
            notify(f"Note: everybody in {path} keeps their variant. Any new students come last.")
            if not args.force and is_edited(args.output, "answers.csv"):
                names = [name for name in names if name != "answers.csv"]
                notify("Note: answers.csv has been filled in, so it stays. --force would empty it.")
    contents: dict[str, bytes] = {}
    with progress(lambda: f"Making {names[min(len(contents), len(names) - 1)]}"):
        for name in names:
            contents[name] = FILES[name](homework)
    inputs = [each for each in input_paths(args.students, args.file) if each.exists()]
    files = write_files(args.output, contents, force=args.force, inputs=inputs, make_folders=True)
    for note in filter(None, (copying_note(homework), unprintable_note(homework))):
        notify(f"Note: {note}")
    show(
        args,
        {"files": files, "students": len(students), "seed": recipe.seed},
        f"Made {counted(len(students), 'variant', 'variants')} with --seed {recipe.seed}, in "
        f"{args.output}: {', '.join(names)}.\n"
        "Print sheets.html for the class. Keep the key, homework.json and the seed to yourself.",
    )


@contextmanager
def _guarding(args: argparse.Namespace) -> Iterator[None]:
    """The block says why the folder's set cannot go on. Only --force then replaces it."""
    try:
        yield
    except PncError as reason:
        if not args.force:
            raise PncError(
                f"{args.output} holds another set of homework: {reason}. Its sheets may have been "
                "handed out, so nothing was written. Give -o another folder, or add --force to "
                "replace that set."
            ) from None


def _earlier(path: Path) -> Homework:
    with suppress(PncError):
        return read_homework(read_bytes(path))
    raise PncError(f"its {path.name} cannot be read")


def _title(typed: str) -> str:
    title = " ".join(typed.encode(errors="replace").decode().split())  # a shell may pass any bytes
    if len(title) > TITLE_CHARACTERS:
        raise PncError(f"The title is longer than the limit, {TITLE_CHARACTERS} characters.")
    return title or DEFAULT_TITLE


def _roster(args: argparse.Namespace) -> Roster:
    if re.fullmatch(r"-?\d{1,20}", args.students):
        return numbered(int(args.students))
    options = RosterOptions(
        **{each.name: getattr(args, each.name) for each in fields(RosterOptions)}
    )
    roster = read_roster(read_bytes(args.students), options)
    for notice in roster.notices:
        notify(f"Note: {notice}")
    return roster


def _recipe(args: argparse.Namespace) -> Recipe:
    seed = new_seed() if args.seed is None else args.seed
    if args.file is None:
        wanted = read_wanted(args, DEFAULT_WANTED)
        if args.people is None and len({*wanted.weights}) == len({*wanted.values}) == 1:
            wanted = replace(wanted, people=UNWEIGHTED_PEOPLE)
        return Recipe(wanted, seed)
    if args.people is not None:
        raise PncError("With --from, the people are those of your network. Leave out --people.")
    wanted = read_wanted(args, replace(DEFAULT_WANTED, weights=OWN_WEIGHTS))
    return Recipe(wanted, seed, _own_network(args.file))


def _own_network(path: str) -> Scenario:
    try:
        opened = open_path(path, ReadOptions())
    except Question as question:  # here the options that would answer it are the roster's
        raise PncError(
            f"In {quoted(path)}: {question.text} Settle that with pnc export FILE -o network.json, "
            "and then use --from network.json."
        ) from None
    for notice in opened.reading.notices:
        notify(f"Note on {quoted(path)}: {notice}")
    if is_private(opened.scenario):
        notify("Note: a survey's names are replaced with pseudonyms.")
    return opened.scenario


def _made(recipe: Recipe, count: int, seconds: float) -> list[Scenario]:
    made: list[Scenario] = []
    deadline = time.monotonic() + seconds
    with progress(lambda: f"Made {len(made):,} of {count:,} networks"):
        for scenario in islice(networks(recipe), count):
            made.append(scenario)
            if len(made) < count and time.monotonic() > deadline:
                raise PncError(
                    f"The time ran out after {len(made):,} of {count:,} networks. Allow more with "
                    "--seconds, or ask for fewer people or smaller weights."
                )
    return made


def _preview(args: argparse.Namespace) -> None:
    recipe = _recipe(args)
    variants = assign(numbered(3).students, _made(recipe, 3, args.seconds)).variants
    answers = [
        {name: format_amount(each.solutions[name].revenue) for name in REVENUES}
        for each in variants
    ]
    documents = [
        {"scenario": to_document(each.scenario), "answers": revenues}
        for each, revenues in zip(variants, answers, strict=True)
    ]
    text = "\n\n".join(map(_described, variants, answers))
    show(
        args,
        {"seed": recipe.seed, "variants": documents},
        f"{text}\n\nFor a set that starts with these three, put this in place of --preview:\n"
        f"  --seed {recipe.seed} --students ROSTER -o DIR",
    )


def _described(variant: Variant, answers: dict[str, str]) -> str:
    market = variant.scenario.market
    values = zip(market.names, market.amounts(market.intrinsic), strict=True)
    rows = {
        "Links": [f"{a}-{b} {weight}" for a, b, weight in market.named_links()],
        "Intrinsic values": [f"{name} {value}" for name, value in values if value],
        "Revenues": [f"{name} {revenue}" for name, revenue in answers.items()],
    }
    lines = table(("", title, ", ".join(items)) for title, items in rows.items() if items)
    return f"{variant.student}\n{lines}"
