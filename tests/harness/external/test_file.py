import pytest

import eagle_exp as ee
from eagle_exp.harness.run.method import check_options

from helpers import QUICK, named, read_csv, shell

COVER = named(range(1, 7), [3, *range(7, 18)], range(18, 24))
LINES = "".join(" ".join(members) + "\n" for members in COVER)
PAIRS = "vertex,community\n" + "".join(f"{v},{i}\n" for i, c in enumerate(COVER) for v in c)


@pytest.mark.parametrize("text", [LINES, PAIRS], ids=["lines", "pairs"])
def test_a_cover_is_scored_without_seconds_or_hierarchy(found, write, text):
    result = found("file", path=str(write(text, "cover.txt")))
    assert set(result.communities) == COVER and round(result.eq, 4) == 0.4779
    assert result.metrics["seconds"] is result.metrics["peak_memory_mb"] is result.hierarchy is None


def test_weights_reach_the_eq(found, write):
    graph = write("a b 5\nb c 1\nc d 5\n")
    write("a b\nc d\n", "c.txt")
    result = found("file", f"input={graph.name}", "weighted=true", path="c.txt", format="lines")
    assert result.eq == pytest.approx(10 / 11 - 0.5)


def test_the_path_holds_the_name_of_a_dataset_or_of_a_file(job):
    for source, name in [
        ("dataset=karate", "karate"),
        ("input=nets/mu_0.3.csv", "mu_0.3"),
        ("input=own.txt.gz", "own"),
    ]:
        with pytest.raises(ee.InputError, match=f"no file covers/{name}.txt"):
            check_options(job("file", source, path="covers/{dataset}.txt"))


def test_names_that_the_graph_lacks_are_refused_unless_dropped(found, write):
    write("0 1 2 3 4 5\n17 18 19 20 21 22\n", "cover.txt")
    with pytest.raises(ee.InputError, match="1 name that the graph lacks, such as '0'"):
        found("file", path="cover.txt")
    with pytest.warns(ee.Notice, match="dropped"):
        result = found("file", path="cover.txt", drop_unknown=True)
    assert set(result.communities) == named(range(1, 6), range(17, 23))
    write("a b c\nd e f g\n", "cover.txt")
    with pytest.raises(ee.InputError, match="only 7 names"):
        found("file", path="cover.txt", drop_unknown=True)


def test_no_path(job):
    with pytest.raises(ee.InputError, match=r"set method\.path"):
        check_options(job("file"))


def test_the_fingerprint_follows_the_file(job, fingerprint, write):
    chosen = job("file", path="{dataset}.txt")
    seen = [fingerprint(chosen)]
    for text in (LINES, PAIRS, LINES):
        write(text, "schematic.txt")
        seen.append(fingerprint(chosen))
    assert len(set(seen)) == 3 and seen[1] == seen[3]


def test_a_sweep_over_files_of_the_user(tmp_path, write):
    for name in ("one", "two"):
        write("a b\nb c\na c\nd e\ne f\nd f\n", f"{name}.txt")
    write("a b c\nd e f\n", "my one.cover")
    arguments = ["one.txt", "two.txt", "method=file", "method.path=my {dataset}.cover"]
    shell("-m", *arguments, *QUICK, "output=out", cwd=tmp_path, status=1)
    one, two = read_csv(tmp_path / "out/summary.csv")
    assert (float(one["eq"]), one["seconds"]) == (0.5, "")
    assert "no file my two.cover" in two["reason"]
