"""How well a measure that needs no truth picks among methods."""

import pandas as pd

from eagle_exp.harness.markdown import table


def picking_table(
    scores: pd.DataFrame, merits: dict[str, pd.DataFrame], families: pd.Series, ours: str
) -> str:
    """Return the mean score of each way to choose a method, for each family and for all networks.

    `scores` and each of `merits` have a row for each network and a column for each method.
    """
    rules = {f"the highest {title}": highest(own) for title, own in merits.items()}
    for method in dict.fromkeys([ours, scores.mean().drop(ours).idxmax()]):
        rules[f"always {method}"] = highest(scores * 0 + (scores.columns == method))
    rules["at random"] = highest(scores * 0)
    rules["the highest score, which needs the truth"] = highest(scores)

    is_best, rows = highest(scores) > 0, []
    for rule, chances in rules.items():
        gained = (chances * scores).sum(axis=1)
        means = [*gained.groupby(families, sort=False).mean(), gained.mean()]
        shares = [(chances * is_best).sum(axis=1).mean(), chances[ours].mean()]
        rows.append([rule, *(f"{mean:.3f}" for mean in means), *(f"{s:.0%}" for s in shares)])
    titles = [*families.unique(), "all", "chose the best", f"chose {ours}"]
    return table(["choice", *titles], "l" + "r" * len(titles), rows)


def highest(values: pd.DataFrame) -> pd.DataFrame:
    """Return the chance that each column of a row is picked. Equal values share it."""
    is_highest = values.ge(values.max(axis=1) - 1e-9, axis=0)
    return is_highest.div(is_highest.sum(axis=1), axis=0)
