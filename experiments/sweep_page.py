"""Write the page of a small experiment: python experiments/sweep_page.py NAME SWEEP FOLDER."""

import sys
from pathlib import Path
from typing import NamedTuple

from publishing import drawn, jobs_csv, publish

from eagle_exp.harness.report.contents import Report
from eagle_exp.harness.report.tables import journal
from eagle_exp.harness.report.text import markdown
from eagle_exp.harness.report.varied import summarise
from eagle_exp.harness.report.view import View


class Page(NamedTuple):
    title: str
    opening: str
    figures: dict[str, str]  # the caption of each plot, by its name in the sweep's report
    tables: tuple[str, ...] = ()  # the metrics to show, in place of the table of all settings


PAGES = {
    "k_sweep": Page(
        "The threshold k",
        "EAGLE and clique percolation (cpm) count only cliques of at least k vertices. This page "
        "shows how their covers change with k. Newman's algorithm has no k, and is the reference.",
        {"football": "The metrics against k on the football network"},
    ),
    "baselines": Page(
        "The built-in methods on ten networks",
        "Each method runs once at its defaults. Most of these networks have no truth, so "
        "[the comparison with peers](../peers/README.md) is the better guide to accuracy.",
        {"collins": "The metrics of each method on the collins network"},
    ),
    "planted_hierarchy": Page(
        "A planted hierarchy",
        "In these [generated graphs](../../docs/datasets.md#generated-benchmarks), small "
        "communities lie inside large ones. Level 1 takes the large ones as the truth, and level 2 "
        "the small ones. A vertex sends the share mu_within of its edges to other small "
        "communities of its large one. Every method builds its hierarchy by the paper's recursion. "
        "The first table asks whether some level of that hierarchy holds the truth, and the second "
        "whether the top level does.",
        {"lfr_hierarchical-against-mu_within": "The score of the best level, against the mixing"},
        ("best_level_score", "score"),
    ),
    "tie_spread": Page(
        "How much the order of ties matters",
        "When several joins are equally good, EAGLE and Newman's algorithm take the first in the "
        "order of the vertices. Each seed shuffles that order, so the deviations in this table "
        "show how much the choice matters.",
        {"football": "The means and deviations on the football network"},
    ),
}

TEXT = """\
# {title}

{opening}

`make {name}` rebuilds this page, and [summary.csv](summary.csv) has a row for each job. The columns
are explained in [Metrics](../../docs/metrics.md). The seconds come from a busy machine; for speed,
see [the benchmarks](../benchmarks/README.md).

{figures}

{table}"""


def main(name: str, sweep: Path, folder: Path) -> None:
    page, summary = PAGES[name], summarise([sweep])
    report = Report(summary, View(page.tables[:1]))
    tables = [journal(report.whole, report.measures[key], []) for key in page.tables]
    tables = tables or [report.comparison(without=["f1", "omega", "seconds"])]
    text = TEXT.format(
        name=name,
        title=page.title,
        opening=page.opening,
        figures="\n\n".join(f"![{text}](plots/{plot}.png)" for plot, text in page.figures.items()),
        table="\n".join(map(markdown, tables)),
    )
    texts = {"README.md": text, "summary.csv": jobs_csv(summary)}
    publish(folder, texts, drawn(report, page.figures))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
