"""No command destroys a file of the user's."""

import os
import re
import shutil
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import pnc
from pnc import Market
from pnc.cli import main
from pnc.cli.writing import RECORD, write_files
from pnc.experiments import sweep
from pnc.formats.scenario_file import write_scenario
from pnc.model.errors import PncError
from pnc.scenario import Scenario

ROOT = Path(__file__).parents[2]
FROZEN = ROOT / "tests" / "data" / "frozen"
SWEEP = "sweep path --trials 1 --workers 1 -o out.csv --vary"
posix = pytest.mark.skipif(sys.platform == "win32", reason="needs POSIX links, modes or limits")

# A command, one that writes something else there, and a file that they write.
COMMANDS = [
    *(
        (f"export class.csv -o out.{end}", f"export other.txt -o out.{end}", f"out.{end}")
        for end in ("json", "html", "svg", "tex", "csv", "xlsx", "graphml", "gexf")
    ),
    ("export class.csv -o out.csv", "export other.txt -o out.csv", "out.values.csv"),
    ("export talk.json -o out.html", "export other.txt -o out.html", "out.html"),
    ("table class.csv -o out.tex", "table other.txt -o out.tex", "out.tex"),
    ("generate path -o out.json", "generate star -o out.json", "out.json"),
    (f"{SWEEP} n=3", f"{SWEEP} n=4", "out.csv"),
    ("site -o . class.csv", "site -o . other.txt", "index.html"),
]


@pytest.fixture(autouse=True)
def inputs(in_an_empty_folder, small_sites):
    Path("class.csv").write_text("Name,Friend 1,Friend 2,Pay\nAnn,Bob,Cy,3\nBob,Ann,,1\n")
    Path("other.txt").write_text("P Q\n")
    shutil.copy(FROZEN / "talk-1.json", "talk.json")


def disk():
    return {path: path.read_bytes() for path in Path().rglob("*") if path.is_file()}


def refused(command, capsys):
    before = disk()
    assert main(command.split()) == 2
    assert disk() == before
    return capsys.readouterr().err


@pytest.mark.parametrize(("first", "second", "name"), COMMANDS)
def test_only_our_own_output_is_replaced_without_force(first, second, name, capsys):
    path = Path(name)
    path.write_text("Mine")
    assert re.search(f"{name}, .* --force", refused(first, capsys))
    assert main([*first.split(), "--force"]) == 0
    written = path.read_bytes()
    assert main(second.split()) == 0
    assert b"Mine" != written != path.read_bytes()
    path.write_bytes(path.read_bytes() + b"An edit")
    assert "--force" in refused(first, capsys)


@pytest.mark.parametrize("force", ["", " --force"])
@pytest.mark.parametrize(
    "command",
    [
        "export class.csv --pseudonyms -o class.csv",
        "export class.csv -o ./sub/../class.csv",
        "export {here}/class.csv -o class.csv",
        "export other.txt --values out.values.csv -o out.csv",
        "export out.csv -o out.values.csv",
        "export talk.json -o talk.json",
        "site -o . index.html",
        pytest.param("export class.csv -o soft.json", marks=posix),
        pytest.param("export soft.json -o class.csv", marks=posix),
        pytest.param("export class.csv -o hard.json", marks=posix),
    ],
)
def test_an_input_is_never_written_over(command, force, capsys):
    assert main(["export", "other.txt", "-o", "out.csv"]) == 0
    Path("sub").mkdir()
    shutil.copy("other.txt", "index.html")
    if sys.platform != "win32":
        Path("soft.json").symlink_to("class.csv")
        Path("hard.json").hardlink_to("class.csv")
    assert "This command reads" in refused(command.format(here=Path.cwd()) + force, capsys)


def test_a_copy_under_another_name_is_the_users(capsys):
    assert main(["generate", "path", "-o", "draft.json"]) == 0
    shutil.copy("draft.json", "final.json")
    assert "--force" in refused("generate star -o final.json", capsys)


def test_an_empty_file_or_the_same_content_is_nothing_to_lose():
    Path("a.json").touch()
    assert main(["generate", "path", "-o", "a.json"]) == 0
    Path(RECORD).unlink()
    assert main(["generate", "path", "-o", "a.json"]) == 0
    assert main(["generate", "star", "-o", "a.json"]) == 0


def test_a_folder_is_not_replaced(capsys):
    Path("out.json").mkdir()
    assert "folder" in refused("generate path -o out.json --force", capsys)


def test_the_record_of_version_1_is_understood():
    shutil.copy(FROZEN / "written-1.txt", RECORD)
    Path("out.json").write_bytes(b"What PNC wrote\n")
    assert main(["generate", "path", "-o", "out.json"]) == 0


