"""A random cover, written in each layout, reads back."""

import json
import random
from itertools import pairwise

import igraph
import pytest

import eagle_exp as ee
from eagle_exp.store.csv_cells import csv_text

from helpers import cover_text

SPELLINGS = ["{}", "v{}", "Ann {} Lee", "É{}, B."]


def random_cover(seed):
    """Return 40 names, and communities of 4 or more that cover them and overlap a little."""
    pick = random.Random(seed)
    spelling = SPELLINGS[seed % len(SPELLINGS)]
    names = [spelling.format(v) for v in range(1, 41)]
    shuffled = pick.sample(names, len(names))
    cuts = [0, *sorted(pick.sample(range(4, 40, 4), pick.randint(1, 5))), 40]
    return names, [shuffled[a : b + pick.randint(0, 3)] for a, b in pairwise(cuts)]


def lines(rows, mark="\t"):
    return "".join(mark.join(map(str, row)) + "\n" for row in rows)


def held(names, cover):
    return {v: [i for i, members in enumerate(cover) if v in members] for v in names}


def pairs(names, cover):
    return [(v, i) for v, labels in held(names, cover).items() for i in labels]


WRITERS = {
    "lines": lambda names, cover: lines(cover),
    "circles": lambda names, cover: lines([f"circle{i}", *c] for i, c in enumerate(cover)),
    "cfinder": lambda names, cover: lines([f"{i}:", *c] for i, c in enumerate(cover)),
    "oslom": lambda names, cover: "".join(
        f"#module {i} size: {len(c)} bs: 0.1\n{lines([c])}" for i, c in enumerate(cover)
    ),
    "gmt": lambda names, cover: lines([f"SET_{i}", "na", *c] for i, c in enumerate(cover)),
    "members": lambda names, cover: csv_text(
        [("cluster", "size", "members"), *((i, len(c), ";".join(c)) for i, c in enumerate(cover))]
    ),
    "pairs": lambda names, cover: lines(pairs(names, cover)),
    "pairs under titles": lambda names, cover: csv_text(
        [("", "class", "name"), *((n, i, v) for n, (v, i) in enumerate(pairs(names, cover)))]
    ),
    "lfr": lambda names, cover: lines([v, *labels] for v, labels in held(names, cover).items()),
    "matrix": lambda names, cover: lines(
        [v, *(int(v in members) for members in cover)] for v in names
    ),
    "json": lambda names, cover: json.dumps(cover, indent=1),
    "json by name": lambda names, cover: json.dumps(dict(enumerate(cover))),
    "json by vertex": lambda names, cover: json.dumps(held(names, cover)),
    "json as printed": lambda names, cover: "\n".join(repr(tuple(c)) for c in cover),
}


@pytest.mark.parametrize("layout", WRITERS)
@pytest.mark.parametrize("given", ["nothing", "graph", "format"])
def test_round_trip(write, layout, given):
    for seed in range(12):
        names, cover = random_cover(seed)
        options = {
            "nothing": {},
            "graph": {"graph": igraph.Graph(40, vertex_attrs={"name": names})},
            "format": {"format": layout.split()[0]},
        }[given]
        found = ee.read_cover(write(WRITERS[layout](names, cover)), **options)
        assert sorted(map(sorted, found)) == sorted(map(sorted, cover)), (seed, found.description)


AWKWARD = ["NA", "#tag", "# c", "%", "=1+1", "-x", "a b", "d,e", "f;g", '"q"', "[0]", "(1, 2)"]
AWKWARD += ["vertex", "community", "1", "1.0", "0.5", "x: y", "*Vertices", "circle0", "sep=,"]


@pytest.mark.parametrize("seed", range(60))
def test_a_runs_own_files_read_back(write, seed):
    pick = random.Random(seed)
    sizes = [pick.randint(1, 1 + seed % 5) for _ in range(seed % 7)]
    cover = sorted({frozenset(pick.sample(AWKWARD, size)) for size in sizes}, key=sorted)
    rows = [(v, i) for v, labels in held(AWKWARD, cover).items() for i in labels or [None]]
    write('{"format_version": 1}', "result.json")
    assert ee.read_cover(write(cover_text(cover), "communities.txt")) == cover
    membership = write(csv_text([("vertex", "community"), *rows]), "membership.csv")
    assert set(ee.read_cover(membership)) == set(cover)
