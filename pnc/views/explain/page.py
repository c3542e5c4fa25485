"""The page as the browser gets it. Answers are absent until there is something to show."""

from typing import Literal, NotRequired, TypedDict

from pnc.views.explain.assumptions.view import AssumptionView
from pnc.views.explain.counts import CountsView
from pnc.views.explain.curve import CurveView
from pnc.views.explain.influence import InfluenceView
from pnc.views.explain.levels import LevelsView, Trail
from pnc.views.explain.value import ValueView
from pnc.views.graph import GraphView

Topic = Literal["why", "value", "prices", "what-if", "regret", "patience", "cost", "error"]


class Settings(TypedDict):
    """What a question about an assumption is asked of."""

    fields: dict[str, str]  # the text of each, by its name in the address
    choices: dict[str, str]  # the title of each source of prices
    chosen: str


class ExplainContent(TypedDict):
    network: str  # the market's fingerprint
    topic: Topic
    busy: bool
    ceiling: str  # the lowest bound that is known on what any prices earn
    proved: bool  # some prices are known to earn it
    trails: list[Trail]
    subject: list[str]  # the person, or the link's two ends, whose amount varies
    present: str  # that amount
    value: NotRequired[ValueView]
    settings: NotRequired[Settings]


class ExplainView(ExplainContent):
    graph: GraphView
    levels: NotRequired[LevelsView]
    deeper: NotRequired[LevelsView]
    counts: NotRequired[CountsView]
    influence: NotRequired[InfluenceView]
    curve: NotRequired[CurveView]
    assumption: NotRequired[AssumptionView]
