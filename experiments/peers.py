"""Write the page of the peers experiment: python experiments/peers.py FOLDER SWEEP ...

The sweeps are those of `experiment=peers` and of outside_peers.py. They may come from different
versions of the code, so the slow outside peers need not run again when a built-in method changes.
The tables list the methods in the order of the sweeps.
"""

import sys
from pathlib import Path

import pandas as pd
from picking import picking_table
from publishing import drawn, jobs_csv, publish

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

The methods run at their defaults on the {networks} real networks of
[the suite](../../docs/datasets.md#the-suite). The [score](../../docs/metrics.md#against-a-truth) is
the mean of overlapping NMI, F1 and Omega, for the cover that the method returned. eagle_plus was
designed with these networks in view and its peers were not, which favours it.

`make peers` rebuilds this page. [scores.md](scores.md) has each network's scores with their
deviations, and [summary.csv](summary.csv) has a row for each job.

## The whole suite

These methods finished on every network. A score is the mean over
[a method's seeds](#what-ran), and the best of each column is in bold.

{whole}
![Mean ranks by score](plots/ranks-score.png)

## The networks that every method finished

The other methods stop at a limit on dense networks, or were not run on the largest ones, to save
time. This table compares all methods on the {shared} networks that all of them finished.

{on_shared}
## Where a peer wins

Each row compares one peer with eagle_plus on the networks that both finished. The p-values are
from Wilcoxon's signed-rank test, and are not corrected for the number of peers.

{pairs}

On {behind} of the {networks} networks, some peer scores higher than eagle_plus. The gap is over
{wide_gap} on these:

{losses}

## Given the true number of communities

These methods ran with `n_communities=truth` and {count_seeds} seeds. They were told something that
the methods above were not, so they are compared only with each other. EAGLE has `cliques=greedy`
here, so that it finishes on the dense networks too.

{given_count}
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

A method without a seed runs once. The seconds are the median over the networks that every method
finished. They were taken on one thread of a busy machine at different times, and those of an
outside program include its start, so they are only a rough guide. For speed, see
[the benchmarks](../benchmarks/README.md).

{what_ran}
"""

SCORES = """\
# The score on each network

[The comparison](README.md) says how these were measured.

{free}
## Given the true number of communities

{given_count}"""


def main(folder: Path, sweeps: list[Path]) -> None:
    summary = summarise(sweeps)
    check_same_networks(summary)
    jobs = summary.jobs
    is_generated, is_told = jobs.key.dataset == "lfr", hints(jobs) != ""
    real = part(summary, ~is_generated & ~is_told)
    counted, generated = (pivot(part(summary, own)) for own in (is_told, is_generated))

    every = pivot(real)
    scores = means(every, SCORE).dropna(axis=1, how="all")
    complete, shared = list(scores.dropna(axis=1)), scores.dropna().index
    whole = Report(among(real, complete, scores.index), View())
    on_shared = pivot(among(real, list(scores), shared))
    merits = {m.title: means(every, m)[complete] for m in (COMPRESSION, EQ)}
    families = every.networks.family
    gaps = scores.drop(columns=OURS).max(axis=1) - scores[OURS]

    page = PAGE.format(
        networks=len(scores),
        whole=means_table(whole.pivots[""], with_families=True),
        shared=len(shared),
        on_shared=means_table(on_shared),
        pairs=pairs_table(real, scores),
        behind=(gaps > 0).sum(),
        wide_gap=WIDE_GAP,
        losses=losses_table(scores.loc[gaps[gaps > WIDE_GAP].sort_values().index[::-1]]),
        count_seeds=counted.settings.fact.runs.max(),
        given_count=means_table(counted),
        picking=picking_table(scores[complete], merits, families, OURS),
        generated=generated_table(generated),
        what_ran=runs_table(every, generated, shared),
    )
    by_network = SCORES.format(free=networks_table(every), given_count=networks_table(counted))
    texts = {"README.md": page, "scores.md": by_network, "summary.csv": jobs_csv(summary)}
    publish(folder, texts, drawn(whole, ["ranks-score"]))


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


def runs_table(real: Pivot, generated: Pivot, shared: pd.Index) -> str:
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
