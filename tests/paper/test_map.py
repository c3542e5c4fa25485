"""The docs' tables of results, lessons, challenges and families stay true."""

import pkgutil
import re
from pathlib import Path

from pnc.lessons import CHALLENGES, LESSONS
from pnc.networks import FAMILIES

HERE = Path(__file__).parent
DOCS = HERE.parents[1] / "docs"


def test_each_result_names_a_real_function_lesson_and_test():
    text = (DOCS / "paper.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| `([\w.]+).*\| `([\w-]+)` \| `(\S+\.py)` \|", text)
    assert {test for *_, test in rows} >= {path.name for path in HERE.glob("test_*_*.py")}
    assert {lesson for _, lesson, _ in rows} <= set(LESSONS)
    for function, _, test in rows:
        assert callable(pkgutil.resolve_name(f"pnc.{function}"))
        assert (HERE / test).exists()


def rows_under(heading, page):
    """The cells of the first table after a heading."""
    text = (DOCS / page).read_text(encoding="utf-8").partition(f"## {heading}\n")[2]
    table = re.search(r"^\|---.*\n((?:\|.*\n)+)", text, re.M)[1]
    return [[cell.strip(" `") for cell in row.split("|")[1:-1]] for row in table.splitlines()]


def test_the_lessons_and_challenges_are_as_listed():
    for title, source, scenes, _, slug in rows_under("Lessons", "teaching.md"):
        lesson = LESSONS[slug]
        assert (lesson.title, lesson.source, len(lesson.scenes)) == (title, source, int(scenes))
    for slug, lesson, _ in rows_under("Challenges", "teaching.md"):
        assert CHALLENGES[slug] in LESSONS[lesson].challenges


def test_the_families_listed_exist():
    for names, *_ in rows_under("Families", "library.md"):
        assert set(names.split("`, `")) <= set(FAMILIES)
