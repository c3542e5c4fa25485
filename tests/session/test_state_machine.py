"""Whatever a visitor does in two tabs, their networks stay in reach and every figure is true."""

import csv
import io
import json
from fractions import Fraction

from hypothesis import settings
from hypothesis import strategies as st
from hypothesis.stateful import RuleBasedStateMachine, invariant, precondition, rule

from pnc.editing import Redo, RemoveConsumer, SetLink, SetValue, StartBlank, Undo
from pnc.formats.link import encode
from pnc.model.market import Market
from pnc.scenario import OWN, SELLER, Scenario
from pnc.session import parts, play
from pnc.session.course import BorrowScene, GoTo
from pnc.session.desk import GiveBack, OpenExample, SetTitle
from pnc.session.documents import placed_example
from pnc.session.downloads import DownloadNetwork
from pnc.session.play import ChooseStrategy, SetPrices, Step
from pnc.session.upload import GiveFile
from tests import oracle
from tests.effort import examples
from tests.session.visitor import Browser, Server, Tab

NAMES = st.sampled_from("ABCPQ")
AMOUNTS = st.sampled_from(["1", "2", "3", "7", "1/3", "0.5"])
LINKS = st.dictionaries(st.sampled_from(["P Q", "Q R", "P R", "R S"]), AMOUNTS, min_size=1)
EDITS = st.one_of(
    st.builds(SetLink, NAMES, NAMES, AMOUNTS),
    st.builds(SetValue, NAMES, AMOUNTS | st.just("oops")),
    st.builds(RemoveConsumer, NAMES),
)
EXAMPLES = ["clique-and-triangle", "loners"]


def plain(market):
    values = dict(zip(market.names, market.amounts(market.intrinsic), strict=True))
    return values, list(market.named_links())


def market_of(links):
    return Market.from_links([(*pair.split(), weight) for pair, weight in links.items()])


