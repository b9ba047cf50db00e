"""The answer of a sweep: how the methods do on each network, and on all of them."""

from collections.abc import Iterable, Iterator, Sequence

from . import notes
from .measures import COMPRESSION, EQ, Measure
from .pivot import Pivot, PivotRow
from .ranks import RankTest, rank_test
from .settings import Setting, grouped
from .tables import Cell, ReportTable, mean_cells, one_line, rank_cells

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
    if not (whole := tests[lead]) or sum(_has(n, lead) for n in pivot.networks) < 2:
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
    said += [*whole.caveats, *notes.on_count(pivot)]
    if any(cell.text == "limit" for _, cells in columns[1:] for cell in cells):
        said.append("A method that passed a limit on some network has no mean.")
    titles, cells = zip(*columns, strict=True)
    rows = list(map(list, zip(*cells, strict=True)))
    return ReportTable(list(titles), [rows], [False] + [True] * len(titles[1:]), said)


def winners(pivot: Pivot, measures: Sequence[Measure]) -> ReportTable | None:
    """Return each network's best method by the first measure, and where the others disagree."""
    lead, rows = measures[0], []
    for network in (n for n in pivot.networks if lead.best and _has(n, lead)):
        best = {m.title: _best(network, network.picked.values(), m) for m in measures if m.best}
        first = best[lead.title]
        others = {t: _named(pivot, own) for t, own in best.items() if own and not {*own} & {*first}}
        dissent = [
            f"{_listed(titles)} {'prefer' if titles[1:] else 'prefers'} {name}"
            for name, titles in grouped(others, others.__getitem__).items()
        ]
        cells = [*_cells(pivot, first, lead), Cell("; ".join(dissent))]
        rows.append([Cell(one_line(network.name)), *cells])
    if not rows or len(pivot.columns) < 2:
        return None
    width = 3 + any(row[-1].text for row in rows)
    titles = ["network", f"best by {lead.title}", lead.title, "but"][:width]
    return ReportTable(titles, [[row[:width] for row in rows]], [i == 2 for i in range(width)], [])


def without_truth(pivot: Pivot, accuracy: Measure | None) -> ReportTable | None:
    """Return the highest EQ and compression on each network that has no truth."""
    networks = [n for n in pivot.networks if _has(n, EQ) and not (accuracy and _has(n, accuracy))]
    if not networks or len(pivot.names) == len(pivot.networks):
        return None
    titles, rows = ["network"], [[Cell(one_line(network.name))] for network in networks]
    for measure in (m for m in (EQ, COMPRESSION) if any(_has(n, m) for n in networks)):
        titles += [f"highest {measure.title}", measure.title]
        for row, network in zip(rows, networks, strict=True):
            best = _best(network, network.settings, measure)
            top = best[0].estimate(measure.of) if best else None
            useless = measure == COMPRESSION and top and top.mean < 1e-9
            row += (
                [Cell("nothing compresses it"), Cell()] if useless else _cells(pivot, best, measure)
            )
    return ReportTable(
        titles, [rows], [i > 0 and i % 2 == 0 for i in range(len(titles))], [_NO_TRUTH]
    )


def _on_families(tests: dict[str, RankTest | None]) -> Iterator[str]:
    yield from (f"On {name}: {test.verdict}" for name, test in tests.items() if test and test.ranks)
    if small := [name for name, test in tests.items() if test and not test.ranks]:
        yield f"On {_listed(small)}: Too few networks for a test."


def _has(network: PivotRow, measure: Measure) -> bool:
    return any(setting.estimate(measure.of) for setting in network.settings)


def _leaders(measure: Measure, test: RankTest) -> list[str]:
    """Return the methods with the best mean, as far as a table's digits show."""
    means = test.means.items()
    merits = {m: measure.best * round(v, measure.decimals) for m, v in means if v is not None}
    return [method for method, merit in merits.items() if merit == max(merits.values())]


def _disagreement(kind: str, preposition: str, leaders: dict[str, list[str]]) -> Iterator[str]:
    known = {name: methods for name, methods in leaders.items() if methods}
    if known and not set.intersection(*map(set, known.values())):
        each = "; ".join(
            f"{methods} {preposition} {_listed(names)}"
            for methods, names in grouped(known, lambda name: _listed(known[name])).items()
        )
        yield f"The {kind} disagree on which method has the best mean: {each}."


def _listed(names: list[str]) -> str:
    return " and ".join(filter(None, [", ".join(names[:-1]), names[-1]]))


def _best(network: PivotRow, settings: Iterable[Setting], measure: Measure) -> list[Setting]:
    """Return the settings with the best mean, of those that finished every run."""
    estimates = {s: s.estimate(measure.of) for s in settings if network.is_complete(s)}
    merits = {s: measure.best * found.mean for s, found in estimates.items() if found}
    top = max(merits.values(), default=0)
    return [setting for setting, merit in merits.items() if merit > top - 1e-9]


def _named(pivot: Pivot, settings: list[Setting]) -> str:
    names = ", ".join(one_line(pivot.names[setting]) for setting in settings[:_MOST_NAMED])
    more = len(settings) - _MOST_NAMED
    return names + f" and {more} more" * (more > 0) + " (a tie)" * (len(settings) > 1)


def _cells(pivot: Pivot, best: list[Setting], measure: Measure) -> list[Cell]:
    if not best or not (estimate := best[0].estimate(measure.of)):
        return [Cell("none was measured in every run"), Cell()]
    return [Cell(_named(pivot, best)), Cell(*estimate.texts(measure.decimals))]
