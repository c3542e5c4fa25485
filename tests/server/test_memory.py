"""What the server holds stays within its limits."""

import gc
import threading
import time
import tracemalloc

import pytest

from pnc import Market, PncError, solve
from pnc.analysis import sale_map
from pnc.model.limits import PROFILES, limits
from pnc.networks import example, generate, with_amounts
from pnc.server.cache import Cache
from pnc.server.weighing import weigh


def pair(weight):
    return Market.from_links([("memory a", "memory b", weight)])


def test_a_result_is_computed_once_for_equal_markets():
    cache = Cache(1)
    assert [cache.get(pair(1), "answer", lambda n=n: n) for n in (1, 2)] == [1, 1]
    assert cache.get(pair(2), "answer", lambda: 3) == 3


def test_the_least_recently_used_results_make_way():
    cache = Cache(1)
    for weight in (1, 2, 3, 4, 1, 5):
        cache.get(pair(weight), "large", lambda: "x" * 220_000)
    assert [weight for weight in range(1, 6) if cache.find(pair(weight), "large")] == [1, 3, 4, 5]


def test_a_result_larger_than_the_cache_is_kept_until_others_need_the_room():
    cache = Cache(1)
    cache.put(None, "huge", "x" * 2_000_000)
    assert cache.find(None, "huge")
    for number in range(5):
        cache.put(None, number, "x" * 220_000)
    assert cache.find(None, "huge") is None


def test_what_many_ask_for_at_once_is_worked_out_once():
    cache, market, calls = Cache(1), Market.from_links(["AB"]), []

    def compute():
        time.sleep(0.05)
        calls.append(1)

    askers = [threading.Thread(target=cache.get, args=(market, "k", compute)) for _ in range(8)]
    for each in askers:
        each.start()
    for each in askers:
        each.join()
    assert calls == [1]


def large():
    market = generate("barabasi-albert", {"n": 3000, "beta": 3}).market
    return with_amounts(market, None, (1, 1000))


@pytest.mark.parametrize(
    "make",
    [
        lambda: solve(large(), "greedy"),
        lambda: sale_map(example("les-miserables").market),
        lambda: tuple((x, -x) for x in range(1000, 9000)),
    ],
)
def test_an_estimate_is_near_what_is_really_held(make):
    make()  # so that imports and caches are not counted
    tracemalloc.start()
    value = make()
    gc.collect()
    held = tracemalloc.get_traced_memory()[0]
    tracemalloc.stop()
    assert 0.6 < weigh(value) / held < 2.5


def test_random_amounts_are_refused_before_they_are_drawn(monkeypatch):
    monkeypatch.setenv("PNC_UNPACKED_MB", "1")
    with pytest.raises(PncError, match="these 499 amounts have too many digits"):
        with_amounts(generate("path", {"n": 500}).market, weights=(1, "1e3000"))


def test_a_host_can_change_one_limit(monkeypatch):
    monkeypatch.setenv("PNC_PROFILE", "hosted")
    monkeypatch.setenv("PNC_CONSUMERS", "30")
    assert (limits().consumers, limits().links) == (30, PROFILES["hosted"].links)
    with pytest.raises(PncError, match=r"31 consumers.*PNC_CONSUMERS"):
        generate("path", {"n": 31})


@pytest.mark.parametrize(("variable", "text"), [("PNC_PROFILE", "big"), ("PNC_LINKS", "-1")])
def test_a_wrong_setting_is_named(monkeypatch, variable, text):
    monkeypatch.setenv(variable, text)
    with pytest.raises(PncError, match=variable):
        limits()
