"""The lecturer's decisions, tied to what a row says, so that they outlive a table's row numbers."""

import hashlib
from collections import Counter
from collections.abc import Sequence

from pnc.app.homework.records import Decision
from pnc.formats import Question
from pnc.homework.homework import Homework
from pnc.homework.marks import NONE, MarkOptions
from pnc.homework.responses import Response, read_responses

KEEP = "keep"  # an option of the app's own: of the rows that it is about, only one counts
_OF_ROWS = ("row", "means", "variant")


def digest(content: object) -> str:
    return hashlib.blake2b(repr(content).encode(), digest_size=8).hexdigest()


class ReadTable:
    """A table of answers, with the options that the decisions come to for it.

    It has no rows if it cannot be read without another decision. Marking it then asks for that.
    """

    def __init__(self, homework: Homework, content: bytes, decisions: Sequence[Decision]) -> None:
        self.options = MarkOptions()
        self.followed: list[Decision] = []  # those that are about this table
        rows = self._read(homework, content, decisions)
        self.rows = {each.row: each for each in rows}
        self.digest = digest(content)
        self.prints = _fingerprints(rows)  # by the keys of MarkOptions, such as 7 and 7:greedy
        keys = {each: key for key, each in self.prints.items()}
        for decision in decisions:
            option, about, value = decision.option, decision.about, decision.value
            here = [keys[each] for each in about if each in keys]
            if option == KEEP and value in keys:
                for key in (each for each in here if each != keys[value]):
                    self._tell("row", f"{key}={NONE}")
            elif option in _OF_ROWS and here:
                self._tell(option, f"{here[0]}={value}")
            elif about == [self.digest]:
                self._tell(option, value)
            else:
                continue
            self.followed.append(decision)

    def about(self, option: str, choice: str) -> tuple[list[str], str]:
        """A decision's `about` and `value`, for the choice of a doubt."""
        key, _, value = choice.partition("=")
        return ([self.prints[key]], value) if option in _OF_ROWS else ([self.digest], choice)

    def _read(
        self, homework: Homework, content: bytes, decisions: Sequence[Decision]
    ) -> list[Response]:
        unused = list(decisions)
        while True:
            try:
                return read_responses(content, homework, self.options).rows
            except Question as asked:
                known = [each for each in unused if each.about == about_question(asked)]
                if not known:
                    return []
                unused.remove(known[0])
                self.followed.append(known[0])
                self._tell(asked.option, known[0].value)

    def _tell(self, option: str, value: str) -> None:
        self.options = self.options.answering(option, value)


def about_question(asked: Question) -> list[str]:
    """An answer holds for any table that raises the question with the same choices."""
    return [digest((asked.option, asked.choices))]


def _fingerprints(rows: Sequence[Response]) -> dict[str, str]:
    """For each row and each answer, a hash of as little as tells it from the table's others."""
    ways: dict[str, list[object]] = {}
    for each in rows:
        said = (each.names, each.variant, *each.typed.values())
        whole = [said, (said, each.time), (said, each.time, each.row)]
        ways[str(each.row)] = [*whole]
        for question, typed in each.typed.items():
            alone = (each.names, each.variant, typed)
            ways[f"{each.row}:{question}"] = [(question, way) for way in (alone, *whole)]
    hashes = {key: list(map(digest, listed)) for key, listed in ways.items()}
    counts = Counter(each for listed in hashes.values() for each in set(listed))
    return {key: next(h for h in listed if counts[h] == 1) for key, listed in hashes.items()}
