"""Time and peak memory of reading large files: `python -m benchmarks.reading [FORMAT...]`.

Fails unless 1,000,000 CSV links take at most 10 s and 15 times as long as 100,000, and every
format stays under 1 GB. Each file is read in a fresh process.
"""

import random
import re
import subprocess
import sys
import tempfile
import time
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from pnc.formats import read_network

MILLION = 1_000_000
MOST_SECONDS, MOST_GROWTH, MOST_MB = 10, 15, 1024


class Template(NamedTuple):
    start: str
    node: str
    between: str
    link: str
    end: str = ""


TEMPLATES = {
    "csv": Template("source,target,weight\n", "", "", "user{a},user{b},{weight}\n"),
    "snap": Template("# FromNodeId\tToNodeId\n", "", "", "{a}\t{b}\n"),
    "mtx": Template(
        "%%MatrixMarket matrix coordinate real general\n{n} {n} {m}\n", "", "", "{a} {b} {weight}\n"
    ),
    "pajek": Template("*Vertices {n}\n", '{a} "user{a}"\n', "*Edges\n", "{a} {b} {weight}\n"),
    "gml": Template(
        "graph [\n", "node [ id {a} ]\n", "", "edge [ source {a} target {b} value {weight} ]\n", "]"
    ),
    "dot": Template("graph {{\n", "", "", "{a} -- {b} [weight={weight}];\n", "}"),
    "json": Template(
        '{{"nodes":[{{"id":1}}',
        ',{{"id":{a}}}',
        '],"links":[{"source":1,"target":1}',
        ',{{"source":{a},"target":{b},"weight":{weight}}}',
        "]}",
    ),
    "graphml": Template(
        '<graphml><key id="w" for="edge" attr.name="weight"/><graph>\n',
        '<node id="{a}"/>\n',
        "",
        '<edge source="{a}" target="{b}"><data key="w">{weight}</data></edge>\n',
        "</graph></graphml>",
    ),
    "gexf": Template(
        "<gexf><graph><nodes>\n",
        '<node id="{a}" label="user{a}"/>\n',
        "</nodes><edges>\n",
        '<edge source="{a}" target="{b}" weight="{weight}"/>\n',
        "</edges></graph></gexf>",
    ),
}


def parts(template: Template, links: int) -> Iterator[str]:
    """Five links for each consumer, in random order, with nearly all weights different."""
    chance, count = random.Random(0), links // 5
    numbers = list(range(1, count + 1))
    chance.shuffle(numbers)
    yield template.start.format(n=count, m=links)
    yield from (template.node.format(a=number) for number in numbers)
    yield template.between
    for link in chance.sample(range(links), links):
        step, place = divmod(link, count)
        weight = f"{chance.uniform(1, 100):.5f}"
        a, b = numbers[place], numbers[(place + step + 1) % count]
        yield template.link.format(a=a, b=b, weight=weight)
    yield template.end


def read_and_report(path: str) -> None:
    data = Path(path).read_bytes()
    start = time.process_time()
    links = read_network(data).market.links
    seconds = time.process_time() - start
    # Unlike getrusage, this peak leaves out the parent's memory. It needs Linux.
    peak = re.findall(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())[0]
    print(links, seconds, int(peak) / 1024)


def measure(name: str, links: int) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "network"
        with path.open("w") as file:
            file.writelines(parts(TEMPLATES[name], links))
        command = [sys.executable, "-m", "benchmarks.reading", "--read", str(path)]
        found, seconds, peak = map(float, subprocess.check_output(command).split())
        size = path.stat().st_size / 2**20
    if found != links:
        sys.exit(f"{name}: read {found:,.0f} links of {links:,}")
    print(f"{name:8} {links:>9,} links {size:5.0f} MB {seconds:6.2f} s CPU {peak:5.0f} MB peak")
    return seconds, peak


def main(names: list[str]) -> None:
    small, _ = measure("csv", MILLION // 10)
    results = {name: measure(name, MILLION) for name in dict.fromkeys(["csv", *names])}
    seconds = results["csv"][0]
    print(f"Ten times the CSV links take {seconds / small:.1f} times as long.")
    too_large = any(peak > MOST_MB for _, peak in results.values())
    if seconds > MOST_SECONDS or seconds > MOST_GROWTH * small or too_large:
        sys.exit("A target was missed.")


if __name__ == "__main__":
    if sys.argv[1:2] == ["--read"]:
        read_and_report(sys.argv[2])
    else:
        main(sys.argv[1:] or list(TEMPLATES))
