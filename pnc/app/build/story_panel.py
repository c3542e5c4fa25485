"""Build's Story panel: the lecturer's own words for the product, buyers, links and money."""

import re
from dataclasses import asdict, replace

import msgspec
from markupsafe import Markup

from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, refusal, text_field
from pnc.app.shared.examples import DEFAULT_EXAMPLE, placed_example
from pnc.app.shared.html import column, el, join, row, say
from pnc.model.errors import PncError
from pnc.model.limits import STORY_CHARACTERS
from pnc.nouns import singular
from pnc.story import NO_STORY, SINGULARS, Story, story_from, tidied
from pnc.views import narration

# Each field's label, and an example.
QUESTIONS = {
    "product": ("What is sold?", "a licence"),
    "buyers": ("Who buys?", "firms"),
    "friends": ("A link joins two…", "rivals"),
    "currency": ("Currency", "£"),
}
SINGULAR_LABELS = {
    "buyer": "One buyer",
    "friend": "One of the two",
    "currency_singular": "One unit",
}


class Typed(msgspec.Struct):
    """Each field as it was typed, so that "a licence" does not lose its "a" under the cursor."""

    texts: dict[str, str] = {}
    corrected: dict[str, str] = {}  # singulars, by their plurals


@action("set story word")
def set_word(context: Context, field: str, value: str = "") -> None:
    story = context.scenario.story
    if field not in asdict(story):
        raise PncError("A story has no such word.")
    if len(word := tidied(value)) > STORY_CHARACTERS:
        raise PncError(f"That has {len(word):,} characters; the most is {STORY_CHARACTERS}.")
    typed, words = context.state(Typed), {field: word}
    typed.texts[field] = value
    if (one := SINGULARS.get(field)) and word != (many := getattr(story, field)):
        typed.texts.pop(one, None)
        typed.corrected.pop(many, None)
        if getattr(story, one) not in ("", singular(many)):
            typed.corrected[many] = getattr(story, one)
        words[one] = _corrected_singular(word, typed.corrected)
    context.network.edit(replace(context.scenario, story=story_from(**asdict(story) | words)))


def _corrected_singular(plural: str, corrected: dict[str, str]) -> str:
    """Such as "wild goose" once "geese" has been corrected. Empty if it must be guessed."""
    for many, one in reversed(corrected.items()):
        if found := re.search(rf"\b{re.escape(many)}(?!\w)", plural, re.IGNORECASE):
            return f"{plural[: found.start()]}{one}{plural[found.end() :]}"[:STORY_CHARACTERS]
    return ""


@action("clear story")
def clear_story(context: Context) -> None:
    context.state(Typed).texts = {}
    context.network.edit(replace(context.scenario, story=NO_STORY))


def draw(context: Context) -> Markup:
    is_told = context.scenario.story != NO_STORY
    return join(
        *(_question(context, field) for field in QUESTIONS),
        refusal(set_word),
        column(say("Play will say:", "note"), el("blockquote", _preview(context)), name="retold"),
        is_told and row(button("Clear the story", clear_story())),
    )


def _question(context: Context, field: str) -> Markup:
    """Once there is a plural, its singular stands beside it to be corrected."""
    story, (label, example) = context.scenario.story, QUESTIONS[field]
    word, one = getattr(story, field), SINGULARS.get(field)
    is_sign = field == "currency" and bool(story.around()[0])
    beside = None
    if one and word != getattr(NO_STORY, field) and not is_sign:
        beside = _field(context, one, SINGULAR_LABELS[one], getattr(story, one) or word)
    return row(_field(context, field, label, f"Such as {example}"), beside, name="story-words")


def _field(context: Context, field: str, label: str, hint: str) -> Markup:
    shown = _as_typed(context.scenario.story, field, context.state(Typed).texts.get(field))
    return text_field(
        label, shown, set_word(field), live=True, placeholder=hint, autocapitalize="none"
    )


def _as_typed(story: Story, field: str, typed: str | None) -> str:
    """What was typed, unless Undo, another tab or another network has changed the word since."""
    word: str = getattr(story, field)
    if typed is not None and _still_gives(story, field, tidied(typed)):
        return typed
    return "" if word == getattr(NO_STORY, field) else word


def _still_gives(story: Story, field: str, word: str) -> bool:
    """An empty plural stands for the usual word, and an empty singular for the guess."""
    if not word and field in SINGULARS:
        word = getattr(NO_STORY, field)
    return story_from(**asdict(story) | {field: word}) == story


def _preview(context: Context) -> str:
    """The opening and greedy's first round; on an example, while nobody here would pay anything."""
    market, story = context.scenario.market, context.scenario.story
    if not market.top_value:
        market = placed_example(DEFAULT_EXAMPLE).market
    first = next(narration.happenings(context.results.solve(market, "greedy").run))
    _, buying, falling = narration.beats(market, first, "greedy", story)
    return f"{narration.opening(market, story)} {buying} {falling}"
