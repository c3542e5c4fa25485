"""The one way that a command writes files, which destroys nothing of the user's."""

import argparse
import hashlib
import os
import secrets
import shutil
from collections.abc import Callable, Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

from pnc.model.errors import PncError

Content = bytes | Callable[[BinaryIO], None]  # the bytes, or a function that writes them

# Most formats have no room for a mark, and a mark would not show that the user has edited a file.
RECORD = ".pnc-written"
_RECORD_HEAD = "# Version 1. Checksums of the files that pnc wrote here, and so may replace.\n"


def add_force(parser: argparse.ArgumentParser) -> None:
    parser.add_argument(
        "--force", action="store_true", help="replace a file that you made or edited yourself"
    )


def write_files(
    folder: Path,
    contents: Mapping[str, Content],
    *,
    force: bool,
    inputs: Collection[Path] = (),
    remove: Collection[str] = (),
    make_folders: bool = False,
) -> list[str]:
    """Write and remove files, named by their paths within `folder`. Returns the paths written.

    No old file changes until every new one is complete. An input is never touched, and a file that
    is not as PNC wrote it is touched only with `force`.
    """
    path, drafts = folder, {}
    try:
        if folder.is_file():
            raise PncError(f"Cannot write into {folder}: it is a file, not a folder.")
        recorded = _read_record(folder)
        for name in (*contents, *remove):
            path = folder / name
            if path.exists():
                _require_replaceable(path, inputs)
                if not (force or _is_ours(path, name, contents.get(name), recorded)):
                    raise _not_ours(path, "replace" if name in contents else "remove")
        for name, content in contents.items():
            path = folder / name
            if make_folders:
                path.parent.mkdir(parents=True, exist_ok=True)
            draft = _draft_for(path)
            with draft.open("xb") as file:
                drafts[name] = draft
                if path.resolve() != draft:
                    shutil.copymode(path, draft)  # a private file stays private
                file.write(content) if isinstance(content, bytes) else content(file)
                file.flush()
                os.fsync(file.fileno())
        path = folder / RECORD
        _add_to_record(folder, {_checksum(*each) for each in drafts.items()} - recorded)
        for name in contents:
            path = folder / name
            drafts[name].replace(path.resolve())
            del drafts[name]
        for name in remove:
            (path := folder / name).unlink()
    except OSError as error:
        raise PncError(f"Cannot write {path}: {error.strerror}.") from None
    finally:
        for draft in drafts.values():
            with suppress(OSError):
                draft.unlink()
    return [str(folder / name) for name in contents]


def is_edited(folder: Path, name: str) -> bool:
    """Whether the file is there, and is not as PNC wrote it."""
    path = folder / name
    try:
        return path.is_file() and not _is_ours(path, name, None, _read_record(folder))
    except OSError as error:
        raise PncError(f"Cannot read {path}: {error.strerror}.") from None


def _require_replaceable(path: Path, inputs: Collection[Path]) -> None:
    if any(path.samefile(each) for each in inputs):
        raise PncError(
            f"This command reads {path}, so it will not write over it. Give -o another name."
        )
    if not path.is_file():
        raise PncError(f"Cannot write {path}: it is a folder or a device, not a file.")
    if not os.access(path, os.W_OK):
        raise PncError(f"Cannot write {path}: it is read-only.")


def _is_ours(path: Path, name: str, content: Content | None, recorded: set[str]) -> bool:
    """Whether PNC wrote the file as it is now, or nothing would be lost with it."""
    size = path.stat().st_size
    if size == 0 or _checksum(name, path) in recorded:
        return True
    return isinstance(content, bytes) and len(content) == size and path.read_bytes() == content


def _not_ours(path: Path, verb: str) -> PncError:
    return PncError(
        f"This would {verb} {path}, which PNC did not write or which has been edited since. "
        f"Nothing was written. Add --force to {verb} it, or give -o another name."
    )


def _draft_for(path: Path) -> Path:
    """Where to write: beside an old file, but a new one in place, so that it can be watched."""
    path = Path(os.path.realpath(path))
    return path.with_name(f".pnc-draft-{secrets.token_hex(4)}") if path.exists() else path


def _checksum(name: str, path: Path) -> str:
    """Of the name and content together. The record holds no names, since it may be published."""
    with path.open("rb") as file:
        return hashlib.file_digest(
            file, lambda: hashlib.sha256(os.fsencode(name) + b"\0")
        ).hexdigest()


def _read_record(folder: Path) -> set[str]:
    try:
        return set((folder / RECORD).read_text("ascii", "replace").splitlines())
    except FileNotFoundError:
        return set()


def _add_to_record(folder: Path, checksums: set[str]) -> None:
    # Only ever added to, so that commands which run side by side lose none of each other's lines.
    if checksums:
        with (folder / RECORD).open("a", encoding="ascii") as record:
            head = "" if record.tell() else _RECORD_HEAD
            record.write(head + "".join(f"{each}\n" for each in sorted(checksums)))
