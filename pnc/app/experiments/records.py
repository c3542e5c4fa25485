"""What the browser keeps of experiments: settings, designs and prices, never a revenue or a proof.

docs/storage.md has the format.
"""

from typing import Annotated, Literal, TypeVar

import msgspec

from pnc.app.shared.context import Context
from pnc.app.shared.storage import PROGRESS
from pnc.experiments.reporting import SweepDesign
from pnc.model.limits import LINK_CHARACTERS

PREFIX = f"{PROGRESS}experiment:"


class Record(msgspec.Struct, tag_field="holds"):
    version: Literal[1]


class SettingsRecord(Record, tag="settings"):
    texts: dict[str, str]


class SweepRecord(Record, tag="sweep"):
    study: str | None  # None for the visitor's own
    design: SweepDesign
    priced: Annotated[int, msgspec.Meta(ge=0)]  # how many of its networks
    prices: list[str]  # the best found for each, between spaces


class HuntRecord(Record, tag="hunt"):
    kind: str
    worst: Annotated[str, msgspec.Meta(max_length=LINK_CHARACTERS)]  # packed like a link


R = TypeVar("R", bound=Record)


def read(context: Context, name: str, kind: type[R]) -> R | None:
    # As a list, so that one request brings all of them.
    return context.storage.list(PREFIX, kind).get(name)


def write(context: Context, name: str, record: Record) -> None:
    if record != read(context, name, type(record)):
        context.storage.write(PREFIX + name, record)
