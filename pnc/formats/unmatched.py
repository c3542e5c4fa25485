"""The names in a table of values that the network lacks."""

from collections import Counter
from collections.abc import Collection, Iterable, Iterator

from pnc.formats.alike import MOST_SPELLCHECKED, likeliest
from pnc.formats.options import Question
from pnc.formats.wording import listed
from pnc.model.errors import quoted


def place_names(keys: Iterable[str], known: Collection[str], choice: str | None) -> dict[str, str]:
    """Each of the table's names that counts, with the name that the network has or gets for it.

    A name that the network lacks is somebody without links, unless that looks like a mistake: then
    the option `unmatched` must say what to do.
    """
    names = {key: key for key in keys}
    strangers = [key for key in names if key not in known]
    missed = [name for name in known if name not in names] if strangers else []
    same = _same_people(strangers, missed) if missed else {}
    if choice is None and missed and (same or len(strangers) == len(names)):
        raise _question(strangers, missed, same)
    if choice == "skip":
        return {key: key for key in names if key in known}
    return names | same if choice == "match" else names


def unmatched_notices(keys: Iterable[str], placed: dict[str, str]) -> Iterator[str]:
    """What `place_names` did with the keys."""
    if skipped := [key for key in keys if key not in placed]:
        yield f"Left out the values of those who are not in the network: {listed(skipped)}."
    if matched := {key: name for key, name in placed.items() if key != name}:
        yield f"Read {listed(list(matched))} in the table as {listed(list(matched.values()))}."


def _same_people(strangers: list[str], missed: list[str]) -> dict[str, str]:
    """The strangers who are spelt much like just one consumer whom the table misses."""
    same = likeliest(strangers[:MOST_SPELLCHECKED], missed[:MOST_SPELLCHECKED])
    counts = Counter(same.values())
    return {stranger: name for stranger, name in same.items() if counts[name] == 1}


def _question(strangers: list[str], missed: list[str], same: dict[str, str]) -> Question:
    choices = [("add", "Add them as other people, without links"), ("skip", "Leave those rows out")]
    if same:
        text = (
            f"The table of values has {listed(list(same), 3)}, where the network has "
            f"{listed(list(same.values()), 3)}. Are they the same people?"
        )
        choices.insert(0, ("match", "They are the same people"))
    else:
        text = (
            f"Nobody in the table of values is in the network: it has {listed(strangers, 3)}, "
            f"but the network has names such as {quoted(missed[0])}. It may be the wrong table. "
            "What should be done with its names?"
        )
    return Question("unmatched", text, choices)
