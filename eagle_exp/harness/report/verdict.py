"""The answer of a sweep: how the methods do on each network, and on all of them."""

from collections.abc import Iterator, Sequence

import pandas as pd

from . import notes
from .measures import COMPRESSION, EQ, Measure
from .notes import listed
from .pivot import Pivot
from .ranks import RankTest, rank_test
from .tables import Cell, ReportTable, estimates, mean_cells, one_line, rank_cells

_MOST_NAMED = 3
_NO_TRUTH = (
    "Neither measure shows which method is right, since each favours the methods that optimise "
    "it: EQ favours EAGLE, Newman's algorithm and Leiden, and compression favours eagle_plus and "
    "refine=true. Look at the communities, or give a truth."
)


def overview(pivot: Pivot, measures: Sequence[Measure]) -> ReportTable | None:
    """Return each method's means over the networks. The first measure is also ranked."""
    lead = measures[0]
    tests = {measure: rank_test(pivot, measure) for measure in measures}
    if not (whole := tests[lead]) or len(_networks_with(pivot, lead)) < 2:
        return None
    by_family = {family: rank_test(pivot, lead, family) for family in pivot.families}
    columns = [("method", [Cell(one_line(column)) for column in pivot.columns])]
    columns += [(family, mean_cells(pivot, lead, test)) for family, test in by_family.items()]
    columns.append(("all" if by_family else lead.title, mean_cells(pivot, lead, whole)))
    if whole.ranks:
        columns.append(("mean rank", rank_cells(pivot, whole)))
    columns += [(m.title, mean_cells(pivot, m, tests[m])) for m in measures[1:]]

    where = "for each family and for all networks" if by_family else "over the networks"
    said = [f"{lead.meaning}. The table gives its means {where}."]
    if by_family and measures[1:]:
        said[0] += " The columns after them are for all networks."
    leaders = {m.title: _leaders(m, test) for m, test in tests.items() if test}
    said += _disagreement("measures", "by", leaders)
    leaders = {family: _leaders(lead, test) for family, test in by_family.items() if test}
    said += _disagreement("families", "on", leaders)
    if whole.verdict:
        said.append(f"By {lead.title}: {whole.verdict}")
    if whole.ranks:
        said += _on_families(by_family)
    said += [*whole.caveats, *notes.on_tuning(pivot), *notes.on_hints(pivot)]
    if any(cell.text == "limit" for _, cells in columns[1:] for cell in cells):
        said.append("A method that passed a limit on some network has no mean.")
    titles, cells = zip(*columns, strict=True)
    rows = list(map(list, zip(*cells, strict=True)))
    return ReportTable(list(titles), [rows], [False] + [True] * len(titles[1:]), said)


def winners(pivot: Pivot, measures: Sequence[Measure]) -> ReportTable | None:
    """Return each network's best tuned method by the first measure, and what speaks against it."""
    lead, rows = measures[0], []
    best = {m: _best(pivot, m, pivot.places.picked) for m in measures if m.best}
    untuned, cells = _best(pivot, lead, True), estimates(pivot, lead)
    for network in _networks_with(pivot, lead) if lead.best else ():
        first, dissent = best[lead].get(network, []), dict[str, list[str]]()
        for measure, own in ((m, best[m].get(network)) for m in best):
            if own and not {*own} & {*first}:
                dissent.setdefault(_named(pivot, own), []).append(measure.title)
        but = [f"{listed(x)} {'prefer' if x[1:] else 'prefers'} {n}" for n, x in dissent.items()]
        if (top := untuned.get(network)) and not {*top} & {*first}:
            passed = f"{pivot.tuning.criterion.title} did not choose {_named(pivot, top)}"
            but.insert(0, f"{passed}, which reaches {cells[top[0]].text}")
        rows.append([Cell(one_line(network)), *_cells(pivot, first, cells), Cell("; ".join(but))])
    if not rows or len(pivot.places) == len(pivot.networks):
        return None
    width = 3 + any(row[-1].text for row in rows)
    tuning = list(notes.on_tuning(pivot))
    titles = ["network", f"best by {lead.title}" + ", once tuned" * bool(tuning), lead.title, "but"]
    rows = [row[:width] for row in rows]
    return ReportTable(titles[:width], [rows], [i == 2 for i in range(width)], tuning)


