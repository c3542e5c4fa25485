"""Opening any file, and making the content of any: a network, a scenario, a talk or a figure."""

import codecs
import os
import warnings
from contextlib import suppress
from dataclasses import dataclass, fields, replace
from os import PathLike
from pathlib import Path
from typing import Any

from pnc import formats
from pnc.deck import Deck
from pnc.editing import with_market
from pnc.formats import EXTENSIONS, WRITERS, Reading, ReadOptions
from pnc.formats.options import asking_in_python
from pnc.formats.scenario_file import is_scenario, read_scenario, write_scenario
from pnc.formats.talk_file import check_talk, is_talk, read_talk, write_talk
from pnc.formats.text import encoding_notices
from pnc.formats.wording import listed
from pnc.formats.writers import END_VALUES, LINK_TITLES, VALUES_SUFFIX
from pnc.model.errors import PncError, quoted
from pnc.model.limits import limits
from pnc.model.market import Market
from pnc.playing import Pricer
from pnc.privacy import for_audience
from pnc.scenario import Scenario
from pnc.strategies.strategy import DEFAULT_SECONDS
from pnc.views.figures import FigureKind, check_room, figure_file, proof_file

FilePath = str | PathLike[str]
FIGURES: dict[str, FigureKind] = {".svg": "svg", ".tex": "tikz"}


@dataclass(frozen=True)
class Opened:
    scenario: Scenario
    reading: Reading
    is_scenario: bool = False  # a scenario file, which says everything about its consumers


def open_bytes(data: bytes, name: str, options: ReadOptions, values: bytes | None = None) -> Opened:
    """A scenario file or a network file, recognised by content. `name` becomes its title."""
    unpacked, encoding = formats.content(formats.unpack(data), options.encoding, bool(values))
    if is_talk(unpacked):
        raise PncError("This is a talk, not one network. Open it on Teach, or export it as .html.")
    if not is_scenario(unpacked):
        del unpacked  # a large file need not be held twice
        reading = formats.read_network(data, options, values)
        return Opened(Scenario(reading.market, name, is_survey=reading.is_survey), reading)
    scenario = read_scenario(unpacked, "utf-8")
    if values is None:
        reading = Reading(scenario.market, "PNC scenario", is_survey=scenario.is_survey)
        opened = Opened(scenario, reading, True)
    else:
        opened = add_values(scenario, values, options)
    notices = (*encoding_notices("text", encoding), *opened.reading.notices)
    return replace(opened, reading=replace(opened.reading, notices=notices, encoding=encoding))


def add_values(scenario: Scenario, values: bytes, options: ReadOptions) -> Opened:
    reading = formats.apply_values(scenario.market, values, options)
    return Opened(with_market(scenario, reading.market), reading)


def open_path(path: FilePath, options: ReadOptions, values: FilePath | None = None) -> Opened:
    data, name = read_bytes(path), Path(path).name
    if values is None and options.value_column is None and (beside := values_beside(path)):
        return _with_values_beside(data, name, options, beside)
    return open_bytes(data, name, options, None if values is None else read_bytes(values))


def values_beside(path: FilePath) -> Path | None:
    """`x.values.csv`, if it is there and `x.csv` is headed as PNC heads the links beside it."""
    path = Path(path)
    beside = path.parent / f"{path.stem}{VALUES_SUFFIX}{path.suffix}"
    with suppress(OSError):
        if beside.is_file():
            with path.open("rb") as file:
                start = file.read(100).removeprefix(codecs.BOM_UTF8)
            if start.startswith(",".join(LINK_TITLES).encode()):
                return beside
    return None


def _with_values_beside(data: bytes, name: str, options: ReadOptions, beside: Path) -> Opened:
    """Nobody asked for the second table, so the two must agree: either may have been edited."""
    own = open_bytes(data, name, options).scenario.market
    opened = open_bytes(data, name, replace(options, unmatched="add"), read_bytes(beside))
    given = opened.scenario.market
    has_values = END_VALUES[0].encode() in data[:100]
    problem, known = None, set(own.names)
    if strangers := [each for each in given.names if each not in known]:
        problem = f"{beside.name} lists {listed(strangers, 3)}, but {name} does not."
    elif has_values and own.values != given.values:
        problem = f"{name} and {beside.name} give different intrinsic values."
    if problem:
        raise PncError(
            f"{problem} To read both, give {beside.name} as the table of values (--values). To "
            f"read {name} alone, delete {beside.name}."
        )
    if given.total_intrinsic and not has_values:
        notices = (f"Took the intrinsic values from {beside.name}.", *opened.reading.notices)
        return replace(opened, reading=replace(opened.reading, notices=notices))
    return opened


