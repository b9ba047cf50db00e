"""What the titles of a table's columns say about them, in an edge list and in a cover."""

import re
from collections.abc import Sequence
from functools import lru_cache
from itertools import combinations
from typing import Any

from ...errors import InputError, option

_NOUN = (
    "(node|vertex|id|name|label|index|user|gene|protein|author|word|actor|person|character|"
    "interactor|item|symbol)"
)
_ENDS = [
    (f"{_NOUN}*({tail}){_NOUN}*", f"{_NOUN}*({head}){_NOUN}*")
    for tail, head in [
        ("source|src|origin", "target|dst|dest|destination|tgt|trg"),
        ("from", "to"),
        ("sender", "receiver|recipient"),
        ("bait", "prey"),
        ("ego", "alter"),
    ]
] + [(f"{_NOUN}+[1a]", f"{_NOUN}+[2b]"), ("v1", "v2"), ("u", "v")]
_WEIGHTS = [
    "(edge)?weights?",
    "w|wt|value|strength|(combined)?score|count|frequency",
]

# Words that set two titles apart, as in "Interactor A" and "Interactor B" or "citing" and "cited".
_SIDES = {
    tuple(pair.split("/"))
    for pair in re.findall(
        r"\S+",
        """1/2 a/b i/j u/v x/y one/two first/second left/right start/end head/tail tail/head
        from/to source/target src/dst src/tgt src/dest origin/destination origin/dest orig/dest
        sender/receiver sender/recipient bait/prey ego/alter parent/child subject/object
        citing/cited caller/callee follower/followee follower/followed winner/loser home/away
        exporter/importer predator/prey resource/consumer pre/post regulator/target tf/target
        tf/gene ligand/receptor drug/target user/friend user/item row/col row/column""",
    )
}
_AXES = (["x"], ["y"])
_STRENGTHS = (
    "weights?|w|wt|value|strength|score|count|freq|frequency|rating|amount|confidence|corr|"
    "correlation|similarity|duration|n|shared|common|total"
)
_WAVES = "wave|snapshot|period|timepoint|round|season|semester|quarter"
_OTHER_ROLES = {
    "times": "t|ts|time|times|timestamp|datetime|date|year|month|week|day|hour|step|frame|created|"
    + _WAVES,
    "amounts": f"{_STRENGTHS}|distance|length|degree|age|lat|lon|lng|latitude|longitude|pos|"
    "position|size",
    "p-values": "p|pval|pvalue|padj|fdr|qvalue",
    "kinds": "type|types|kind|relation|relationship|predicate|interaction|layer|sign|class|"
    "category|sex|gender|taxid|organism|directed|color|colour|group|version|release|build|flag",
}
_ROW_IDS = re.compile(
    r"(edge|row|record|link|interaction|line|event)?(id|index|idx|no|nr|num|number|key)|suid|row|edge"
)
_UNTITLED = re.compile(r"|unnamed: ?\d+(\.\d+)*|level_\d|\.\.\.\d+|x\.\d", re.IGNORECASE)
_PROSE_WORDS = re.compile(
    "the|an|of|and|or|with|is|are|was|were|has|have|each|every|any|its|their|this|these|that|which|"
    "in|on|for|by|per|then|before|after|not|may|can"
)

# In the tables of covers, a title has a rank. A higher one is surer, and 0 says nothing.
_VERTEX = (
    "vertex|node|gene|protein|member|user|orf|person|author|actor|student|item|word|paper|"
    "character|player|sample|cell|individual|subunit|page|symbol"
)
_COMMUNITY = (
    "community|cluster|module|complex|partition|membership|modularityclass|groundtruth|truth"
)
_GROUP = (
    "group|class|category|department|dept|club|faction|party|conference|team|circle|block|comm|"
    "com|gt|pathway|topic|louvain|leiden|infomap|affiliation"
)
_PLURAL = "communities|clusters|modules|complexes|memberships|groups|classes|categories|labels"
_SUFFIX = "(id|ids|name|label|no|number|num|index|idx|symbol)?"
_MEMBERS = "members|subunits|genes|nodes|vertices|proteins|participants|molecules|users|items"
_MEASURE = (
    "degree|centrality|pagerank|weight|score|flow|size|count|age|year|coefficient|clustering|"
    "triangles|eccentricity|lat|lon|latitude|longitude|probability|density|sex|gender"
)

