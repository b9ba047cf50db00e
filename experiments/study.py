"""Write the page of the ground_truth experiment: python experiments/study.py SWEEPS FOLDER."""

import sys
import warnings
from collections.abc import Iterator
from pathlib import Path

import pandas as pd
from case_studies import consensus_table, directions_table, proteins_table, words_table
from publishing import publish

import eagle_exp as ee
from eagle_exp.harness.markdown import table

MARGIN = 0.01
# Folder, the swept key, its name in the text, and the heading.
SERIES = [
    ("mixing", "dataset.mu", "mu", "Mixing"),
    ("overlap", "dataset.overlapping", "overlapping", "Overlapping vertices"),
    ("sparse", "dataset.mu", "mu", "Sparse graphs, with mean degree 10"),
    ("memberships", "dataset.memberships", "memberships", "Communities of each overlapping vertex"),
]
KEPT = ["sweep", "dataset", *dict.fromkeys(key for _, key, _, _ in SERIES), "method", "k", "seed"]
METRICS = ["communities", "score", "onmi", "f1", "omega", "finest_onmi"]

PAGE = """\
# Planted communities, and the steps of eagle_plus

`make ground_truth` runs the sweeps and writes this page, and [summary.csv](summary.csv) has a row
for each job. For real networks and for more methods, see [the comparison with
peers](../peers/README.md).

Unless a table says otherwise, a figure is the overlapping NMI of the cover that a method returned,
with k = 4 and no weights. Communities of under 3 vertices are left out. The suffix *+r* stands for
`refine=true`, and the best figure of each row is in bold.

## Generated graphs

These are LFR graphs of 1,000 vertices, with mean degree 20 and communities of 20 to 50 vertices.
Each setting has three graphs. Unless a table varies them, the mixing mu is 0.3, and 100 vertices
lie in two communities.

The first table has the mean of each series. Compare the refined methods with eagle_plus: on these
graphs its accuracy comes from the refinement, which any method can be given.

{means}

EAGLE, Newman's algorithm and Leiden merge small communities at their top level. They do better at
the bottom of their hierarchies, here with `hierarchy=significant`:

{finest}

The next table counts the settings in which another method, at its better level, beats eagle_plus
by more than {margin}.

{losses}

{series}

### The threshold k

{threshold}

## What each step is worth

Each row leaves one [step](../../docs/algorithm.md#eagle_plus) out of eagle_plus. The column *suite*
is the mean score on the 35 real networks. The others are means of three generated graphs. In
*sparse*, the mean degree is 10 and mu is 0.5. In *closed*, 40% of the edges of a sparse graph are
replaced by edges that close triangles. In *nested*, 40 communities lie within 8 larger ones, and
the 40 are the truth. The columns *cliques* are random graphs of that mean degree, which hold three
cliques of 25 vertices.

{ablation}

From a good rung, the passes of the refinement largely stand in for one another. They matter more
from a poorer start. Here `ee.refine` starts from Leiden's cover:

{passes}

## Refining on real networks

This table has the score, which is the mean of NMI, F1 and Omega. Unlike on the suite, it is taken
on the whole graph and without weights, so found communities outside the truth count against a
method. The large network dblp was not refined, and Infomap ran only there. On dblp, the fine scale
of eagle_plus scores {dblp.fine_score:.3f} and its broad scale {dblp.broad_score:.3f}, against
{infomap:.3f} for Infomap.

{networks}

## Directions

Here eagle_plus runs with and without `directed=true`, first on its own and then with the true
number of communities. The scoring is that of the suite.

{directions}

## The largest community of a protein network

A method can score well while it puts most proteins into one community. These are the covers
of eagle_plus, with weights where a network has them.

{proteins}

## Overlap among words

A word with several senses should lie in several communities. How many a particular word lies in
depends on the seed.

{words}

A consensus of ladders makes the answer steadier. These are means over the pairs of three seeds.

{consensus}
"""


