"""pnc export and link."""

import argparse

from pnc.cli import question
from pnc.cli.common import Commands, add_command, add_seconds, show
from pnc.cli.figures import add_proof, add_sale, export_scenario, refuse_sale, with_proof
from pnc.cli.network import (
    add_network,
    add_output,
    hiding_names,
    input_paths,
    note_captions,
    note_pseudonyms,
    open_network,
    read_options,
)
from pnc.cli.writing import write_files
from pnc.files import talk_at, talk_files
from pnc.formats import ReadOptions
from pnc.formats.link import share_link
from pnc.model.errors import PncError
from pnc.privacy import for_audience
from pnc.pseudonyms import talk_with_pseudonyms


def register(commands: Commands) -> None:
    about = "Convert a network or a talk, or draw a figure."
    parser = add_command(commands, "export", about, _export)
    add_network(parser, has_audience=True)
    add_output(parser)
    add_sale(parser, step="the step to draw (default: a scenario's own, or 0)", proofs=True)
    parser.add_argument(
        "--beamer", action="store_true", help="with .tex: the whole sale as one Beamer frame"
    )
    parser.add_argument(
        "--blank-figure",
        action="store_true",
        help="with .svg or .tex: only names, links, weights and intrinsic values, for a question",
    )
    parser.add_argument(
        "--handout",
        action="store_true",
        help="with a talk and .html: its scenes, laid out to print",
    )
    add_seconds(parser)
    question.add_option(parser, "with .html: write a question for students")

    parser = add_command(commands, "link", "Print a share link.", _link)
    add_network(parser, has_audience=True)
    parser.add_argument("--base", required=True, metavar="URL", help="where PNC is served")
    question.add_option(parser, "link to a question for students")
    add_proof(parser)


def _export(args: argparse.Namespace) -> None:
    with hiding_names(args):
        talk = talk_at(args.file, args.encoding)
    if args.handout and not (talk and args.output.suffix.lower() == ".html"):
        raise PncError("--handout lays out a talk for printing. Give a talk file and -o OUT.html.")
    if args.question is not None:
        if talk:
            raise PncError("--question asks about one network, and this file is a talk.")
        contents = question.files(args)
    elif talk:
        if args.blank_figure:
            raise PncError("--blank-figure draws one network, and this file is a talk.")
        refuse_sale(args, "A talk is exported as it is.")
        if args.values or read_options(args) != ReadOptions(encoding=args.encoding):
            raise PncError("A talk holds its own networks. Leave out --values and the like.")
        if args.pseudonyms:
            talk = talk_with_pseudonyms(talk)
        contents = talk_files(talk, args.output, args.seconds, args.real_names, args.handout)
        note_pseudonyms(args, talk)
        note_captions(for_audience(talk, args.real_names), args.file)
    else:
        contents = export_scenario(open_network(args).scenario, args)
    inputs = input_paths(args.file, args.values)
    files = write_files(args.output.parent, contents, force=args.force, inputs=inputs)
    show(args, {"files": files}, f"Wrote {' and '.join(files)}")


def _link(args: argparse.Namespace) -> None:
    link = _scene_link(args) if args.question is None else question.link(args)
    show(args, {"link": link}, link)


def _scene_link(args: argparse.Namespace) -> str:
    scenario = with_proof(open_network(args).scenario, args.proof)
    link = share_link(for_audience(scenario, args.real_names), args.base)
    note_pseudonyms(args, scenario)
    return link
