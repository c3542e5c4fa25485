"""A draft's names on the page, with the ways to correct them."""

from heapq import nsmallest

from markupsafe import Markup

from pnc.app.build import correcting
from pnc.app.build.draft import Draft
from pnc.app.build.name_form import NAME, NEW_NAME
from pnc.app.build.reading import detected
from pnc.app.shared.actions import Action
from pnc.app.shared.context import Context
from pnc.app.shared.controls import button, form, refusal, select, submit, text_field
from pnc.app.shared.html import column, el, folded, row, say
from pnc.decoding import ENCODINGS, is_unicode
from pnc.files import Opened
from pnc.model.amounts import brief_amount
from pnc.model.market import Market

SHOWN_NAMES, SHOWN_PAIRS, MENU_NAMES = 40, 12, 500


def names(context: Context, draft: Draft, opened: Opened | None) -> Markup:
    """Without a reading, only the encoding and the corrections made so far."""
    found = _detected(context, draft, opened)
    menu, is_rare = _encoding(draft, found), all(map(is_unicode, found))
    return column(
        _listed(opened.scenario.market) if opened else None,
        not is_rare and menu,
        _look_alikes(opened) if opened else None,
        row(
            *(_made(f"{a} → {b}", correcting.undo_rename((a, b))) for a, b in draft.renames),
            *(_made(f"{word} → nobody", correcting.undo_nobody(word)) for word in draft.nobody),
        ),
        _name_form(opened) if opened else None,
        bool(found) and is_rare and folded("Correct garbled letters", menu),
        name="names",
    )


def _listed(market: Market) -> Markup:
    """Each with any intrinsic value. Of many, those that a wrong encoding spoils come first."""
    people, more = market.names, len(market.names) - SHOWN_NAMES
    places = nsmallest(
        SHOWN_NAMES, range(len(people)), key=lambda at: more > 0 and people[at].isascii()
    )
    values = market.amounts(market.intrinsic[places])
    items = (
        el("li", el("bdi", people[place]), bool(value) and el("small", brief_amount(value)))
        for place, value in zip(places, values, strict=True)
    )
    return el("ul", *items, more > 0 and el("li", f"and {more:,} more"), aria_label="Names")


def _detected(context: Context, draft: Draft, opened: Opened | None) -> list[str]:
    """The encoding of each file that is text, were none chosen."""
    if opened and not (draft.values or "encoding" in draft.corrections):
        found = [opened.reading.encoding]
    else:
        found = [detected(context, each) for each in (draft.network, draft.values) if each]
    return [each for each in found if each is not None]


def _encoding(draft: Draft, found: list[str]) -> Markup:
    chosen, first = draft.corrections.get("encoding", ""), min(found, key=is_unicode, default="")
    words = {"": f"{ENCODINGS.get(first, first)}, detected" if first else "Detect it"} | ENCODINGS
    return select("Encoding", words, chosen, correcting.correct("encoding"))


def _look_alikes(opened: Opened) -> Markup | None:
    alike = opened.reading.alike
    people = set(opened.scenario.market.names if alike else ())
    if not (apart := [pair for pair in alike if people.issuperset(pair)]):
        return None
    pairs = (
        row(el("b", f"{slip} → {meant}"), button("Merge", correcting.merge_names([(slip, meant)])))
        for slip, meant in apart[:SHOWN_PAIRS]
    )
    return row(
        el("span", "The same person?"),
        *pairs,
        len(apart) > 1 and button(f"Merge all {len(apart)}", correcting.merge_names(apart)),
    )


def _made(correction: str, undo: Action) -> Markup:
    label = f"Undo {correction}"
    return row(el("span", correction), button("Undo", undo, look="quiet", aria_label=label))


def _name_form(opened: Opened) -> Markup:
    people = opened.scenario.market.names
    if len(people) <= MENU_NAMES:
        who = select("Name", {each: each for each in sorted(people, key=str.casefold)}, None, NAME)
    else:
        who = text_field("Name", "", NAME)
    return folded(
        "Correct a name",
        form(
            correcting.correct_name(),
            row(
                who,
                text_field("Should be", "", NEW_NAME),
                submit("Rename", look="plain"),
                opened.reading.preview is not None
                and button("It means nobody", correcting.correct_name(True)),
                name="name-form",
            ),
        ),
        say("Giving somebody else's name merges the two.", "note"),
        refusal(correcting.correct_name),
    )