def main(sweeps: Path, folder: Path) -> None:
    jobs = pd.concat(map(jobs_of, sorted(sweeps.glob("*/summary.csv"))))
    of = dict(list(jobs.groupby("sweep", sort=False)))
    own = {name: means(of[name], key) for name, key, _, _ in SERIES}
    finest = {name: means(of[name], key, "finest_onmi") for name, key, _, _ in SERIES}
    sections = [f"### {head}\n\n{scores_table(key, own[name])}" for name, _, key, head in SERIES]
    threshold = of["threshold"].copy()
    threshold["method"] += [f" k={k:.0f}" for k in threshold["k"]]
    real = means(pd.concat([of["networks"], of["large"]]), "dataset", "score")
    large = of["large"].set_index("method")
    titles = ["series", "losses", "settings", "the widest gap"]
    steps = pd.read_csv(sweeps / "ablation.csv")
    page = PAGE.format(
        margin=MARGIN,
        means=scores_table("series", series_means(own), 3),
        finest=scores_table("series", series_means(finest).filter(regex=r"^\w+$"), 3),
        losses=table(titles, "lrll", list(loss_rows(own, finest))),
        series="\n\n".join(sections),
        threshold=scores_table("mu", means(threshold, "dataset.mu")),
        ablation=ablation_table(steps[steps["method"] == "eagle_plus"]),
        passes=ablation_table(steps[steps["method"] == "leiden"]),
        networks=scores_table("network", real),
        dblp=large.loc["eagle_plus"],
        infomap=large.score["infomap"],
        directions=directions_table(),
        proteins=proteins_table(),
        consensus=consensus_table(),
        words=words_table(),
    )
    rows = jobs[KEPT + METRICS].to_csv(index=False, float_format="%.4g", lineterminator="\n")
    publish(folder, {"README.md": page, "summary.csv": rows}, {})


def jobs_of(summary: Path) -> pd.DataFrame:
    """Return a sweep's jobs, with +r after the names of the refined methods."""
    jobs = pd.read_csv(summary).assign(sweep=summary.parent.name)
    if len(failed := jobs[jobs["status"] != "ok"]):
        sys.exit(f"error: {len(failed)} jobs in {summary.parent} did not finish")
    if "refine" in jobs:
        jobs.loc[jobs["refine"], "method"] += "+r"
    return jobs[jobs["method"] != "eagle_plus+r"]


def means(jobs: pd.DataFrame, key: str, metric: str = "onmi") -> pd.DataFrame:
    """Return a row for each value of `key`, and a column for each method."""
    wide = jobs.pivot_table(metric, key, "method", sort=False)
    return wide[sorted(wide, key=lambda method: (method.endswith("+r"), "plus" not in method))]


def series_means(series: dict[str, pd.DataFrame]) -> pd.DataFrame:
    return pd.DataFrame({name: scores.mean() for name, scores in series.items()}).T


def loss_rows(own: dict[str, pd.DataFrame], finest: dict[str, pd.DataFrame]) -> Iterator[list[str]]:
    for name, scores in own.items():
        ours = scores["eagle_plus"]
        others = scores.clip(lower=finest[name]).drop(columns="eagle_plus")
        gap = others.max(axis=1) - ours
        lost, at = gap.index[gap > MARGIN], gap.idxmax()
        rival = f"{others.loc[at].max():.2f} for {others.loc[at].idxmax()}"
        widest = f"at {at:g}, {ours[at]:.2f} against {rival}" if len(lost) else ""
        yield [name, f"{len(lost)} of {len(gap)}", ", ".join(f"{x:g}" for x in lost), widest]


def ablation_table(rows: pd.DataFrame) -> str:
    scores = rows.pivot_table("value", "without", "graphs", sort=False)
    cells = [[step, *(f"{value:.3f}" for value in row)] for step, row in scores.iterrows()]
    return table(["without", *scores], "l" + "r" * scores.shape[1], cells)


def scores_table(title: str, scores: pd.DataFrame, digits: int = 2) -> str:
    def cell(value: float, best: float) -> str:
        text = f"{value:.{digits}f}"
        return "" if pd.isna(value) else f"**{text}**" if text == f"{best:.{digits}f}" else text

    rows = [
        [at if isinstance(at, str) else f"{at:g}", *(cell(value, row.max()) for value in row)]
        for at, row in scores.iterrows()
    ]
    return table([title, *scores], "l" + "r" * scores.shape[1], rows)


if __name__ == "__main__":
    warnings.simplefilter("ignore", ee.Notice)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
