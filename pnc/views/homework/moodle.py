"""Homework as Moodle XML: a category with one cloze question for each variant."""

import html
from base64 import b64encode

from markupsafe import Markup

from pnc.homework.homework import Homework, Question
from pnc.homework.mistakes import mistakes
from pnc.views.homework.bank import Bank, Entry, as_text, bank_of, paragraph

_LONGEST_TITLE = 60  # a category's name holds 255 characters, and an escaped letter takes up to 4

_QUIZ = Markup("""<?xml version="1.0" encoding="UTF-8"?>
<quiz>
<question type="category">
  <category><text>$course$/top/{category}</text></category>
</question>
{questions}</quiz>
""")
_QUESTION = Markup("""<question type="cloze">
  <name><text>{entry.name}</text></name>
  <questiontext format="html">
    <text>{text}</text>
    <file name="{entry.file_name}" path="/" encoding="base64">{image}</file>
  </questiontext>
  <generalfeedback format="html"><text>{solution}</text></generalfeedback>
</question>
""")


def moodle_file(homework: Homework) -> bytes:
    bank = bank_of(homework)
    questions = Markup().join(_question(each, homework.questions) for each in bank.entries)
    return _QUIZ.format(category=_category(bank), questions=questions).encode()


def _category(bank: Bank) -> str:
    """Moodle strips tags from the name, and splits it at each slash that stands alone."""
    title = bank.title[:_LONGEST_TITLE].replace("<", "&lt;").replace("/", "//")
    return f"{' ' * title.startswith('/')}{title} ({bank.code})"


def _question(entry: Entry, asked: tuple[Question, ...]) -> Markup:
    parts = "".join(
        f"<li>{paragraph(entry.question(each))}<p>{_field(entry, each)}</p></li>" for each in asked
    )
    return _QUESTION.format(
        entry=entry,
        text=f"{entry.setting('@@PLUGINFILE@@')}{paragraph('Answer with whole numbers.')}"
        f"<ol>{parts}</ol>",
        image=b64encode(entry.figure.png).decode(),
        solution=entry.solution(asked),
    )


def _field(entry: Entry, question: Question) -> str:
    """A box for one number, with its right answers and the usual wrong ones."""
    right = [f"={each}:0" for each in entry.answers(question)]
    wrong = [
        f"%0%{each.answer}:0#{_feedback(each.feedback)}"
        for each in mistakes(entry.variant, question)
        if each.answer.denominator == 1
    ]
    return f"{{1:NUMERICAL:{'~'.join([*right, *wrong])}}}"


def _feedback(words: str) -> str:
    """Moodle decodes a field's entities once, and then shows the result as HTML."""
    escaped = html.escape(as_text(words), quote=False)
    return escaped.translate({ord(each): f"&#{ord(each)};" for each in "{}~#\\"})
