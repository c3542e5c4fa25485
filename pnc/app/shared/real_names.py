"""The checkbox that lets one use of a survey have real names, and replacing names for good."""

from contextlib import suppress
from dataclasses import dataclass

from markupsafe import Markup

from pnc.app.shared import talks
from pnc.app.shared.context import Context
from pnc.app.shared.controls import checkbox
from pnc.app.shared.talks import Talk
from pnc.model.errors import PncError
from pnc.privacy import versions_of
from pnc.pseudonyms import Pseudonyms, with_pseudonyms
from pnc.words import listed


@dataclass(frozen=True)
class RealNamesBox:
    subject: str  # which network or talk, so that a tick never passes to another

    @property
    def _field(self) -> str:
        return f"real names {self.subject}"

    def draw(self, use: str) -> Markup:
        return checkbox(f"Use real names in the {use}, not pseudonyms", False, self._field)

    def take(self, context: Context) -> bool:
        """Whether it is ticked. The tick is used up."""
        context.reply.cleared.append(self._field)
        return bool(context.request.fields.get(self._field))


def replace_names(context: Context) -> None:
    """Give pseudonyms to the open network, and to its survey in every talk that holds it."""
    scenario = context.scenario
    worker, holding = context.results.worker(scenario.market), _talks_holding(context)
    if not holding:
        context.network.edit(worker(with_pseudonyms, scenario))
        return
    decks = [each.deck for each in holding.values()]
    versions = (each for deck in decks for each in versions_of(scenario.market, deck))
    pseudonyms = Pseudonyms([scenario.market, *versions], decks)
    context.network.edit(worker(pseudonyms.applied, scenario))
    for key, talk in holding.items():
        talks.overwrite(context, key, talk.holding(worker(pseudonyms.applied, talk.as_titled)))
    names = listed([f"“{talks.read(context, key).name}”" for key in holding])
    context.reply.note = f"The names are replaced in {names} too, where Undo does not reach."


def _talks_holding(context: Context) -> dict[str, Talk]:
    """The talks that have the open survey in a scene, by their keys."""
    found = {}
    for key in talks.listed(context) if context.scenario.is_survey else ():
        with suppress(PncError):  # a damaged talk is left alone
            talk = talks.read(context, key)
            if versions_of(context.scenario.market, talk.deck):
                found[key] = talk
    return found
