"""What a network format is."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import PurePath

from pnc.formats.draft import Draft
from pnc.formats.options import ReadOptions
from pnc.model.market import Market


@dataclass(frozen=True)
class Writer:
    """One of the files that a format writes."""

    label: str  # on its download button
    file_name: str  # of the download; its extension also picks the writer in `pnc export`
    write: Callable[[Market], bytes]
    stem_suffix: str = ""  # tells apart the files that one export writes: x.csv and x.values.csv

    @property
    def extension(self) -> str:
        return PurePath(self.file_name).suffix


@dataclass(frozen=True)
class Format:
    name: str  # as the list of readable formats shows it
    recognises: Callable[[bytes], object]  # anything true, such as a match; text arrives as UTF-8
    read: Callable[[bytes, ReadOptions], Draft]
    writers: tuple[Writer, ...] = ()
