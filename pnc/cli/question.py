"""--question, of pnc link and pnc export. The views are slow to load, so they load late."""

import argparse

from pnc.cli.common import notify
from pnc.cli.figures import refuse_sale
from pnc.cli.network import note_pseudonyms, open_network
from pnc.model.errors import PncError
from pnc.privacy import for_audience
from pnc.scenario import Scenario


def add_option(parser: argparse.ArgumentParser, does: str) -> None:
    about = f"{does}; without TEXT, the scenario's own question or a default"
    parser.add_argument("--question", nargs="?", const="", metavar="TEXT", help=about)


def link(args: argparse.Namespace) -> str:
    from pnc.views.question import exercise, question_link

    if args.proof:
        raise PncError("A proof would give the question's answer away. Leave out --proof.")
    scenario = _asked(args)
    exercise(scenario.market, scenario.story)  # refuses a link that would not open
    return question_link(scenario, args.base)


def files(args: argparse.Namespace) -> dict[str, bytes]:
    """The offline file's name and content."""
    from pnc.views.question import exercise, question_html

    if args.output.suffix.lower() != ".html":
        raise PncError("--question writes a page for students. Give -o OUT.html.")
    if args.blank_figure:
        raise PncError("--blank-figure draws a figure, and --question writes a page. Choose one.")
    refuse_sale(args, "In a question the student is the seller.")
    scenario = _asked(args)
    task = exercise(scenario.market, scenario.story)
    return {args.output.name: question_html(scenario.placed(), task)}


def _asked(args: argparse.Namespace) -> Scenario:
    from pnc.views.caption import caption_warnings
    from pnc.views.question import as_question

    text = args.question.encode(errors="replace").decode()  # a shell may pass on stray bytes
    scenario = open_network(args, text).scenario
    note_pseudonyms(args, scenario)
    asked = as_question(for_audience(scenario, args.real_names))
    for warning in caption_warnings(asked.question):
        notify(f"Note on the question: {warning}")
    return asked
