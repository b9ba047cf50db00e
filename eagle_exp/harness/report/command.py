"""The command `eagle-report`."""

import argparse
import re
import sys
from pathlib import Path

from ... import __version__
from ...errors import InputError, counted
from ..run.output import fresh_output
from ..run.tuning import SELECT


def report_command(arguments: list[str]) -> int:
    """Write a report, and return the exit status. Jobs that failed are rows, and no error."""
    parser = argparse.ArgumentParser(
        prog="eagle-report",
        description="Rebuild a sweep's tables and plots from its stored runs, or merge several.",
    )
    parser.add_argument(
        "folders", nargs="+", metavar="FOLDER", help="the output folder of an eagle-exp -m run"
    )
    parser.add_argument(
        "--all", action="store_true", help="every job in each folder, not only its latest sweep"
    )
    parser.add_argument(
        "-o", "--output", metavar="DIR",
        help="where to write; by default into FOLDER, or for several into outputs/<date>/<time>",
    )  # fmt: skip
    parser.add_argument(
        "--metric", type=_items, action="extend", default=[], metavar="KEY,...",
        help="the metrics to rank by and to plot, such as onmi; by default the score and its parts",
    )  # fmt: skip
    parser.add_argument(
        "--x",
        metavar="KEY",
        help="the key on the plots' horizontal axis, such as dataset.mu or edges",
    )
    parser.add_argument(
        "--methods", type=_items, action="extend", default=[], metavar="NAME,...",
        help="the methods to show, in this order",
    )  # fmt: skip
    parser.add_argument(
        "--names", type=_renamings, action="extend", default=[], metavar="OLD=NEW,...",
        help="what to call methods, datasets, keys and metrics, such as 'eagle=EAGLE,cpm=CPM'",
    )  # fmt: skip
    parser.add_argument(
        "--width", type=float, metavar="POINTS",
        help="the width of the plots and the LaTeX tables, such as 240 for one of two columns",
    )  # fmt: skip
    parser.add_argument(
        "--tune", type=_items, action="extend", metavar="KEY,...",
        help="the keys among whose values each method gets its best, or none; by default k",
    )  # fmt: skip
    parser.add_argument(
        "--select", choices=SELECT, help="what chooses among those values; by default eq"
    )
    parser.add_argument(
        "--no-notes", action="store_true", help="write the tables without their notes"
    )
    parser.add_argument("--version", action="version", version=f"eagle-exp {__version__}")
    spelt = [
        f"--{a}" if re.match("(output|tune|select)=", a) and not Path(a).exists() else a
        for a in arguments
    ]
    options = parser.parse_intermixed_args(spelt)

    given = [Path(name).expanduser() for name in options.folders]
    for folder in given:
        if not folder.is_dir():
            raise InputError(f"no folder {folder}")
    folders = list({folder.resolve(): folder for folder in given}.values())

    from .varied import summarise
    from .view import View
    from .writing import write_summary

    summary = summarise(folders, every_job=options.all)
    if options.output:
        output = Path(options.output).expanduser()
    else:
        output = folders[0] if len(folders) == 1 else fresh_output()
    metrics, methods = (tuple(dict.fromkeys(own)) for own in (options.metric, options.methods))
    tune = options.tune and tuple(key for key in options.tune if key not in ("", "none"))
    view = View(
        metrics, options.x, methods, dict(options.names), options.width,
        tune, options.select, not options.no_notes,
    )  # fmt: skip
    if failed := write_summary(summary, output, view):
        print(
            f"{counted(failed, 'job')} did not finish; index.html links to the logs",
            file=sys.stderr,
        )
    return 0


def _items(text: str) -> list[str]:
    return [item.strip() for item in text.split(",")]


def _renamings(text: str) -> list[tuple[str, str]]:
    """Split at each comma that starts a new OLD=, so that a new name may hold a comma."""
    pairs = [item.partition("=") for item in re.split(r",(?=[^,=]+=)", text)]
    if not all(old.strip() and new.strip() for old, _, new in pairs):
        raise argparse.ArgumentTypeError(f"write OLD=NEW, as in eagle=EAGLE, not {text!r}")
    return [(old.strip(), new.strip()) for old, _, new in pairs]