class Visiting(RuleBasedStateMachine):
    def __init__(self):
        super().__init__()
        self.browser, self.server = Browser(), Server()
        self.tab = Tab("Build", {}, self.browser, self.server)
        self.other = None
        # Networks that the visitor made. One leaves this list only when they change it themselves.
        self.made = []
        self.lent = None  # what they had in hand before they borrowed a scene

    @property
    def market(self):
        return self.tab.scenario.market

    def own(self, superseded=None):
        self.made = [each for each in self.made if each != superseded]
        if self.market.names:
            self.made.append(self.market)

    @rule(edit=EDITS)
    def edit(self, edit):
        before = self.market
        self.tab.edit(edit)
        if self.market != before:
            self.own(before)
            self.lent = None

    @rule(way=st.sampled_from([Undo(), Undo(), Redo()]))
    def travel(self, way):
        before, work = self.market, self.tab.session.work
        identity = work.document.identity
        self.tab.edit(way)
        if work.document.identity == identity and self.market != before:
            self.made = [each for each in self.made if each != before]
        self.lent = None

    @rule()
    def start_blank(self):
        self.tab.edit(StartBlank())
        self.lent = None

    @rule(links=LINKS)
    def upload(self, links):
        rows = [f"{pair.replace(' ', ',')},{weight}" for pair, weight in links.items()]
        self.tab.click(GiveFile("file", "mine.csv", "\n".join(["from,to,weight", *rows]).encode()))
        assert self.market == market_of(links)
        self.own()
        self.lent = None

    @rule(links=LINKS)
    def follow_a_link(self, links):
        self.tab.query = {"s": encode(Scenario(market_of(links)))}
        self.tab.reload()
        self.own()
        self.lent = None

    @rule(name=st.sampled_from(EXAMPLES))
    def open_example(self, name):
        self.tab.send(OpenExample(name))
        assert self.market == placed_example(name).market
        self.lent = None

    @precondition(lambda self: self.browser.networks)
    @rule(place=st.integers(0, 20))
    def open_kept(self, place):
        place %= len(self.browser.networks)
        wanted = self.browser.markets()[place]
        self.tab.send(self.browser.listed()[place])
        assert self.market == wanted
        self.lent = None

    @rule(number=st.integers(1, 2))
    def borrow(self, number):
        if self.lent is None and self.market in self.made:
            self.lent = None if self.tab.session.work.document.borrowed else self.market
        self.tab.go_to("Lessons")
        self.tab.send(GoTo("model", number), BorrowScene("Play"))
        assert self.tab.page == "Play"

    @precondition(lambda self: self.lent in self.made)
    @rule()
    def give_back(self):
        assert self.tab.session.desk.can_give_back
        self.tab.send(GiveBack())
        assert self.market == self.lent
        self.lent = None

    @rule(title=st.sampled_from(["", "Mine", "<b>"]))
    def set_title(self, title):
        self.tab.click(SetTitle(title))
        assert self.tab.scenario.title == title
        self.lent = None

    @rule(strategy=st.sampled_from(["greedy", "optimal", "single", OWN, SELLER]))
    def choose(self, strategy):
        self.tab.go_to("Play")
        self.tab.click(ChooseStrategy(strategy))

    @rule(prices=st.lists(AMOUNTS, max_size=3))
    def set_prices(self, prices):
        self.tab.click(SetPrices(", ".join(prices)))
        assert self.tab.scenario.prices == tuple(map(Fraction, prices))

    @rule(price=AMOUNTS, take_back=st.booleans())
    def sell(self, price, take_back):
        self.tab.click(ChooseStrategy(SELLER))
        before = self.tab.scenario.prices
        prices = before[:-1] if take_back else (*before, Fraction(price))
        self.tab.sell(*prices)
        assert self.tab.scenario.prices == prices
        assert prices == before or self.tab.stage()["step"] == 3 * len(prices)

    @rule(step=st.integers(1, 3))
    def step(self, step):
        self.tab.send(Step(self.tab.stage()["scene"], step))
        assert self.tab.scenario.step == step

    @rule(how=st.sampled_from([Tab.reload, Tab.restart, Tab.reconnect]))
    def come_back(self, how):
        before = self.tab.scenario
        how(self.tab)
        assert self.tab.scenario == before

    @rule()
    def other_tab(self):
        self.other = self.other or Tab(self.tab.page, self.tab.query, self.browser, self.server)
        self.tab, self.other, self.lent = self.other, self.tab, None

    @rule()
    def download(self):
        self.tab.send(DownloadNetwork("consumers.csv"))
        rows = list(csv.reader(io.StringIO(self.tab.files[-1][1].decode("utf-8-sig"))))[1:]
        assert {name: Fraction(value) for name, value in rows} == plain(self.market)[0]

    @invariant()
    def every_network_is_within_reach(self):
        reachable = self.browser.markets() + [placed_example(name).market for name in EXAMPLES]
        assert [plain(each) for each in self.made if each not in reachable] == []

    @invariant()
    def every_view_agrees_with_the_oracle(self):
        session, scenario, network = self.tab.session, self.tab.scenario, plain(self.market)
        earns = {
            "greedy": oracle.revenue(*network, oracle.greedy(*network)),
            "optimal": oracle.optimum(*network),
            "single": oracle.revenue(*network, [oracle.single(*network)]) if network[0] else 0,
            OWN: oracle.revenue(*network, scenario.prices),
        }
        editor = parts.work_editor(session)
        assert [Fraction(each["revenue"]) for each in editor.content["scores"]] == [
            *earns.values()
        ][:3]
        assert len(json.loads(editor.parcels["graph"])["nodes"]) == len(network[0])
        assert all(each.revenue == earns[name] for name, each in play.compared(session).items())
        stage = self.tab.stage()
        if scenario.strategy == SELLER:
            game = stage["game"]
            assert Fraction(game["states"][game["start"]]["best"]) == earns["optimal"]
            assert tuple(map(Fraction, stage["seller"]["prices"])) == scenario.prices
            return
        rounds, names = stage["run"]["rounds"], [each["label"] for each in stage["graph"]["nodes"]]
        assert Fraction(stage["run"]["revenue"]) == earns.get(scenario.strategy, earns[OWN])
        assert [{names[place] for place in each["buyers"]} for each in rounds] == oracle.play(
            *network, [Fraction(each["price"]) for each in rounds]
        )


TestVisiting = Visiting.TestCase
TestVisiting.settings = settings(max_examples=examples(150), stateful_step_count=30)