EXACT = 3  # the rank from which a title holds nothing but the word for its column


def words_of(title: str) -> list[str]:
    """Split `geneA`, `gene_a` and `Gene A` alike."""
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", title[:80])
    return re.findall(r"[^\W\d_]+|\d+", spaced.lower())


def find_columns(titles: Sequence[str], wanted: Any = None) -> list[int] | None:
    """Return the indices of source, target and any weight: those `wanted`, or known by title."""
    if wanted is not None:
        if isinstance(wanted, str) or not isinstance(wanted, Sequence) or len(wanted) not in (2, 3):
            raise InputError(
                f"{option('columns')} must list the source, the target and, if any, the weight"
            )
        return [column_index(titles, column) for column in wanted]
    for tail, head in _ENDS:
        if len(ends := _matching(titles, tail)[:1] + _matching(titles, head)[:1]) == 2:
            return ends + weight_titles(titles)[:1]
    return None


def weight_titles(titles: Sequence[str]) -> list[int]:
    """Return the columns whose titles mean a weight, the plainest first."""
    return [i for pattern in _WEIGHTS for i in _matching(titles, pattern)]


def paired_titles(titles: Sequence[str]) -> list[tuple[int, int]]:
    """Return the pairs of titles that may name the two ends of an edge, each source first."""
    words = [words_of(title) for title in titles[:100]]
    pairs = [(found[0], found[1])] if (found := find_columns(titles)) else []
    for i, j in combinations(range(len(words)), 2):
        if len(words[i]) == len(words[j]):
            differing = [pair for pair in zip(words[i], words[j], strict=True) if len({*pair}) > 1]
            if len(differing) == 1 and not other_role(titles[i]) and words[i] not in _AXES:
                if differing[0] in _SIDES:
                    pairs.append((i, j))
                elif differing[0][::-1] in _SIDES:
                    pairs.append((j, i))
    return list(dict.fromkeys(pairs))


def names_vertices(title: str) -> bool:
    """Say whether a title has a word such as "gene" or "node"."""
    return any(re.fullmatch(_NOUN, word) for word in words_of(title))


def other_role(title: str) -> str | None:
    """Return what a column holds by its title, if that is not vertices."""
    words = words_of(title)
    if names_vertices(title) and words[-1] in ("id", "name", "a", "b", "1", "2"):
        words = [word for word in words if word != "interaction"]
    telling = words if len(words) == 1 else [w for w in words if len(w) > 1] + ["".join(words)]
    if words[:1] in (["n"], ["num"], ["number"]) and words[1:]:
        return "amounts"
    for role, pattern in _OTHER_ROLES.items():
        if any(re.fullmatch(pattern, word) for word in telling):
            return role
    return None


def names_snapshots(title: str) -> bool:
    """Say whether a title is such as "wave", "layer_id" or "survey round"."""
    last = "".join(words_of(title)[-2:])
    return (
        not is_strength(title)
        and bool(re.search(f"({_WAVES}|layer){_SUFFIX}$", last))
        and (other_role(title) in ("times", "kinds"))
    )


def is_strength(title: str) -> bool:
    """Say whether a title names an amount that grows with a tie, unlike an age or a distance."""
    return any(re.fullmatch(f"{_STRENGTHS}|num|number", word) for word in words_of(title))


