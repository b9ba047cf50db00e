import json
import signal
import subprocess
import sys

import pytest
import yaml

import eagle_exp as ee
from eagle_exp.datasets.download import checksum

from helpers import QUICK, dataset, multipartite, program, read_csv, shell

TWO_K4 = "a b\na c\na d\nb c\nb d\nc d\nd e\ne f\ne g\ne h\nf g\nf h\ng h\n"


def test_the_default_run_leaves_a_whole_folder(tmp_path, schematic):
    said = shell(cwd=tmp_path).stdout
    (folder,) = tmp_path.glob("outputs/*/*")
    assert "3 communities, EQ 0.4779" in said and str(folder.relative_to(tmp_path)) in said
    record = json.loads((folder / "run.json").read_text())
    assert set(record["files"]) == {file.name for file in folder.iterdir()}
    assert {"network.png", "dendrogram.pdf", "report.html"} < set(record["files"])
    assert record["versions"]["eagle-exp"] == ee.__version__
    stored, fresh = ee.load_result(folder), ee.eagle(schematic)
    assert (stored.communities, stored.eq) == (fresh.communities, fresh.eq)
    assert stored.dendrogram == fresh.dendrogram
    assert stored.hierarchy == ee.hierarchy(schematic)
    assert ee.read_cover(folder / "communities.txt") == fresh.communities
    assert set(ee.read_cover(folder / "membership.csv")) == set(fresh.communities)
    assert stored.metrics["overlapping_vertices"] == 1
    assert yaml.safe_load((folder / "config.yaml").read_text())["method"]["k"] == 4


@pytest.mark.parametrize(
    ("name", "key"), [("my network (v2), é [x].csv", ""), ("it's ${k} a=b,c.txt", "input=")]
)
def test_awkward_paths(tmp_path, write, eagle, name, key):
    path = write(TWO_K4, name)
    write("a b c d\ne f g h\n", f"{name}.t")
    options = [f"truth={name}.t", f"output={name} out", *QUICK]
    assert "8 vertices, 13 edges" in eagle(key + name, *options).out
    folder = tmp_path / f"{name} out"
    assert ee.load_result(folder).metrics["onmi"] == pytest.approx(1)
    assert json.loads((folder / "run.json").read_text())["input_sha256"] == checksum(path)


def test_the_options_that_errors_name_settle_a_truth_file(tmp_path, write, eagle):
    write(TWO_K4.replace("a", "жук").encode("cp1251"))
    rows = "жук:x:p\nb:x:q\nc:x:p\nd:x:q\ne:y:p\nf:y:q\ng:y:p\nh:y:q\n"
    write(rows.encode("cp1251"), "truth.txt")
    run = ["graph.txt", "truth=truth.txt", "read.encoding=cp1251", "compare.delimiter=:", *QUICK]
    assert "set compare.columns=[1,2]" in eagle(*run, status=1).err
    eagle(*run, "compare.columns=[1,2]", "output=out")
    assert ee.load_result(tmp_path / "out").metrics["f1"] == pytest.approx(1)


