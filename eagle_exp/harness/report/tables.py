"""What a report's tables hold, whatever they are written in."""

from collections.abc import Collection, Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import pandas as pd

from . import notes
from .measures import Measure
from .pivot import Pivot
from .ranks import RankTest, rank_test

# Metric, title, decimals.
_COLUMNS = [
    ("communities", "communities", 0),
    ("eq", "EQ", 4),
    ("compression", "compression", 3),
    ("coverage", "coverage", 2),
    ("overlapping_vertices", "overlap", 0),
    ("depth", "depth", 0),
    ("mean_stability", "stability", 2),
    ("score", "score", 3),
    ("onmi", "NMI", 3),
    ("f1", "F1", 3),
    ("omega", "Omega", 3),
    ("finest_onmi", "finest NMI", 3),
    ("seconds", "seconds", 3),
]
OF_HIERARCHIES = ("depth", "finest_onmi")
_SEEDS = "Mean ± standard deviation over the seeds."
_MISSING, _PARTIAL, _EMPTY = "–", "†", "‡"
_MARKS = {
    _MISSING: "Not run, or not measured.",
    _PARTIAL: "Some of its seeds did not run or did not finish, so it does not compete.",
    _EMPTY: "No communities were found, with some or all seeds. A cover without any never wins.",
}


class Cell(NamedTuple):
    text: str = ""
    deviation: str = ""
    best: bool = False
    tuned: str = ""  # the values that tuning chose
    marks: str = ""
    page: Path | None = None  # of the run behind it


class ReportTable(NamedTuple):
    titles: list[str]
    sections: list[list[list[Cell]]]  # of rows, with a rule between two sections
    is_number: list[bool]  # by column
    notes: list[str]
    labels: int = 1  # how many of the first columns name a row

    @property
    def rows(self) -> list[list[Cell]]:
        return [row for section in self.sections for row in section]


def comparison(
    whole: Pivot,
    parts: Collection[Pivot],
    shown: Mapping[str, str],
    more: list[str],
    without: Collection[str] = (),
) -> ReportTable:
    """Return a row for each setting, without the named metrics and the columns that are empty.

    `parts` divide the settings of `whole`, and say which of them tuning chose.
    """
    key, fact = whole.settings.key, whole.settings.fact
    texts = {name: key[name] for name in key}
    texts |= {name: key[name].map(lambda x: shown.get(x, x)) for name in ("dataset", "method")}
    places = pd.concat(pivot.places for pivot in parts).loc[key.index]
    texts["chosen"] = (places.picked & (places.rivals > 1) & (fact.runs > 0)).map({True: "yes"})
    if repeated := bool(fact.runs.max() > 1):
        texts["runs" + " made" * ("runs" in key)] = fact.runs
    columns = {title: [Cell(one_line(x)) for x in values] for title, values in texts.items()}
    for metric, title, decimals in (column for column in _COLUMNS if column[0] not in without):
        title += " measured" * (title in key)
        columns[title] = list(estimates(whole, Measure(metric, title, "", decimals=decimals)))
    problems = [problem for problem in fact.problem.unique() if problem]
    columns["status"] = [Cell(_status(row, problems)) for row in fact.itertuples()]
    columns = {title: cells for title, cells in columns.items() if any(c.text for c in cells)}

    said = [f"Note {i}, {problem}" for i, problem in enumerate(problems, 1)] + [_SEEDS] * repeated
    said += dict.fromkeys(note for pivot in parts for note in notes.on_tuning(pivot))
    if "finest NMI" in columns:
        said += notes.on_finest(whole)
    said += [*notes.on_scoring(whole), *more]
    sections: dict[str, list[list[Cell]]] = {}
    for row in zip(*columns.values(), strict=True):
        sections.setdefault(row[0].text, []).append(list(row))
    numeric = [title == "k" or title not in (*key, "chosen", "status") for title in columns]
    titles = [shown.get(title, title) for title in columns]
    return ReportTable(
        titles, list(sections.values()), numeric, said, sum(t in key for t in columns)
    )