def is_prose(cells: Sequence[str]) -> bool:
    """Say whether the cells of a comment, split at spaces or commas, are a sentence."""
    for text in cells:
        words = text.lower().split()
        if any(map(_PROSE_WORDS.fullmatch, words if len(words) > 3 else words[:1])):
            return True
    return bool(cells) and re.search(r"[^\W\d]{4}[.!?]$", cells[-1]) is not None


def is_row_id(title: str) -> bool:
    return _ROW_IDS.fullmatch("".join(words_of(title)[-2:])) is not None or title == "#"


def is_untitled(title: str) -> bool:
    """Say whether this is what pandas or R calls a column that had no title."""
    return _UNTITLED.fullmatch(title) is not None


@lru_cache
def vertex_rank(title: str) -> int:
    plain, words = _plain(title), words_of(title)
    if re.fullmatch(f"({_VERTEX}|id|name|nodes|vertices|members|genes|proteins){_SUFFIX}", plain):
        return EXACT
    if group_rank(title) > 1:
        return 0
    return int(any(re.fullmatch(f"{_VERTEX}|id|name|v|identifier", word) for word in words))


@lru_cache
def group_rank(title: str) -> int:
    """4 for "community", 3 for "club", 2 for "true_community", and 1 for "label" or "value"."""
    plain, words = _plain(title), words_of(title)
    if re.fullmatch(f"({_COMMUNITY}|{_PLURAL}){_SUFFIX}", plain):
        return EXACT + 1
    if re.fullmatch(f"({_GROUP}){_SUFFIX}", plain):
        return EXACT
    if not is_measure(title) and any(
        re.fullmatch(f"{_COMMUNITY}|{_GROUP}|{_PLURAL}", word) for word in words
    ):
        return 2
    return int("label" in words or plain in ("labelid", "target", "value", "y"))


@lru_cache
def is_members(title: str) -> bool:
    """Say whether the title promises a list of vertices."""
    words = words_of(title)
    return any(re.fullmatch(_MEMBERS, word) for word in words) or bool(
        re.fullmatch(f"({_VERTEX})(ids|names|list|symbols)", _plain(title))
    )


def is_plural_group(title: str) -> bool:
    return any(re.fullmatch(_PLURAL, word) for word in words_of(title))


@lru_cache
def is_measure(title: str) -> bool:
    """Say whether the title names something that repeats without being a community."""
    return any(re.fullmatch(_MEASURE, word) for word in words_of(title))


def is_community_name(cell: str) -> bool:
    """Say whether a cell is such as "circle0" or "Cluster 12"."""
    return re.fullmatch(rf"({_COMMUNITY}|{_GROUP}|set)\d+", _plain(cell)) is not None


def is_known(title: str) -> bool:
    return vertex_rank(title) == EXACT or group_rank(title) > 0 or is_members(title)


def are_of_edges(titles: list[str]) -> bool:
    plain = set(map(_plain, titles))
    ends = ({"source", "target"}, {"from", "to"}, {"node1", "node2"}, {"protein1", "protein2"})
    return any(pair <= plain for pair in ends)


def _plain(title: str) -> str:
    return re.sub(r"[\W_]", "", title[:80].lower())


def _matching(titles: Sequence[str], pattern: str) -> list[int]:
    return [i for i, title in enumerate(titles) if re.fullmatch(pattern, _plain(title)[:40])]


def column_index(titles: Sequence[str], column: Any, name: str = "columns") -> int:
    """Return the index of a column that the user gave by its title, or by its number from 1."""
    folded = [title.casefold().lstrip("# ") for title in titles]
    if isinstance(column, int) and 1 <= column <= len(titles):
        return column - 1
    if column in titles:
        return titles.index(column)
    if isinstance(column, str) and (title := column.casefold().lstrip("# ")) in folded:
        return folded.index(title)
    if isinstance(column, str) and column.isdecimal() and 1 <= int(column) <= len(titles):
        return int(column) - 1
    raise InputError(f"{option(name)} names {column!r}, but the columns, from 1, are {titles[:12]}")
