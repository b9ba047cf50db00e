"""Tables with a list in a cell, such as papers and their authors."""

from collections import Counter
from collections.abc import Sequence

from ...errors import InputError, counted, key, notice, option
from ..records import Records, distinct_names, from_pairs
from ..tables.column import Column
from ..tables.kinds import two_kinds
from ..tables.options import Options
from ..tables.rows import Table, cell, is_missing
from ..tables.titles import find_columns


def parse_lists(table: Table, options: Options) -> Records:
    """Link each row to the items of its list."""
    mark = options.split or ""
    titles, table = _header(table, options)
    width = max(map(len, [titles, *table.rows]))
    if titles and width > len(titles):
        raise InputError(
            f"a row has more cells than the header has titles ({table.layout}); quote the lists, "
            f"or set {option('delimiter')}"
        )
    columns = [Column(i, cell(titles, i), table.rows) for i in range(width)]
    owner, listed = _columns(columns, options)
    owners = [f"row {line}" for line in table.lines]
    if owner is not None:  # two papers may have one title, but the user's own choice is an id
        is_id = options.columns is not None or width == 2
        named = [name or row for name, row in zip(owner.cells, owners, strict=True)]
        owners = named if is_id else distinct_names(owners, owner.cells)
    lists = [items_in(text, mark) for text in listed.cells]
    if empty := sum(not items for items in lists):
        notice(f"{listed} lists nothing in {counted(empty, 'row')}, so that is left out")
    tails = [name for name, items in zip(owners, lists, strict=True) for _ in items]
    heads = [item for items in lists for item in items]
    ends = (owner.title if owner else "row", listed.title)
    description = f"table ({table.layout}) with {owner or 'rows'} and lists in {listed}"
    records = from_pairs(description, tails, heads, ends)
    shared = set(tails).intersection(heads)
    records.two_mode = bool(
        2 * len(shared) <= len(set(tails)) or two_kinds(*ends) or all(map(str.isdecimal, shared))
    )
    if not records.two_mode and not options.two_mode:
        notice(
            f"the lists name the table's own rows, so they are one set of vertices; "
            f"{option('two_mode', True)} keeps them apart"
        )
    return records


def items_in(text: str, mark: str) -> list[str]:
    """Return the distinct items of a list."""
    items = (item.strip() for item in text.split(None if mark == " " else mark))
    return [] if is_missing(text) else list(dict.fromkeys(filter(None, items)))


def list_mark(cells: Sequence[str]) -> str | None:
    """Return what separates the items, if many cells are lists whose items recur in other lists."""
    distinct = set(cells)
    for mark in ";|,":
        lengths = [text.count(mark) for text in distinct if mark in text]
        # A name such as "Lee, A." has one comma.
        if 3 * len(lengths) > len(distinct) and (mark != "," or len({1, *lengths}) > 1):
            uses = Counter(item for text in distinct for item in items_in(text, mark))
            if 4 * sum(count > 1 for count in uses.values()) > len(uses):
                return mark
    return None


def split_option(mark: str) -> str:
    return option("split", f'"{mark}"')


def _header(table: Table, options: Options) -> tuple[list[str], Table]:
    """The first row has titles, unless it holds a list or an item of one."""
    table = table.without_title()
    if not table.rows or options.header is False:
        return [], table
    top, mark = table.rows[0], options.split or ""
    items = {item for row in table.rows[1:] for text in row for item in items_in(text, mark)}
    has_list = mark != " " and any(mark in text for text in top)
    if options.header or (not has_list and items.isdisjoint(top)):
        return top, table.without(1)
    return [], table


def _columns(columns: list[Column], options: Options) -> tuple[Column | None, Column]:
    """Return the column that names the rows, if there is one, and the column of lists."""
    mark = options.split or ""

    def shared(column: Column) -> tuple[bool, int]:
        uses = Counter(item for text in column.values for item in items_in(text, mark))
        return any(count > 1 for count in uses.values()), sum(mark in t for t in column.cells)

    if options.columns is not None:
        chosen = find_columns([column.title for column in columns], options.columns) or []
        if len(chosen) > 2:
            raise InputError(f"with {key('split')}, {key('columns')} names the rows and the lists")
        owner, listed = sorted((columns[i] for i in chosen), key=shared)
        return owner, listed
    having = {column: own for column in columns if (own := shared(column))[1]}
    if not having:
        raise InputError(f"no cell holds {mark!r}; check {key('split')} and {key('delimiter')}")
    lists = [column for column, own in having.items() if own[0] and 4 * own[1] > column.filled]
    listed = (lists or [max(having, key=having.__getitem__)])[0]
    free = [c for c in columns if c is not listed and c not in lists and not c.fractions]
    most = max((len(column.values) for column in free), default=0)
    is_telling = 2 * most > len(listed.cells) or len(columns) == 2
    apart = [column for column in free if is_telling and len(column.values) >= 0.9 * most]
    if len(lists) > 1:
        notice(f"{listed} is split, and not {lists[1]}; to choose, set {option('columns')}")
    return next(iter(apart), None), listed
