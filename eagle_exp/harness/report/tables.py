"""What a report's tables hold, whatever they are written in."""

from collections.abc import Collection, Iterator, Mapping
from typing import NamedTuple

from . import notes
from .measures import Measure
from .pivot import Pivot, PivotRow
from .ranks import RankTest, rank_test
from .settings import Setting

# Metric, title, decimals.
_COLUMNS = [
    ("communities", "communities", 0),
    ("eq", "EQ", 4),
    ("compression", "compression", 3),
    ("coverage", "coverage", 2),
    ("overlapping_vertices", "overlap", 0),
    ("depth", "depth", 0),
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
    _EMPTY: "No communities were found, with some or all seeds.",
}


class Cell(NamedTuple):
    text: str = ""
    deviation: str = ""
    best: bool = False
    k: str = ""
    marks: str = ""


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
    pivot: Pivot,
    keys: list[str],
    shown: Mapping[str, str],
    more: list[str],
    without: Collection[str] = (),
) -> ReportTable:
    """Return a row for each setting, without the named metrics and the columns that are empty."""
    settings, columns = list(pivot.names), {}
    for key in keys:
        values = (setting.keys[key] for setting in settings)
        names = shown if key in ("dataset", "method") else {}
        columns[key] = [Cell(one_line(names.get(value, value))) for value in values]
    if repeated := any(len(setting.done) > 1 for setting in settings):
        columns["runs"] = [Cell(str(len(setting.done))) for setting in settings]
    for metric, title, decimals in (column for column in _COLUMNS if column[0] not in without):
        scores = (setting.metric(metric) for setting in settings)
        columns[title] = [Cell(*score.texts(decimals)) if score else Cell() for score in scores]
    problems = list(dict.fromkeys(s.problem for s in settings if s.problem))
    columns["status"] = [Cell(_status(setting, problems)) for setting in settings]
    columns = {title: cells for title, cells in columns.items() if any(c.text for c in cells)}

    said = [f"Note {i}, {problem}" for i, problem in enumerate(problems, 1)] + [_SEEDS] * repeated
    if "finest NMI" in columns:
        said += notes.on_finest(pivot)
    said += [*notes.on_scoring(pivot), *more]
    sections: dict[str, list[list[Cell]]] = {}
    for row in zip(*columns.values(), strict=True):
        sections.setdefault(row[0].text, []).append(list(row))
    numeric = [title == "k" or title not in (*keys, "status") for title in columns]
    labels = sum(title in keys for title in columns)
    return ReportTable(
        [shown.get(title, title) for title in columns],
        list(sections.values()),
        numeric,
        said,
        labels,
    )


def journal(pivot: Pivot, measure: Measure, more: list[str]) -> ReportTable:
    """Return one measure's table, with networks as rows and methods as columns."""
    networks = [n for n in pivot.networks if any(s.estimate(measure.of) for s in n.picked.values())]
    networks = networks if measure.needs_truth else pivot.networks
    rows = {n: [Cell(one_line(n.name)), *_scores(pivot, n, measure)] for n in networks}
    cells = [cell for row in rows.values() for cell in row[1:]]
    test = rank_test(pivot, measure)

    said = [f"{measure.meaning}."]
    if any(cell.best for cell in cells):
        said[0] += f" The {'highest' if measure.best > 0 else 'lowest'} of each row is in bold."
    if any(len(setting.done) > 1 for network in networks for setting in network.picked.values()):
        said[0] += f" {_SEEDS}"
    if any(cell.k for cell in cells):
        said.append(
            "In brackets is k: of those tried, the one with the highest mean compression on that "
            "network. The truth plays no part in the choice."
        )
    if pivot.shows_each_k:
        said.append("Where runs have no compression to choose k by, each k has its own column.")
    said += [*notes.on_count(pivot), *notes.on_options(pivot), *notes.on_weights(pivot)]
    if measure.of_finest:
        said += notes.on_finest(pivot)
    if measure.needs_truth:
        said += notes.on_scoring(pivot)
    used = {mark for cell in cells for mark in (cell.text, *cell.marks)}
    said += [f"{mark} {meaning}" for mark, meaning in _MARKS.items() if mark in used]
    said += [*_failures(pivot, networks), *more, *(test.sentences if test else ())]

    sections, last = [] if pivot.families else [list(rows.values())], []
    for family in pivot.families:
        sections.append([row for network, row in rows.items() if network.family == family])
        if own := rank_test(pivot, measure, family):
            sections[-1].append([Cell(f"{family}, mean"), *mean_cells(pivot, measure, own)])
    if test and pivot.families:
        last.append([Cell("mean"), *mean_cells(pivot, measure, test)])
    if test and test.ranks:
        last.append([Cell("mean rank"), *rank_cells(pivot, test)])
    titles = ["network", *map(one_line, pivot.columns)]
    is_number = [False] + [True] * len(pivot.columns)
    return ReportTable(titles, list(filter(None, [*sections, last])), is_number, said)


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


def _scores(pivot: Pivot, network: PivotRow, measure: Measure) -> Iterator[Cell]:
    """Yield a network's cells. All that look equal to the best are marked as best."""
    scores = {column: setting.estimate(measure.of) for column, setting in network.picked.items()}
    rivals = {
        column: measure.best * round(score.mean, measure.decimals)
        for column, score in scores.items()
        if score and measure.best and network.is_complete(network.picked[column])
    }
    for column in pivot.columns:
        if (setting := network.picked.get(column)) is None:
            yield Cell(_MISSING)
        elif not setting.done:
            yield Cell(setting.failed[0].status)
        else:
            score = scores[column]
            text, deviation = score.texts(measure.decimals) if score else (_MISSING, "")
            best = (
                len(pivot.columns) > 1
                and column in rivals
                and rivals[column] == max(rivals.values())
            )
            k = one_line(setting.keys["k"]) if len(pivot.ks[column]) > 1 else ""
            marks = _PARTIAL * (not network.is_complete(setting)) + _EMPTY * bool(
                setting.empty_runs
            )
            yield Cell(text, deviation, best, k, marks)


def _failures(pivot: Pivot, networks: list[PivotRow]) -> Iterator[str]:
    """Yield a note for each method with jobs that did not finish, with the first one's reason."""
    for column, settings in pivot.columns.items():
        own = {setting for setting in settings if setting.failed}
        failed = {n.name: s for n in networks for s in n.settings if s in own}
        if failed:
            everywhere = len(failed) == len(networks) > 1
            setting = next(iter(failed.values()))
            name = pivot.names[setting] if len(failed) == 1 else column
            where = "every network" if everywhere else ", ".join(failed)
            yield f"{name} on {where}, {setting.problem}"


def _status(setting: Setting, problems: list[str]) -> str:
    if setting.problem:
        return f"{setting.problem.split(':')[0]}, note {problems.index(setting.problem) + 1}"
    if not (empty := setting.empty_runs):
        return ""
    return "no communities" + f" ({empty} of {len(setting.done)})" * (empty < len(setting.done))


def one_line(value: object) -> str:
    return "" if value is None else " ".join(str(value).split())