def journal(pivot: Pivot, measure: Measure, more: list[str]) -> ReportTable:
    """Return one measure's table, with networks as rows and methods as columns."""
    grid, fact = pivot.grid(_scores(pivot, measure)), pivot.settings.fact
    if measure.needs_truth:
        grid = grid[pivot.grid(pivot.values(measure)).notna().any(axis=1)]
    rows = {
        name: [Cell(one_line(name)), *(c if isinstance(c, Cell) else Cell(_MISSING) for c in own)]
        for name, own in zip(grid.index, grid.to_numpy(), strict=True)
    }
    cells = [cell for row in rows.values() for cell in row[1:]]
    test = rank_test(pivot, measure)

    said = [f"{measure.meaning}."]
    if any(cell.best for cell in cells):
        said[0] += f" The {'highest' if measure.best > 0 else 'lowest'} of each row is in bold."
    if fact.runs[pivot.places.picked].max() > 1:
        said[0] += f" {_SEEDS}"
    if tuned := [cell.tuned for cell in cells if cell.tuned]:
        said[0] += " In brackets " + ("are the tuned values." if "=" in tuned[0] else "is k.")
    said += [*notes.on_tuning(pivot), *notes.on_hints(pivot)]
    said += [*notes.on_options(pivot), *notes.on_weights(pivot)]
    if measure.of_finest:
        said += notes.on_finest(pivot)
    if measure.needs_truth:
        said += notes.on_scoring(pivot)
    used = {mark for cell in cells for mark in (cell.text, *cell.marks)}
    said += [f"{mark} {meaning}" for mark, meaning in _MARKS.items() if mark in used]
    said += [*_failures(pivot, list(rows)), *more, *(test.sentences if test else ())]

    sections, last = [] if pivot.families else [list(rows.values())], []
    for family in pivot.families:
        sections.append([rows[name] for name in rows if pivot.networks.family[name] == family])
        if own := rank_test(pivot, measure, family):
            sections[-1].append([Cell(f"{family}, mean"), *mean_cells(pivot, measure, own)])
    if test and pivot.families:
        last.append([Cell("mean"), *mean_cells(pivot, measure, test)])
    if test and test.ranks:
        last.append([Cell("mean rank"), *rank_cells(pivot, test)])
    titles = ["network", *map(one_line, pivot.columns)]
    is_number = [False] + [True] * len(pivot.columns)
    return ReportTable(titles, list(filter(None, [*sections, last])), is_number, said)


def estimates(pivot: Pivot, measure: Measure) -> pd.Series:
    """Return a cell for each setting, with its mean and deviation. It is empty if there is none."""
    values = pivot.values(measure)
    pairs = zip(values, pivot.settings.spread.get(measure.key, values), strict=True)
    cells = [Cell() if pd.isna(value) else Cell(*measure.texts(value, sd)) for value, sd in pairs]
    return pd.Series(cells, values.index, object)


def mean_cells(pivot: Pivot, measure: Measure, test: RankTest | None) -> list[Cell]:
    """Return each method's mean over the networks of a test."""
    means = test.means if test else {}
    texts = {c: f"{mean:z.{measure.decimals}f}" for c, mean in means.items() if mean is not None}
    best = max(texts.values(), key=lambda text: measure.best * float(text), default=None)
    return [
        Cell(texts[column], best=len(texts) > 1 and texts[column] == best)
        if column in texts
        else Cell("limit" if column in means else _MISSING)
        for column in pivot.columns
    ]


def rank_cells(pivot: Pivot, test: RankTest) -> list[Cell]:
    means = [f"{test.ranks[c]:.2f}" if c in test.ranks else "" for c in pivot.columns]
    return [Cell(mean, best=mean == f"{min(test.ranks.values()):.2f}") for mean in means]


def _scores(pivot: Pivot, measure: Measure) -> pd.Series:
    """Return each setting's cell. All that look equal to their network's best are marked."""
    places = pivot.places
    merit = measure.best * pivot.values(measure).map(lambda x: round(x, measure.decimals))
    merit = merit.where(places.picked & places.competes & bool(measure.best and pivot.columns[1:]))
    places = places.assign(best=merit == merit.groupby(places.network).transform("max"))
    cells = []
    for cell, place, fact in zip(
        estimates(pivot, measure),
        places.itertuples(),
        pivot.settings.fact.itertuples(),
        strict=True,
    ):
        page = fact.page if isinstance(fact.page, Path) else None
        marks = _PARTIAL * (not place.complete) + _EMPTY * bool(fact.empty_runs)
        own = Cell(cell.text or _MISSING, cell.deviation, place.best, one_line(place.tuned), marks)
        cells.append((own if fact.runs else Cell(fact.status))._replace(page=page))
    return pd.Series(cells, places.index, object)


def _failures(pivot: Pivot, networks: list[str]) -> Iterator[str]:
    """Yield a note for each method with jobs that did not finish, with the first one's reason."""
    places = pivot.places.assign(problem=pivot.settings.fact.problem)
    failed = places[(places.problem != "") & places.network.isin(networks)]
    for column, own in failed.groupby("column", sort=False):
        where = own.network.unique()
        name = own["name"].iloc[0] if len(own) == 1 else column
        named = "every network" if len(where) == len(networks) > 1 else ", ".join(where)
        yield f"{name} on {named}, {own.problem.iloc[0]}"


def _status(fact: Any, problems: list[str]) -> str:
    if fact.problem:
        return f"{fact.problem.split(':')[0]}, note {problems.index(fact.problem) + 1}"
    share = f" ({fact.empty_runs} of {fact.runs})" * (fact.empty_runs < fact.runs)
    return f"no communities{share}" if fact.empty_runs else ""


def one_line(value: Any) -> str:
    return "" if pd.isna(value) else " ".join(str(value).split())
