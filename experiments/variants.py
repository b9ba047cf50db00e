"""Write the page on EAGLE's variants: python experiments/variants.py SWEEP FOLDER."""

import sys
import warnings
from pathlib import Path

import numpy as np
import pandas as pd
from publishing import publish

import eagle_exp as ee
from eagle_exp.api.parts import PAPERS_PARTS
from eagle_exp.harness.markdown import table
from eagle_exp.metrics.comparison import SUITE_SCORING
from eagle_exp.store.csv_cells import csv_text

PARTS = list(PAPERS_PARTS)
BEST_CUT = "the best cut, which needs the truth"
CUTS_TRIED = 60

TEXT = """\
# Variants of EAGLE

This page compares the [built-in choices](../../docs/variants.md) for EAGLE's three parts, at
k = 4, on {count} small networks of the suite: {networks}. Each number is the mean
[score](../../docs/metrics.md#against-a-truth) against their truths. `make variants` rebuilds the
page, and [summary.csv](summary.csv) has a row for each job.

{means}

The last column cuts each dendrogram where it scores best, among up to {cuts} counts that are
spread evenly on a logarithmic scale, and those that the qualities chose. It shows how good the
joins are, apart from the choice of the cut.

The paper's method scores {paper:.3f}, and {hindsight:.3f} at its best cut. The highest mean of any
variant is {top:.3f}, with {winner}. With so few networks, and the best of {variants} variants
picked afterwards, that is a lead to follow up and no proof.

## How much each part matters

Each row changes one part, and keeps the paper's choice for the other two.

{changes}

## The number of communities

This table gives the median over the networks. The median number of true communities is {true:g}.

{counts}
"""


def main(sweep: Path, folder: Path) -> None:
    jobs = pd.read_csv(sweep / "summary.csv")
    if failed := (jobs["status"] != "ok").sum():
        raise SystemExit(f"error: {failed} of the sweep's jobs did not finish")
    trees = jobs.groupby(["dataset", "leaves", "similarity"], sort=False)
    best = trees.apply(lambda own: _best_cut(sweep, own.name[0], own), include_groups=False)
    by_variant = jobs.groupby(PARTS, sort=False)
    scores = by_variant["score"].mean()
    means = scores.unstack(sort=False)
    means[BEST_CUT] = best.groupby(PARTS[:2], sort=False).mean()
    paper, networks = tuple(PAPERS_PARTS.values()), list(jobs["dataset"].unique())
    text = TEXT.format(
        count=len(networks),
        networks=", ".join(networks),
        means=_by_quality(means, "{:.3f}"),
        cuts=CUTS_TRIED,
        paper=scores[paper],
        hindsight=means.loc[paper[:2], BEST_CUT],
        top=scores.max(),
        winner=" ".join(f"`{p}={x}`" for p, x in zip(PARTS, scores.idxmax(), strict=True)),
        variants=len(scores),
        changes=_changes(jobs),
        true=np.median([sum(len(c) > 2 for c in ee.load_truth(name)) for name in networks]),
        counts=_by_quality(by_variant["communities"].median().unstack(sort=False), "{:g}"),
    )
    kept = jobs[["dataset", *PARTS, "communities", "score", "onmi", "f1", "omega", "eq"]].round(4)
    rows = [list(kept), *kept.itertuples(index=False)]
    publish(folder, {"README.md": text, "summary.csv": csv_text(rows)}, {})


def _best_cut(sweep: Path, name: str, jobs: pd.DataFrame) -> float:
    """Return the highest score of a cut. The jobs differ only in their quality."""
    graph, truth = ee.load_dataset(name), ee.load_truth(name)
    tree = ee.load_result(sweep / jobs["run"].iloc[0]).dendrogram
    assert tree is not None
    cuts = map(tree.cut, set(np.geomspace(1, len(tree.eq), CUTS_TRIED).round().astype(int)))
    scores = (ee.compare(cut, truth, graph=graph, **SUITE_SCORING)["score"] for cut in cuts)
    return max(*scores, jobs["score"].max())


def _by_quality(values: pd.DataFrame, form: str) -> str:
    rows = [[*parts, *map(form.format, row)] for parts, row in values.iterrows()]
    return table([*PARTS[:2], *values.columns], "ll" + "r" * values.shape[1], rows)


def _changes(jobs: pd.DataFrame) -> str:
    scores = jobs.pivot(index="dataset", columns=PARTS, values="score")
    paper, rows = scores[tuple(PAPERS_PARTS.values())], []
    for part, usual in PAPERS_PARTS.items():
        for choice in jobs.loc[jobs[part] != usual, part].unique():
            gain = scores[tuple((PAPERS_PARTS | {part: choice}).values())] - paper
            counts = (gain > 0.01).sum(), (gain < -0.01).sum()
            rows.append([f"`{part}={choice}`", f"{gain.mean():+.3f}", *counts])
    titles = ["change", "mean gain", "networks that gain over 0.01", "that lose over 0.01"]
    return table(titles, "lrrr", rows)


if __name__ == "__main__":
    warnings.simplefilter("ignore", ee.Notice)
    main(Path(sys.argv[1]), Path(sys.argv[2]))
