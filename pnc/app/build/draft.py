"""An upload that has not been taken yet: its files, and what the visitor has said about them."""

from typing import Final

from msgspec import Struct

from pnc.app.build.open_panel import UPLOAD, OpenPanel
from pnc.app.shared.context import Context

Pair = tuple[str, str]
TABLE_COLUMN: Final = (
    "table_column"  # value_column for the table of values; the network has its own
)


class File(Struct, frozen=True):
    name: str
    base64: str | None  # None once a reload has dropped it for its size; see assets/app/tab.js


class Answer(Struct):
    """A question of the reader's, and the value that was chosen for its option."""

    option: str
    text: str
    choices: list[Pair]  # each value with its words
    value: str
    is_about_table: bool  # of values, so it goes with that table


class Draft(Struct):
    network: File | None = None  # None puts the table of values onto the open network
    values: File | None = None
    title: str | None = None  # None leaves the file's
    corrections: dict[str, str] = {}  # by the fields of ReadOptions, or TABLE_COLUMN
    answers: list[Answer] = []  # in the order given
    renames: list[Pair] = []  # in the order made; a name that is taken merges the two
    nobody: list[str] = []  # words that are not names
    is_private: bool | None = None  # None lets the reading decide
    column_order: list[int] = []  # fixed once a role is set, so that no column moves

    def given(self) -> dict[str, str]:
        """Each option that a correction or an answer has set."""
        return self.corrections | {each.option: each.value for each in self.answers}

    def forget(self, *options: str) -> None:
        """Let the reader decide these again."""
        self.answers = [each for each in self.answers if each.option not in options]
        self.corrections = {k: each for k, each in self.corrections.items() if k not in options}

    def set_values(self, table: File | None) -> None:
        """Put this table in place of any other, and drop what was said about that one."""
        self.values = table
        self.answers = [each for each in self.answers if not each.is_about_table]
        self.forget(TABLE_COLUMN)


class Upload(Struct):
    """What the tab holds of uploads."""

    draft: Draft | None = None
    notices: list[str] = []  # on a file that opened at once
    opening: str = ""  # of the network that was open when this was last looked at


def current_upload(context: Context) -> Upload:
    """The tab's upload, without whatever was about a network that has since been left."""
    upload = context.state(Upload)
    if upload.opening != context.work.opening:
        upload.opening, upload.notices = context.work.opening, []
        if upload.draft and (panel := context.state(OpenPanel)).name == UPLOAD:
            panel.name = ""  # or the draft would hide the network that was just opened
        if upload.draft and not upload.draft.network:
            upload.draft = None
    return upload


def shown_draft(context: Context) -> Draft | None:
    """A draft takes the editor's place while the Upload panel is open."""
    draft = current_upload(context).draft
    return draft if context.state(OpenPanel).name == UPLOAD else None