@posix
def test_a_link_is_written_through_and_a_private_file_stays_private():
    Path("real.json").touch(0o600)
    Path("out.json").symlink_to("real.json")
    for family in ("path", "star"):
        assert main(["generate", family, "-o", "out.json"]) == 0
    assert Path("out.json").is_symlink()
    assert (pnc.read("real.json").links, Path("real.json").stat().st_mode & 0o777) == (7, 0o600)
    assert main(["generate", "path", "-o", "new.json"]) == 0
    assert Path("new.json").stat().st_mode == Path("class.csv").stat().st_mode


@posix
@pytest.mark.parametrize(
    ("first", "second"),
    [
        ("generate path -o out.csv", "generate path --set n=900 -o out.csv"),
        ("generate path -o out.csv", "generate path --set n=900 -o new.csv"),
        (f"{SWEEP} n=3", f"{SWEEP} n=3,4,5 --trials 50"),
    ],
)
def test_a_write_that_fails_leaves_everything_as_it_was(first, second):
    import resource

    assert main(first.split()) == 0
    before = disk()
    failed = subprocess.run(
        [sys.executable, "-B", "-m", "pnc", *second.split()],
        env=os.environ | {"PYTHONPATH": str(ROOT)},
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (4000, 4000)),
        capture_output=True,
        text=True,
    )
    assert (failed.returncode, disk()) == (2, before)
    assert "Cannot write" in failed.stderr


def test_no_file_changes_unless_all_can_be_written():
    def fail(file):
        raise OSError(28, "No space left on device")

    write_files(Path(), {"a": b"old"}, force=False)
    before = disk()
    with pytest.raises(PncError, match="Cannot write c: No space"):
        write_files(Path(), {"a": b"new", "b": b"new", "c": fail}, force=False)
    assert disk() == before


@pytest.mark.parametrize(
    ("error", "earlier", "status", "rows"),
    [
        (KeyboardInterrupt, False, 130, 2),
        (KeyboardInterrupt, True, 130, 2),
        (PncError, False, 2, 2),
        (PncError, True, 2, 3),
    ],
)
def test_a_stopped_sweep_keeps_its_rows_but_a_failed_one_replaces_nothing(
    error, earlier, status, rows, monkeypatch
):
    def two_rows(*args, **kwargs):
        yield from list(sweep(*args, **kwargs))[:2]
        raise error

    if earlier:
        assert main(f"{SWEEP} n=3".split()) == 0
    with monkeypatch.context() as patch:
        patch.setattr("pnc.experiments.sweep", two_rows)
        assert main(f"{SWEEP} n=4".split()) == status
    assert len(Path("out.csv").read_text().splitlines()) == 1 + rows
    assert main(f"{SWEEP} n=5".split()) == 0


def test_commands_side_by_side_are_all_remembered():
    for content in (b"first", b"second"):
        with ThreadPoolExecutor(8) as pool:
            runs = [
                pool.submit(write_files, Path(), {f"{name}.svg": content}, force=False)
                for name in range(40)
            ]
        assert [Path(*run.result()).read_bytes() for run in runs] == [content] * 40


def test_a_rebuilt_site_drops_what_was_left_out_and_keeps_the_users_files(capsys):
    assert main(["site", "-o", "site", "talk.json", "class.csv"]) == 0
    own = {Path("site", name): b"Mine" for name in ("CNAME", "talks/notes.html")}
    for path, content in own.items():
        path.write_bytes(content)
    shutil.copytree("site", "edited")
    (page,) = Path("site/talks").glob("waiting*")
    backup = Path(shutil.copy(page, page.with_stem(f"{page.stem}-backup")))
    own[backup] = page.read_bytes()
    assert main(["site", "-o", "site"]) == main(["site", "-o", "fresh"]) == 0
    files = disk()
    fresh = {Path("site", *path.parts[1:]): files[path] for path in files if "fresh" in path.parts}
    rebuilt = {path: files[path] for path in files if path.parts[0] == "site"}
    assert not re.search(b"waiting|class", rebuilt.pop(Path("site", RECORD)))
    del fresh[Path("site", RECORD)]
    assert rebuilt == fresh | own

    (page,) = Path("edited/talks").glob("waiting*")
    page.write_bytes(page.read_bytes() + b"An edit")
    assert "--force to remove" in refused("site -o edited", capsys)
    assert main(["site", "-o", "edited", "--force"]) == 0
    assert [path.name for path in Path("edited/talks").iterdir()] == ["notes.html"]


@pytest.mark.parametrize("title", ["", "<Ann & Bob>\n", "İzmir", "Zoe\u0308", "王芳", "a" * 70])
def test_a_page_is_removed_whatever_its_title(title):
    scenario = Scenario(Market.from_links([("a", "b")]), title=title)
    Path("titled.json").write_bytes(write_scenario(scenario))
    assert main(["site", "-o", "site", "titled.json", "titled.json"]) == 0
    assert len(list(Path("site/networks").iterdir())) == 2
    assert main(["site", "-o", "site"]) == 0
    assert not list(Path("site/networks").iterdir())


def test_a_file_is_not_taken_for_a_sites_folder(capsys):
    assert "class.csv: it is a file, not a folder" in refused("site -o class.csv", capsys)
