"""What a proof is made of."""

from collections.abc import Callable
from dataclasses import dataclass

from pnc.deck import Scene
from pnc.model.market import Market
from pnc.networks import EXAMPLES
from pnc.playing import Pricer
from pnc.scenario import Scenario
from pnc.story import NO_STORY, Story


@dataclass(frozen=True)
class Proof:
    """An argument that is told click by click, on any network that it suits."""

    name: str
    title: str
    about: str  # one sentence, for a menu
    strategy: str  # that it plays
    build: Callable[[Scenario, Pricer], Scene]
    most_people: int  # in a picture that can still be read
    most_links: int | None = None
    needs: Callable[[Market], str | None] = lambda market: None  # an obstacle of its own
    example: str = "clique-and-triangle"  # one that it suits

    def obstacle(self, market: Market, story: Story = NO_STORY) -> str | None:
        """Why it cannot be shown on this market, if it cannot, and what to do instead."""
        example = f"the example “{EXAMPLES[self.example].title}”"
        if market.is_grouped:
            return f"It needs {story.buyers} who are drawn one by one, not groups. Try {example}."
        if not market.top_value:
            return "Nobody here would pay anything, so add a link or an intrinsic value first."
        if need := self.needs(market):
            return f"{need} Try {example}."
        for count, most, named in (
            (market.consumers, self.most_people, story.people(self.most_people)),
            (market.links, self.most_links, f"{self.most_links} links"),
        ):
            if most and count > most:
                return (
                    f"Its picture can be read with up to {named}, and this network has {count:,}. "
                    f"Try a smaller one, such as {example}."
                )
        return None