def test_names_are_exact_in_json_and_inert_in_csv(tmp_path, write):
    write(TWO_K4.replace("a", "=1+1").replace("b", "007").replace("c", "NULL"))
    shell("graph.txt", "output=out", "graphml=true", *QUICK, cwd=tmp_path)
    names = set(ee.load_result(tmp_path / "out").vertices)
    assert names > {"=1+1", "007", "NULL"}
    assert "'=1+1" in {row["vertex"] for row in read_csv(tmp_path / "out/membership.csv")}
    assert set(ee.read_graph(tmp_path / "out/graph.graphml").vs["name"]) == names


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["dataset=karat"], "unknown dataset 'karat'; did you mean karate?"),
        (["method=eagel"], "unknown method 'eagel'; choose from bigclam, "),
        (
            ["-m", "method=eagle,eagel"],
            "unknown method 'eagel'; choose from bigclam, ",
        ),
        (["kk=3"], "unknown option 'kk'"),
        (["k=3,4"], "add -m"),
        (["*.txt"], "2 files given (bad.txt, graph.txt); add -m"),
        (["-m", "input=*.csv"], "no file matches *.csv"),
        (["--k", "3"], "write k=3"),
        (["--max-seconds=5"], "write max_seconds=5"),
        (["--weighted", "graph.txt"], "write weighted=true"),
        (["--cfg", "jobs"], "invalid choice"),
        (["-m", "max_seconds=0"], "max_seconds must be above 0"),
        (["max_memory_gb=much"], "max_memory_gb must be a number"),
        (["-m", "experiment=glob(zz*)"], "no experiment matches"),
        (["-m", "method=eagle,cpm", "method.path=x"], "anyway, write +method.path=VALUE"),
        (["output=${nowhere}"], "nowhere"),
        (["output=graph.txt"], "is a file"),
        (["-m", "output=graph.txt/in"], "cannot write to output"),
        (["k=1"], "k must be a whole number of at least 2"),
        (["k=3.5"], "k must be a whole number"),
        (["n_communities=0"], "n_communities must be a whole number of at least 1"),
        (["n_communities=many"], "n_communities must be a whole number or truth"),
        (["n_communities=truth", "method=cpm"], "cpm cannot be asked for a number"),
        (["n_communities=truth"], "needs known communities; add truth=FILE"),
        (["n_communities=2", "refine=true"], "refine=true cannot keep the number"),
        (["attributes=absent.csv"], "absent.csv: cannot be read"),
        (["absent.csv"], "absent.csv: cannot be read"),
        (["karate"], "write dataset=karate"),
        (["focus=99"], "focus '99' is not a vertex"),
        (["weighted=true"], "weight"),
        (["graph.txt", "max_cliques=1000"], "more than 1,000 maximal cliques; try a higher k"),
        (["bad.txt"], "bad.txt, line 3"),
    ],
)
def test_a_mistake_is_one_line_and_leaves_nothing(tmp_path, write, eagle, arguments, cause):
    write("".join(f"{v} {w}\n" for v, w in multipartite(8).get_edgelist()))
    write("a,b\nb,c\nc,\n", "bad.txt")
    said = eagle(*arguments, status=1).err.splitlines()
    (line,) = (line for line in said if not line.startswith(("Compiling", "Preparing")))
    assert line.startswith("error: ") and cause in line
    assert {file.name for file in tmp_path.iterdir()} == {"graph.txt", "bad.txt"}


def test_an_earlier_result_is_replaced_only_when_asked(tmp_path, eagle):
    run = ["dataset=karate", "output=out", *QUICK]
    assert "communities.txt, communities.csv" in eagle(*run, "graphml=true").out.splitlines()[-1]
    (tmp_path / "out/notes.txt").write_text("mine")
    assert "already finished" in eagle(*run, "graphml=true", "threads=1", "max_seconds=9").out
    assert "overwrite=true" in eagle(*run, "k=3", status=1).err
    assert len(ee.load_result(tmp_path / "out").communities) == 4
    eagle(*run, "k=3", "overwrite=true")
    assert len(ee.load_result(tmp_path / "out").communities) == 2
    assert not (tmp_path / "out/graph.graphml").exists()
    assert (tmp_path / "out/notes.txt").read_text() == "mine"


@pytest.mark.parametrize("name", ["result.json", "metrics.json", "run.json", "communities.txt"])
def test_a_damaged_run_is_repeated(tmp_path, eagle, name):
    eagle("output=out", *QUICK)
    (tmp_path / "out" / name).write_text("{")
    assert f"again, since {name} is damaged" in eagle("output=out", *QUICK).err
    assert "already finished" in eagle("output=out", *QUICK).out


def test_a_users_file_in_the_way_is_found_before_the_work(tmp_path, write, eagle):
    mine = write("mine", "config.yaml")
    said = eagle("output=.", "overwrite=true", status=1)
    assert "config.yaml is in the way" in said.err and not said.out
    assert list(tmp_path.iterdir()) == [mine]


def test_a_plain_run_starts_no_process(eagle, monkeypatch):
    for name in ("supervised", "guarding_children"):
        monkeypatch.delattr(f"eagle_exp.harness.run.command.{name}")
    assert "EQ 0.4779" in eagle("hierarchy=none", *QUICK).out


def test_a_failed_write_leaves_no_new_result_and_keeps_the_old(tmp_path):
    import resource

    def little_room():
        resource.setrlimit(resource.RLIMIT_FSIZE, (5000, 5000))  # too little for report.html

    shell("output=old", *QUICK, cwd=tmp_path)
    before = {file: file.read_bytes() for file in tmp_path.glob("old/*")}
    for output in ("old", "new"):
        options = [f"output={output}", "overwrite=true", "k=3"]
        said = shell(*options, cwd=tmp_path, status=1, preexec_fn=little_room).stderr
        assert f"File too large: {output}/" in said
    assert list(tmp_path.iterdir()) == [tmp_path / "old"]
    assert {file: file.read_bytes() for file in tmp_path.glob("old/*")} == before


