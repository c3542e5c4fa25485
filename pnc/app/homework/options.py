"""The options of a set: their form, and the recipe that they give."""

from collections.abc import Mapping
from contextlib import suppress
from typing import NamedTuple

from markupsafe import Markup

from pnc.app.homework import draft
from pnc.app.homework.draft import OPTION
from pnc.app.shared.actions import action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import checkbox, form, select, submit, text_field
from pnc.app.shared.html import el, folded, say
from pnc.app.shared.numbers import read_seed, read_whole
from pnc.experiments.wanted import Wanted, read_order, read_span, span_text
from pnc.homework.homework import MOST_PEOPLE, QUESTIONS, Question
from pnc.homework.making import DEFAULT_TITLE
from pnc.homework.recipe import DEFAULT_WANTED, OWN_WEIGHTS, UNWEIGHTED_PEOPLE, Recipe
from pnc.model.errors import PncError
from pnc.model.limits import TITLE_CHARACTERS
from pnc.scenario import Scenario
from pnc.story import NO_STORY

QUESTION_NAMES: dict[Question, str] = {
    "greedy": "Greedy's revenue",
    "single": "The best single price's revenue",
    "optimal": "The optimum",
    "prices": "Prices that earn the optimum",
}
_ORDERS = {
    "": "Either may earn more",
    "single,greedy,optimal": "Greedy earns more",
    "greedy,single,optimal": "One price earns more",
}
_ROUNDS = {"": "PNC chooses"} | {str(count): f"{count} prices" for count in range(2, 7)}


class Plan(NamedTuple):
    title: str
    questions: tuple[Question, ...]
    recipe: Recipe


@action("apply homework options")
def apply(context: Context) -> None:
    """Drawing the page takes in what was typed."""


@action("show other homework")
def show_others(context: Context) -> None:
    draft.reseed(context)
    draft.current(context).problem = ""


def take(context: Context) -> None:
    """Bring the draft up to date with the fields, and with the open network if it is used."""
    held = draft.current(context)
    before = dict(held.options)
    draft.take_typed_options(context)
    if held.options != before:
        held.problem = ""
    held.network = context.results.code(context.scenario) if held.options.get("start") else ""


def plan(context: Context) -> Plan:
    """What the draft asks for. Raises PncError if that cannot be."""
    held = draft.current(context)
    return read_plan(held.options, context.results.decode(held.network) if held.network else None)


def read_plan(options: Mapping[str, str], scenario: Scenario | None) -> Plan:
    """`scenario` gives the story, and the network if the options start from one."""
    typed = {name: text.strip() for name, text in options.items()}
    own = scenario if typed.get("start") == "network" else None
    people = not own and typed.get("people")
    rounds = typed.get("rounds")
    wanted = Wanted(
        read_whole(people, "The size", 3, MOST_PEOPLE) if people else _usual_people(typed),
        read_order(typed.get("order", "")),
        read_whole(rounds, "The number of prices", 2, MOST_PEOPLE) if rounds else None,
        read_span(typed.get("weights") or _usual_weights(typed), "weights"),
        read_span(typed.get("values") or "0", "intrinsic values"),
        DEFAULT_WANTED.largest,
    )
    if not (questions := tuple(each for each in QUESTIONS if typed.get(each, "on"))):
        raise PncError("Tick at least one question to ask.")
    story = scenario.story if scenario else NO_STORY
    recipe = Recipe(wanted, read_seed(typed.get("seed", "")), own, story)
    return Plan(typed.get("title", "")[:TITLE_CHARACTERS] or DEFAULT_TITLE, questions, recipe)


def _usual_people(typed: Mapping[str, str]) -> int:
    with suppress(PncError):
        spans = (typed.get("weights") or _usual_weights(typed), typed.get("values") or "0")
        if all(len({*read_span(each, "amounts")}) == 1 for each in spans):
            return UNWEIGHTED_PEOPLE
    return DEFAULT_WANTED.people


def _usual_weights(typed: Mapping[str, str]) -> str:
    return span_text(OWN_WEIGHTS if typed.get("start") == "network" else DEFAULT_WANTED.weights)


def draw(context: Context) -> Markup:
    typed, title = draft.current(context).options, context.network.title
    is_own = typed.get("start") == "network"

    def box(label: str, name: str, usual: str = "", **more: object) -> Markup:
        return text_field(label, typed.get(name, ""), OPTION + name, placeholder=usual, **more)  # type: ignore[arg-type]

    def choice(label: str, name: str, choices: Mapping[str, str]) -> Markup:
        return select(label, choices, typed.get(name, ""), OPTION + name)

    starts = {"": "New networks", "network": f"“{title}”, with its weights varied"}
    if context.scenario.story != NO_STORY or typed.get("start") == "story":
        starts["story"] = f"New networks, with the story of “{title}”"
    fields = (
        box("Title", "title", DEFAULT_TITLE, maxlength=TITLE_CHARACTERS),
        choice("Start from", "start", starts),
        not is_own and box("People in each network", "people", str(_usual_people(typed))),
        box("Weights, such as 1-3", "weights", _usual_weights(typed)),
        box("Intrinsic values, such as 0-2", "values", "As they are" if is_own else "0"),
        choice("Prices that the optimum needs", "rounds", _ROUNDS),
        choice("Greedy against the best single price", "order", _ORDERS),
        box("Seed: the same one gives the same set", "seed"),
    )
    asked = (
        checkbox(name, bool(typed.get(each, "on")), OPTION + each)
        for each, name in QUESTION_NAMES.items()
    )
    return folded(
        "Options: title, size, weights, questions, or your own network",
        form(
            apply(),
            el("div", *fields, class_="pnc-homework-options"),
            el("fieldset", el("legend", "Ask for"), *asked, class_="pnc-homework-asked"),
            submit("Show three with these options", look="plain"),
            say("To start from another network, open it on Build or Play first.", "note"),
        ),
    )
