"""pnc homework. The views are slow to load, so they load late."""

import argparse
import itertools
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from dataclasses import fields, replace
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

_SET, _ANSWERS = "homework.json", "answers.csv"


def register(commands: Commands) -> None:
    does = "Make a different, equally hard network for each student, with sheets and a key."
    parser = add_command(commands, "homework", does, _homework)
    add = parser.add_argument
    add("--students", metavar="ROSTER|N", help="a file that lists the class, or how many there are")
    add("-o", "--output", type=Path, metavar="DIR", help="the folder for the files")
    add("--preview", action="store_true", help="show the first three variants, and write nothing")
    add("--title", default="", metavar="TEXT", help="the heading of each sheet")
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
    from pnc.views.homework.latex_names import unprintable_note

    try:
        homework, is_continued = _set(args)
        contents = _contents(homework)
    except KeyboardInterrupt:
        notify("Stopped. Nothing was written.")
        raise
    answers_note = _keep_answers(args.output, contents, is_continued)
    inputs = [each for each in input_paths(args.students, args.file) if each.exists()]
    files = write_files(args.output, contents, force=args.force, inputs=inputs, make_folders=True)
    if is_continued:
        notify("Note: everybody keeps their variant and its number. Any new students come last.")
    for note in filter(None, (answers_note, copying_note(homework), unprintable_note(homework))):
        notify(f"Note: {note}")
    students, seed = len(homework.variants), homework.seed
    show(
        args,
        {"files": files, "students": students, "seed": seed},
        f"Made {counted(students, 'variant', 'variants')} with --seed {seed}, in "
        f"{args.output}: {', '.join(contents)}.\n"
        "Print sheets.html for the class. Keep the key, homework.json and the seed to yourself.",
    )


def _set(args: argparse.Namespace) -> tuple[Homework, bool]:
    """The homework, and whether it continues the set that is in the folder."""
    title, questions = _title(args.title), read_questions(re.findall(r"[^\s,]+", args.ask.lower()))
    students, recipe = _roster(args).students, _recipe(args)
    earlier = None
    with _guarding(args):
        if (path := args.output / _SET).is_file():
            students = tuple(late_ones_last(found := _earlier(path), students))
            earlier = found
    if args.seed is None and earlier and earlier.seed is not None:
        recipe = replace(recipe, seed=earlier.seed)
    scenarios = _made(recipe, len(students), args.seconds)
    homework = assign(students, scenarios, title or DEFAULT_TITLE, questions, recipe.seed)
    with _guarding(args):
        if earlier:
            check_continues(earlier, homework)
            return replace(homework, title=title or earlier.title), True
    return homework, False


def _contents(homework: Homework) -> dict[str, bytes]:
    from pnc.views.homework import FILES

    contents: dict[str, bytes] = {}
    with progress(lambda: f"Made {len(contents)} of {len(FILES)} files"):
        for name, write in FILES.items():
            contents[name] = write(homework)
    return contents


def _keep_answers(folder: Path, contents: dict[str, bytes], is_continued: bool) -> str:
    """Change `contents` so that even --force loses no answers. Returns what to say about that."""
    if not is_edited(folder, _ANSWERS):
        return ""
    if is_continued:
        del contents[_ANSWERS]
        return f"{_ANSWERS} has been filled in, so it stays. Add a row for any new student."
    choices = (
        {_ANSWERS: f"answers-old-{n}.csv", _SET: f"homework-old-{n}.json"}
        for n in itertools.count(1)
    )
    names = next(each for each in choices if not any((folder / n).exists() for n in each.values()))
    kept = {new: read_bytes(folder / old) for old, new in names.items() if (folder / old).is_file()}
    contents |= kept
    marked_with = f" Mark it with {names[_SET]}." * (names[_SET] in kept)
    return f"{_ANSWERS} had been filled in, so it is kept as {names[_ANSWERS]}.{marked_with}"


@contextmanager
def _guarding(args: argparse.Namespace) -> Iterator[None]:
    """The block says why the folder's set cannot go on. Only --force then replaces it."""
    try:
        yield
    except PncError as reason:
        if not args.force:
            raise PncError(
                f"{args.output} holds another set of homework: {reason}. Nothing was written. "
                "If its sheets have not been handed out, add --force to replace it. If they have, "
                "give -o another folder."
            ) from None


def _earlier(path: Path) -> Homework:
    with suppress(PncError):
        return read_homework(read_bytes(path))
    raise PncError(f"its {path.name} cannot be read")


def _title(typed: str) -> str:
    title = " ".join(typed.encode(errors="replace").decode().split())  # a shell may pass any bytes
    if len(title) > TITLE_CHARACTERS:
        raise PncError(f"The title is longer than the limit, {TITLE_CHARACTERS} characters.")
    return title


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
        for scenario in itertools.islice(networks(recipe), count):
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
