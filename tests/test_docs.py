"""The docs' examples run, and their links lead somewhere."""

import doctest
import re
from pathlib import Path

import pytest

from pnc.cli import main

ROOT = Path(__file__).resolve().parents[1]
PAGES = {
    path: path.read_text(encoding="utf-8")
    for path in sorted([*ROOT.glob("*.md"), *ROOT.glob("docs/*.md")])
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


def test_the_tutorials_commands_run_on_the_files_that_it_makes(capsys):
    tutorial = ROOT / "docs" / "library.md"
    run_examples(tutorial)
    for command in re.findall(r"^pnc (.*)", PAGES[tutorial], re.M):
        assert main(command.split()) == 0
    assert "13/3" in capsys.readouterr().out
    assert Path("sale.html").exists()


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
