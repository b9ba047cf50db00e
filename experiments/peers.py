"""Write the page of the peers experiment: python experiments/peers.py FOLDER SWEEP ...

The sweeps are those of `experiment=peers` and of outside_peers.py. They may come from different
versions of the code, so the slow outside peers need not run again when a built-in method changes.
The tables list the methods in the order of the sweeps.
"""

import sys
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd
from picking import picking_table
from publishing import drawn, jobs_csv, publish

from eagle_exp.datasets.named import suite
from eagle_exp.harness.markdown import table
from eagle_exp.harness.report.contents import Report
from eagle_exp.harness.report.measures import COMPRESSION, EQ, SCORE, SCORE_PARTS, Measure
from eagle_exp.harness.report.pivot import Pivot, hints
from eagle_exp.harness.report.ranks import rank_test
from eagle_exp.harness.report.tables import journal
from eagle_exp.harness.report.text import markdown
from eagle_exp.harness.report.varied import SweepSummary, is_of_network, summarise
from eagle_exp.harness.report.verdict import overview
from eagle_exp.harness.report.view import View

OURS = "eagle_plus"
WIDE_GAP = 0.1

PAGE = """\
# eagle_plus and its peers

The methods run at their defaults on two collections of real networks. The {suite.networks} of [the
suite](../../docs/datasets.md#the-suite) shaped the design of eagle_plus, and not that of its peers,
which favours it. The {test.networks} of [the test suite](../../docs/datasets.md#the-test-suite)
shaped no method, so **they are the fair comparison**. The
[score](../../docs/metrics.md#against-a-truth) is the mean of overlapping NMI, F1 and Omega, for the
cover that the method returned. It is averaged over [a method's seeds](#what-ran), and the best of
each column is in bold.

`make peers` rebuilds this page. [scores.md](scores.md) has each network's scores with their
deviations, and [summary.csv](summary.csv) has a row for each job.

## The test suite

{test.text}

## The suite

{suite.text}

## With help in choosing the scale

Here a method is told the true number of communities, the groups of 50 random vertices, or three
whole groups. Each figure is the mean score over the networks and over {seeds} seeds. The hinted
vertices count in the score, which flatters a hint on a small network. EAGLE has `cliques=greedy`,
so that it finishes on the dense networks too. A network is left out if its 50 vertices hold too few
pairs that belong together. The methods of the sections above had no help, so do not rank them
against these.

{helped}

eagle_plus guesses between its two scales. This is what either would have scored throughout.

{scales}

## Choosing a method without a truth

On each network we took the method whose cover has the highest compression, or the highest EQ, among
those that finished the whole suite. The table gives the mean score of each way to choose, and how
often it chose the method with the best score. The best fixed method is known only in hindsight.

{picking}

## Generated graphs

These are LFR graphs of 1,000 vertices, of which 100 lie in two communities. The mixing mu is the
share of a vertex's edges that leave its communities. One generator counts as one network, so there
is no rank test. eagle_plus assumes a model close to this generator's, which favours it.

{generated}

## What ran

This table is about both suites. A method without a seed runs once. The seconds are the median over
the networks that every method finished. They were taken on one thread of a busy machine at
different times, and those of an outside program include its start, so they are only a rough guide.
For speed, see [the benchmarks](../benchmarks/README.md).

{what_ran}
"""

COLLECTION = """\
These methods finished on every network.

{whole}
![Mean ranks by score](plots/{plot}.png)

The other methods stop at a limit on dense networks, or were not run on the largest ones, to save
time. The next table compares all methods on the {shared} networks that all of them finished.

{on_shared}
Each row of the next table compares one peer with eagle_plus on the networks that both finished. The
p-values are from Wilcoxon's signed-rank test, and are not corrected for the number of peers.

{pairs}

On {behind} of the {networks} networks, some peer scores higher than eagle_plus. The gap is over
{wide_gap} on these:

{losses}"""

SCORES = """\
# The score on each network

[The comparison](README.md) says how these were measured.

"""


class Comparison(NamedTuple):
    """What the page says of one collection of networks."""

    networks: int
    text: str
    figures: dict[str, Any]