def without_truth(pivot: Pivot, accuracy: Measure | None) -> ReportTable | None:
    """Return the highest EQ and compression on each network that has no truth."""
    scored = _networks_with(pivot, accuracy) if accuracy else []
    networks = [network for network in _networks_with(pivot, EQ) if network not in scored]
    if not networks or len(pivot.places) == len(pivot.networks):
        return None
    titles, rows = ["network"], [[Cell(one_line(network))] for network in networks]
    for measure in (m for m in (EQ, COMPRESSION) if {*networks} & {*_networks_with(pivot, m)}):
        titles += [f"highest {measure.title}", measure.title]
        best, cells = _best(pivot, measure, True), estimates(pivot, measure)
        for row, own in zip(rows, (best.get(network, []) for network in networks), strict=True):
            useless = measure == COMPRESSION and own and pivot.values(measure)[own[0]] < 1e-9
            row += [Cell("nothing compresses it"), Cell()] if useless else _cells(pivot, own, cells)
    is_number = [i > 0 and i % 2 == 0 for i in range(len(titles))]
    return ReportTable(titles, [rows], is_number, [_NO_TRUTH])


def _on_families(tests: dict[str, RankTest | None]) -> Iterator[str]:
    yield from (f"On {name}: {test.verdict}" for name, test in tests.items() if test and test.ranks)
    if small := [name for name, test in tests.items() if test and not test.ranks]:
        yield f"On {listed(small)}: Too few networks for a test."


def _networks_with(pivot: Pivot, measure: Measure) -> list[str]:
    return list(pivot.places.network[pivot.values(measure).notna()].unique())


def _leaders(measure: Measure, test: RankTest) -> list[str]:
    """Return the methods with the best mean, as far as a table's digits show."""
    means = test.means.items()
    merits = {m: measure.best * round(v, measure.decimals) for m, v in means if v is not None}
    return [method for method, merit in merits.items() if merit == max(merits.values())]


def _disagreement(kind: str, preposition: str, leaders: dict[str, list[str]]) -> Iterator[str]:
    known = {name: methods for name, methods in leaders.items() if methods}
    if known and not set.intersection(*map(set, known.values())):
        led = pd.Series(list(known)).groupby(list(map(listed, known.values())), sort=False)
        each = "; ".join(f"{methods} {preposition} {listed(names)}" for methods, names in led)
        yield f"The {kind} disagree on which method has the best mean: {each}."


def _best(pivot: Pivot, measure: Measure, among: pd.Series | bool) -> dict[str, list[int]]:
    """Return the settings with the best mean on each network, of those that compete."""
    places = pivot.places
    merit = (measure.best * pivot.values(measure)).where(places.competes & among)
    best = places[merit > merit.groupby(places.network).transform("max") - 1e-9]
    return {str(network): list(own.index) for network, own in best.groupby("network")}


def _named(pivot: Pivot, settings: list[int]) -> str:
    names = ", ".join(map(one_line, pivot.places["name"][settings[:_MOST_NAMED]]))
    more = len(settings) - _MOST_NAMED
    return names + f" and {more} more" * (more > 0) + " (a tie)" * (len(settings) > 1)


def _cells(pivot: Pivot, best: list[int], cells: pd.Series) -> list[Cell]:
    if not best:
        return [Cell("none finished every run and found communities"), Cell()]
    page = pivot.settings.fact.page[best[0]]
    return [
        Cell(_named(pivot, best)),
        cells[best[0]]._replace(page=None if pd.isna(page) else page),
    ]
