"""The named examples, as the app opens and recognises them."""

from pnc.networks import EXAMPLES, example
from pnc.scenario import Scenario
from pnc.server.cache import computed_once
from pnc.story import NO_STORY
from pnc.views.graph import pack

DEFAULT_EXAMPLE = next(iter(EXAMPLES))
LISTED = pack(
    [{"name": k, "title": each.title, "blurb": each.blurb} for k, each in EXAMPLES.items()]
)


@computed_once
def placed_example(name: str) -> Scenario:
    return example(name).placed()


def example_named(scenario: Scenario) -> str | None:
    """The example whose network, title and story the scenario has, if any."""
    if scenario.story != NO_STORY:
        return None
    for name, each in EXAMPLES.items():
        if each.title == scenario.title and placed_example(name).market == scenario.market:
            return name
    return None