def main(folder: Path, sweeps: list[Path]) -> None:
    summary = summarise(sweeps)
    check_same_networks(summary)
    jobs, told = summary.jobs, hints(summary.jobs)
    is_generated, is_test = jobs.key.dataset == "lfr", jobs.key.dataset.isin(suite(test=True))
    collections = {"the test suite": is_test, "the suite": ~is_test & ~is_generated}
    pivots = {
        (name, help): pivot(part(summary, chosen & (told == help)))
        for name, chosen in collections.items()
        for help in sorted(told[chosen].unique())
    }
    test, shaping = (
        compared(part(summary, chosen & (told == "")), plot)
        for chosen, plot in zip(collections.values(), ("ranks-test", "ranks-score"), strict=True)
    )
    real, generated = (
        pivot(part(summary, own)) for own in (~is_generated & (told == ""), is_generated)
    )
    on_suite = pivots["the suite", ""]
    scores = means(on_suite, SCORE).dropna(axis=1)
    merits = {m.title: means(on_suite, m)[list(scores)] for m in (COMPRESSION, EQ)}
    page = PAGE.format(
        test=test,
        suite=shaping,
        seeds=jobs.key.seed[told != ""].nunique(),
        helped=helped_table(pivots),
        scales=scales_table({name: pivots[name, ""] for name in collections}),
        picking=picking_table(scores, merits, on_suite.networks.family, OURS),
        generated=generated_table(generated),
        what_ran=runs_table(real, generated),
    )
    by_network = SCORES + "\n".join(
        f"## {', '.join(filter(None, key)).capitalize()}\n\n{networks_table(own)}"
        for key, own in pivots.items()
    )
    texts = {"README.md": page, "scores.md": by_network, "summary.csv": jobs_csv(summary)}
    publish(folder, texts, test.figures | shaping.figures)


def compared(real: SweepSummary, plot: str) -> Comparison:
    scores = means(pivot(real), SCORE).dropna(axis=1, how="all")
    whole, shared = (
        Report(among(real, list(scores.dropna(axis=1)), scores.index), View()),
        scores.dropna().index,
    )
    gaps = scores.drop(columns=OURS).max(axis=1) - scores[OURS]
    text = COLLECTION.format(
        whole=means_table(whole.pivots[""], with_families=True),
        plot=plot,
        shared=len(shared),
        on_shared=means_table(pivot(among(real, list(scores), shared))),
        pairs=pairs_table(real, scores),
        behind=(gaps > 0).sum(),
        networks=len(scores),
        wide_gap=WIDE_GAP,
        losses=losses_table(scores.loc[gaps[gaps > WIDE_GAP].sort_values().index[::-1]]),
    )
    return Comparison(len(scores), text, {plot: drawn(whole, ["ranks-score"])["ranks-score"]})


def helped_table(pivots: dict[tuple[str, str], Pivot]) -> str:
    """Return each kind of help's mean scores, on the networks where every method could use it."""
    scores = {key: means(own, SCORE).dropna() for key, own in pivots.items() if key[1]}
    methods = list(dict.fromkeys([OURS, *(method for own in scores.values() for method in own)]))
    rows = []
    for (name, help), own in scores.items():
        alone = means(pivots[name, ""], SCORE)[OURS][own.index].mean()
        cells = (f"{own[method].mean():.3f}" if method in own else "–" for method in methods)
        rows.append([name, help, len(own), *cells, f"{alone:.3f}"])
    titles = ["on", "help", "networks", *methods, f"{OURS} without help"]
    return table(titles, "ll" + "r" * (len(titles) - 2), rows)


def scales_table(pivots: dict[str, Pivot]) -> str:
    rows = []
    for name, own in pivots.items():
        keys = "score", "fine_score", "broad_score"
        # An empty answer has no scales, and scores 0.
        guess, fine, broad = (means(own, Measure(key, "", ""))[OURS].fillna(0) for key in keys)
        rows.append([name, *(f"{x.mean():.3f}" for x in (guess, fine, broad, fine.clip(broad)))])
    titles = ["networks", "its guess", "always fine", "always broad", "the better, in hindsight"]
    return table(titles, "lrrrr", rows)


def check_same_networks(summary: SweepSummary) -> None:
    """Refuse stored runs whose data or scoring differ from those of the other sweeps."""
    if keys := [key for key in filter(is_of_network, summary.varied) if key != "dataset.mu"]:
        sys.exit(f"error: the sweeps differ in {', '.join(keys)}; run the older ones again")


def part(summary: SweepSummary, wanted: pd.Series) -> SweepSummary:
    return summary._replace(jobs=summary.jobs[wanted])