def read(path: FilePath, values: FilePath | None = None, **options: Any) -> Market:
    r"""The market in a network or scenario file, which is recognised by its content.

    Whatever was guessed, changed or skipped on the way is reported as a warning.

    Parameters
    ----------
    path : str or path
        A file in any of the formats in docs/formats.md, gzipped or not.
    values : str or path, optional
        A table of consumers, such as `id,value`, that gives the intrinsic values.
    **options
        Answers to the doubts that a file can leave, as on the command line: `weight_column`,
        `value_column`, `repeats`, `decimal`, `header`, `table`, `sheet`, `roles`, `merge`,
        `unmatched`, `encoding` and `blank`.

    Returns
    -------
    Market

    Raises
    ------
    PncError
        If the file cannot be read, or allows two readings and no option chooses one.

    Examples
    --------
    >>> from pathlib import Path
    >>> _ = Path("friends.csv").write_text("source,target,weight\nAnn,Bob,2\nBob,Cy,0.5\n")
    >>> pnc.read("friends.csv").total_weight
    Fraction(5, 2)
    """
    known = [each.name for each in fields(ReadOptions)]
    if unknown := [name for name in options if name not in known]:
        raise PncError(
            f"pnc.read has no option {quoted(unknown[0])}. It has values, {', '.join(known)}."
        )
    with asking_in_python():
        opened = open_path(path, ReadOptions(**options), values)
    for notice in opened.reading.notices:
        warnings.warn(notice, stacklevel=2)
    return opened.scenario.market


def read_bytes(path: FilePath) -> bytes:
    """At most a little more than the limit, so that the reader can refuse the file at once."""
    try:
        with Path(path).open("rb") as file:
            return file.read(limits().upload_mb * 2**20 + 1)
    except OSError as error:
        raise PncError(f"Cannot read {path}: {error.strerror}.") from None


def _player(scenario: Scenario, seconds: float) -> bytes:
    from pnc.views.player import player_html  # loads pyvis, which is slow

    return player_html(scenario, Pricer(seconds).compare(scenario))


def scenario_files(
    scenario: Scenario, path: Path, seconds: float = DEFAULT_SECONDS, real_names: bool = False
) -> dict[str, bytes]:
    """Each file's name and content, in the format that the path's extension names.

    Only the offline player is for an audience. The other formats keep a survey's real names.
    """
    extension = path.suffix.lower()
    if extension == ".json":
        return {path.name: write_scenario(scenario)}
    if extension == ".html":
        return {path.name: _player(for_audience(scenario, real_names), seconds)}
    if kind := FIGURES.get(extension):
        if scenario.proof:
            return {path.name: proof_file(kind, scenario, Pricer(seconds))}
        check_room(kind, scenario.market)
        return {path.name: figure_file(kind, scenario, Pricer(seconds).play(scenario))}
    if extension not in EXTENSIONS:
        known = ", ".join((".json", ".html", *FIGURES, *EXTENSIONS))
        raise PncError(f"Cannot tell how to write {quoted(path.name)}. Use {known}.")
    return {
        f"{path.stem}{each.stem_suffix}{path.suffix}": each.write(scenario.market)
        for each in WRITERS
        if each.extension == extension
    }


def talk_at(path: FilePath, encoding: str | None = None) -> Deck | None:
    """The talk in this file, or None if it is anything else."""
    if not os.path.isfile(path):  # noqa: PTH113  (Path.is_file raises on a name as long as a link)
        return None
    try:
        data, _ = formats.content(formats.unpack(read_bytes(path)), encoding)
    except PncError:  # reading it as a network says why, unless an option mends it
        return None
    return read_talk(data, "utf-8") if is_talk(data) else None


def talk_files(
    deck: Deck, path: Path, seconds: float, real_names: bool = False, as_handout: bool = False
) -> dict[str, bytes]:
    """The talk file, or else the offline talk or its handout, by the path's extension."""
    from pnc.views.offline import deck_html, handout_html

    deck = for_audience(deck, real_names)
    if path.suffix.lower() == ".json":
        check_talk(deck)  # pseudonyms may have made a text too long to open again
        return {path.name: write_talk(deck)}
    if path.suffix.lower() != ".html":
        raise PncError(f"A talk cannot be written as {quoted(path.name)}. Use .html or .json.")
    return {path.name: (handout_html if as_handout else deck_html)(deck, Pricer(seconds))}