def test_ctrl_c_stops_a_run_and_leaves_nothing(tmp_path):
    dataset("enron")
    with subprocess.Popen(
        [program(), "dataset=enron", "output=out"],
        cwd=tmp_path,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        text=True,
        preexec_fn=lambda: signal.signal(signal.SIGINT, signal.SIG_DFL),
    ) as process:
        assert any("subordinate=exact" in line for line in process.stderr)  # the joins come next
        process.send_signal(signal.SIGINT)
        assert process.stderr.read().strip().startswith("Interrupted")
    assert process.returncode == 130
    assert not any(tmp_path.iterdir())


def test_weights_and_directions_reach_the_method(tmp_path):
    graph = dataset("word_association_directed", directed=True, min_weight=0.1)
    options = ["weighted=true", "directed=true", "min_weight=0.1", "hierarchy=none", *QUICK]
    shell("dataset=word_association_directed", "output=out", *options, cwd=tmp_path)
    expected = ee.eagle(graph, weighted=True, directed=True)
    assert ee.load_result(tmp_path / "out").dendrogram == expected.dendrogram
    assert expected.eq != ee.eagle(graph).eq


def test_help_starts_with_our_examples_and_needs_no_slow_import(tmp_path):
    command = [sys.executable, "-X", "importtime", program(), "--help"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True, check=True)
    assert (
        done.stdout.index("Examples") < done.stdout.index("Options") < done.stdout.index("karate, ")
    )
    imported = {line.rpartition("|")[2].strip() for line in done.stderr.splitlines()}
    assert "hydra" in imported and not imported & {"numba", "igraph", "pandas", "matplotlib"}
    assert not any(tmp_path.iterdir())


def test_attributes_and_truth_add_tables_that_go_when_the_run_is_replaced(tmp_path, write, eagle):
    write(
        "name,side\n" + "".join(f"{v},{'west' if v > 17 else 'east'}\n" for v in range(1, 24)),
        "a.csv",
    )
    write("1 2 3 4 5 6\n", "truth.txt")
    run, added = ["output=out", *QUICK], {"truth_matches.csv", "enrichment.csv"}
    said = eagle(*run, "attributes=a.csv", "truth=truth.txt").out
    assert "Attributes a.csv: side, for 23 vertices" in said and "  west: " in said
    assert all(name in said.splitlines()[-1] for name in ("strengths.csv", *added))
    assert "west" in {row["value"] for row in read_csv(tmp_path / "out/enrichment.csv")}
    (tmp_path / "out/enrichment.csv").unlink()
    assert "enrichment.csv is missing" in eagle(*run, "attributes=a.csv", "truth=truth.txt").err
    write("name,side\n1,east\n2,west\n", "a.csv")
    assert "overwrite=true" in eagle(*run, "attributes=a.csv", "truth=truth.txt", status=1).err
    eagle(*run, "overwrite=true")
    assert added.isdisjoint(file.name for file in (tmp_path / "out").iterdir())


def test_a_run_replaces_every_table_of_a_result_saved_from_python(tmp_path, eagle, schematic):
    ee.save_result(ee.eagle(schematic), tmp_path / "out", graph=schematic, truth=[{"1", "2"}])
    assert (tmp_path / "out/truth_matches.csv").exists()
    eagle("output=out", "overwrite=true", *QUICK)
    assert not (tmp_path / "out/truth_matches.csv").exists()


def test_two_modes_keep_equal_ids_apart(tmp_path, write, eagle):
    rows = [(a, p) for a in range(12) for p in range(12) if a // 6 == p // 6]
    write("author_id,paper_id\n" + "".join(f"{a},{p}\n" for a, p in rows), "wrote.csv")
    run = ["wrote.csv", "output=out", *QUICK]
    assert "two_mode=true" in eagle(*run, status=1).err
    said = eagle(*run, "two_mode=true", "method=eagle_plus").out
    assert "24 vertices, 72 edges" in said and "Result     2 communities" in said
    assert "overwrite=true" in eagle(*run, "two_mode=false", "method=eagle_plus", status=1).err
    assert eagle("wrote.csv", "two_mode=true", *QUICK).err.count("no cliques") == 1
