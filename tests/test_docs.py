"""The docs' examples run, and their links lead somewhere."""

import doctest
import re
from fractions import Fraction
from pathlib import Path

import pytest

import pnc
from pnc.cli import main
from tests.public.surface import commands

ROOT = Path(__file__).resolve().parents[1]
DOCS = ROOT / "docs"
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in sorted([*ROOT.glob("*.md"), *DOCS.glob("*.md")])
}


def run_examples(path):
    result = doctest.testfile(str(path), module_relative=False, verbose=False, encoding="utf-8")
    assert result.attempted
    assert not result.failed


def anchors(path):
    prose = re.sub(r"^```.*?^```", "", PAGES[path], flags=re.M | re.S)
    titles = re.findall(r"^#+ (.*)", prose, re.M)
    return [re.sub(r"[^\w -]", "", title).lower().replace(" ", "-") for title in titles]


@pytest.fixture(autouse=True)
def in_an_empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.mark.parametrize("path", [p for p in PAGES if ">>> " in PAGES[p]], ids=lambda p: p.name)
def test_the_examples_run(path):
    run_examples(path)


def run_commands(path):
    for command in re.findall(r"^pnc (.*)", PAGES[path], re.M):
        assert main(command.split()) == 0


def test_the_librarys_commands_run_on_the_files_that_it_makes(capsys):
    run_examples(DOCS / "library.md")
    run_commands(DOCS / "library.md")
    assert "13/3" in capsys.readouterr().out
    assert Path("sale.html").exists()


def test_the_first_commands_run():
    run_commands(DOCS / "commands.md")
    assert Path("spider.html").exists()


def test_the_first_network_files_are_read():
    links, values = re.findall(r"```csv\n(.*?)```", PAGES[DOCS / "formats.md"], re.S)
    Path("links.csv").write_text(links)
    Path("values.csv").write_text(values)
    market = pnc.read("links.csv", values="values.csv")
    assert (market.total_weight, market.total_intrinsic) == (Fraction(5, 2), Fraction(1, 3))


def test_a_command_prints_what_its_transcript_shows(capsys):
    (transcript,) = re.findall(r"```console\n(.*?)```", PAGES[DOCS / "teaching.md"], re.S)
    for command in re.findall(r"^\$ pnc (.*)", transcript, re.M):
        capsys.readouterr()
        assert main(command.split()) == 0
    assert capsys.readouterr().out.split() == transcript.rpartition(command)[2].split()


def test_every_command_is_listed():
    assert set(re.findall(r"`pnc ([a-z-]+)", PAGES[DOCS / "commands.md"])) == set(commands())


def test_the_options_in_the_docs_are_those_that_the_commands_take():
    pages = "".join(PAGES[DOCS / f"{name}.md"] for name in ("commands", "formats", "library"))
    taken = {flag for flags in commands().values() for flag in flags if flag.startswith("--")}
    assert set(re.findall(r"(?<![\w-])--[a-z][a-z-]*", pages)) == taken


@pytest.mark.parametrize("path", PAGES, ids=lambda p: p.name)
def test_every_link_leads_somewhere(path):
    for file, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", PAGES[path]):
        target = (path.parent / file).resolve() if file else path
        assert target.exists(), file
        assert not anchor or anchor in anchors(target), anchor


@pytest.mark.parametrize("path", PAGES, ids=lambda p: p.name)
def test_no_two_headings_share_an_anchor(path):
    assert len(set(anchors(path))) == len(anchors(path))


def test_the_readme_leads_to_every_page():
    readme = PAGES[ROOT / "README.md"]
    pages = [path.relative_to(ROOT).as_posix() for path in PAGES if path.name != "README.md"]
    assert [page for page in pages if f"]({page})" not in readme] == []


def test_the_source_names_only_pages_that_exist():
    named = {
        page
        for pattern in ("pnc/**/*.py", "assets/**/*.js", "benchmarks/*.py", "tests/**/*.py")
        for path in ROOT.glob(pattern)
        for page in re.findall(r"docs/\w+\.md", path.read_text(encoding="utf-8"))
    }
    assert named
    assert [page for page in named if not (ROOT / page).exists()] == []