def among(summary: SweepSummary, methods: list[str], networks: pd.Index) -> SweepSummary:
    return part(
        summary, summary.jobs.key.method.isin(methods) & summary.jobs.key.dataset.isin(networks)
    )


def pivot(summary: SweepSummary) -> Pivot:
    return Report(summary, View()).whole


def means(layout: Pivot, measure: Measure) -> pd.DataFrame:
    """Return a row for each network and a column for each method, with gaps for missing jobs."""
    return layout.grid(layout.values(measure).where(layout.places.complete))


def means_table(layout: Pivot, with_families: bool = False) -> str:
    """Return the overview of a sweep's report, with its rank test and perhaps each family's."""
    found = overview(layout, [SCORE, *SCORE_PARTS])
    if found is None:
        sys.exit("error: too few networks have scores")
    left_out = ("Every method here",) if with_families else ("Every method here", "On ")
    return markdown(
        found._replace(notes=[n for n in found.notes[1:] if not n.startswith(left_out)])
    )


def networks_table(layout: Pivot) -> str:
    """Return each network's scores. The means and the tests are on the main page."""
    found, names = journal(layout, SCORE, []), set(layout.networks.index)
    rows = [row for row in found.rows if row[0].text in names]
    tested = test.sentences if (test := rank_test(layout, SCORE)) else []
    notes = [note for note in found.notes if note not in tested]
    return markdown(found._replace(sections=[rows], notes=notes))


def pairs_table(real: SweepSummary, scores: pd.DataFrame) -> str:
    rows = []
    for peer in scores.columns.drop(OURS):
        both = scores[[OURS, peer]].dropna()
        test = rank_test(pivot(among(real, [OURS, peer], both.index)), SCORE)
        gaps = (both[peer] - both[OURS]).round(9)
        figures = [*(f"{mean:.3f}" for mean in both.mean()), (gaps < 0).sum(), (gaps > 0).sum()]
        rows.append([peer, len(both), *figures, f"{test.p:.2g}" if test and test.ranks else ""])
    titles = ["peer", "networks", f"{OURS}'s score", "peer's score", f"{OURS} wins", "peer wins"]
    return table([*titles, "p"], "lrrrrrr", rows)


def losses_table(scores: pd.DataFrame) -> str:
    rows = [
        [network, f"{row[OURS]:.3f}", row.idxmax(), f"{row.max():.3f}"]
        for network, row in scores.iterrows()
    ]
    return table(["network", OURS, "best peer", "its score"], "lrlr", rows)


def generated_table(generated: Pivot) -> str:
    scores = means(generated, SCORE).dropna(axis=1, how="all").T
    scores["mean"] = scores.mean(axis=1, skipna=False)
    texts = scores.map("{:.3f}".format, na_action="ignore").fillna("–")
    texts = texts.mask(scores.round(3) == scores.round(3).max(), "**" + texts + "**")
    titles = [title.removeprefix("lfr ") for title in scores]
    return table(["method", *titles], "l" + "r" * len(titles), texts.itertuples())


def runs_table(real: Pivot, generated: Pivot) -> str:
    shared = means(real, SCORE).dropna(axis=1, how="all").dropna().index
    seconds = means(real, Measure("seconds", "", "")).loc[shared].median()
    rows = []
    for column in real.columns:
        own = real.settings[real.places.column == column]
        runs = own.fact.runs[own.fact.problem == ""]
        graphs = generated.settings.fact.runs[generated.places.column == column].sum()
        median = f"{seconds[column]:.2f}" if len(runs) else ""
        rows.append(
            [column, len(runs), max(runs, default=0), graphs, median, why_missing(real, own)]
        )
    titles = ["method", "real networks", "seeds", "generated graphs", "seconds", "other networks"]
    return table(titles, "lrrrrl", rows)


def why_missing(real: Pivot, settings: pd.DataFrame) -> str:
    """Say what became of the networks that a method did not finish."""
    limit = f"passed max_cliques={settings.option['max_cliques'].iloc[0]}"
    failed = settings.fact.status.value_counts().items()
    said = [f"{count} {limit if status == 'limit' else status}" for status, count in failed]
    ran = set(settings.key.dataset)
    edges = means(real, Measure("edges", "", "")).max(axis=1)
    if len(skipped := edges.drop(list(ran))):
        said.append(f"{len(skipped)} not run, with {skipped.min():,.0f} or more edges")
    return "; ".join(said)


if __name__ == "__main__":
    main(Path(sys.argv[1]), [Path(name) for name in sys.argv[2:]])
