import json
import os
import sys
import tempfile

import pytest

import eagle_exp as ee
from eagle_exp.harness.external import NotInstalledError
from eagle_exp.harness.run.method import check_options

from helpers import named

# Leaves `cover`: the components of the edges that lie in a triangle.
TRIANGLES = """
import sys
edges = [set(line.split()[:2]) for line in open(GRAPH)]
vertices, cover = set().union(*edges), []
for v, w in edges:
    if any({v, u} in edges and {w, u} in edges for u in vertices):
        touching = [members for members in cover if members & {v, w}]
        cover = [members for members in cover if members not in touching]
        cover.append({v, w}.union(*touching))
lines = "".join(" ".join(members) + " \\n" for members in cover)
"""
FROM_FILE = TRIANGLES.replace("GRAPH", "sys.argv[1]")
NETWORK = "Zoë,b c\nb c,x\nx,Zoë\nx,10\n10,9\n9,8\n8,10\n8,leaf\n"
COVER = named(["Zoë", "b c", "x"], [8, 9, 10])


@pytest.fixture
def run(found, write):
    """Run a script on a small network."""
    write("source,target\n" + NETWORK, "net.csv")

    def run(code, *overrides, arguments=("{graph}",), **options):
        write(code, "my script.py")
        options |= {"program": "{python}", "arguments": ["-S", "my script.py", *arguments]}
        return found("command", "input=net.csv", *overrides, **options)

    return run


@pytest.fixture
def installed(tmp_path, monkeypatch):
    """Put a script on PATH under a program's name."""
    (folder := tmp_path / "bin").mkdir()
    monkeypatch.setenv("PATH", str(folder))

    def installed(name, code):
        (folder / name).write_text(f"#!{sys.executable} -S\n{code}", encoding="utf-8")
        (folder / name).chmod(0o755)

    return installed


@pytest.mark.parametrize("first", [0, 1])
def test_output_returns_in_the_users_names(run, first):
    result = run(FROM_FILE + "print(lines)", "seed=3", graph={"first": first}, seed=3)
    assert set(result.communities) == COVER and result.hierarchy is None
    assert result.metrics["seconds"] > 0 and result.metrics["peak_memory_mb"] is None


@pytest.mark.parametrize(
    ("code", "options"),
    [
        ("open(sys.argv[2], 'w').write(lines)", {"arguments": ["{graph}", {"output": None}]}),
        ("open('7.out', 'w').write(lines)", {"output": {"file": "*.out"}}),
        (
            "for i, c in enumerate(cover): print(*(f'{int(v) + 1} {i}\\n' for v in c), sep='')",
            {"output": {"format": "pairs", "first": 1}},
        ),
    ],
    ids=["placeholder", "pattern", "pairs from 1"],
)
def test_kinds_of_output(run, code, options):
    assert set(run(FROM_FILE + code, **options).communities) == COVER


def test_standard_input(run):
    code = TRIANGLES.replace("GRAPH", "0") + "print(lines)"
    assert set(run(code, arguments=[], stdin=True).communities) == COVER


def test_arguments_arrive_as_they_are_in_a_scratch_folder(run, tmp_path, write, monkeypatch):
    (scratch := tmp_path / "scratch").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(scratch))
    mine = [write("mine", name) for name in ("settings.ini", "graph.txt", "tp.txt")]
    text = ["a b", "$HOME; echo *", "", "~text", '{"a": 1}']
    arguments = [*text, 4, "{{graph}}", "-a={alpha}", "{vertices}/{edges}", "{seed}"]
    arguments += [{"weighted": "-w", "otherwise": ["-u", "-v"]}, {"directed": "-d"}]
    arguments += ["--with=settings.ini", "graph.txt", "tp.txt"]
    code = f"""
import json, os, sys
json.dump([sys.argv[1:], os.listdir()], open({str(tmp_path / "seen")!r}, "w"))
open(sys.argv[-1], "w").write("0 1 2")
"""
    run(code, arguments=arguments, alpha=0.5, seed=None, first_seed=1, output={"file": "tp.txt"})
    words, folder = json.loads((tmp_path / "seen").read_text())
    filled = ["4", "{graph}", "-a=0.5", "7/8", "1", "-u", "-v"]
    assert words == [*text, *filled, f"--with={mine[0]}", "graph.txt", "tp.txt"]
    assert folder == ["graph.txt"] and not list(scratch.iterdir())
    assert [file.read_text() for file in mine] == ["mine"] * 3


def test_a_hierarchy_only_when_asked_for(run):
    code = "import sys; n = int(sys.argv[1]); print(*range(n // 2)); print(*range(n // 2, n))"
    options = {"arguments": ["{vertices}"], "output": {"format": "lines"}, "recurse": True}
    tree = run(code, "hierarchy.max_depth=2", **options).hierarchy
    assert {part.members for part in tree.children[0].children} == named(
        [10, "Zoë"], ["b c", "leaf"]
    )


@pytest.mark.parametrize(
    ("code", "options", "message"),
    [
        ("raise SystemExit('out of luck')", {}, 'status 1 .it said "out of luck"'),
        ("import os; os.kill(os.getpid(), 15)", {}, "SIGTERM" if os.name == "posix" else "15"),
        ("", {}, "standard output of .* holds no communities"),
        ("print('0 1 2 7')", {}, "holds '7', but the vertices are 0 to 6"),
        ("print('Done in no time')", {}, "holds 'in', but the vertices"),
        ("print('[[0, 1')", {}, "cannot read the standard output"),
        ("open('b', 'w')", {"output": {"file": "a"}}, "wrote no a, but b"),
        ("open('a', 'w'), open('b', 'w')", {"output": {"file": "*"}}, "several files: a, b$"),
        ("", {"output": {"file": "../a"}}, "inside the scratch folder"),
        ("", {"output": {"path": "a"}}, "unknown key of method.output 'path'"),
        ("", {"arguments": ["{grpah}"]}, "holds {grpah}, which has no value"),
        ("", {"arguments": ["{seed}"]}, r"add `seed: \${seed}`"),
        ("", {"arguments": [True]}, "put it in quotes"),
    ],
)
def test_failures_name_their_cause(run, code, options, message):
    with pytest.raises(ee.InputError, match=message) as caught:
        run(code, **options)
    assert not isinstance(caught.value, NotInstalledError)


def test_no_communities_may_be_an_answer(run):
    assert run("", output={"may_be_empty": True}).communities == []


def test_an_unused_key_gets_a_notice(run):
    with pytest.warns(ee.Notice, match="method.alhpa"):
        run("print(0, 1, 2)", alhpa=1)


def test_a_missing_program_is_told_from_a_bad_config(job, installed, write):
    for method, program in (("oslom", "oslom_undir"), ("gce", "GCECommunityFinder")):
        with pytest.raises(NotInstalledError, match=f"{program} is not installed.*method.program"):
            check_options(job(method))
    write("", "script.py")
    for options, message in [
        ({}, "one name or path"),
        ({"program": "script.py"}, "not executable"),
        ({"program": "{python}", "arguments": "-c pass"}, "must be a list"),
    ]:
        with pytest.raises(ee.InputError, match=message):
            check_options(job("command", **options))


def test_the_fingerprint_follows_the_program_and_its_scripts(job, fingerprint, installed, write):
    chosen = job("command", program="tool", arguments=["script.py"])
    seen = [fingerprint(chosen)]
    for program, script in ["aa", "ba", "bb", "aa"]:
        installed("tool", program)
        write(script, "script.py")
        seen.append(fingerprint(chosen))
    assert len(set(seen)) == 4 and seen[1] == seen[4]


@pytest.mark.parametrize(
    ("program", "overrides", "expected"),
    [
        ("oslom_undir", [], "-uw -seed 1"),
        ("oslom_dir", ["directed=true", "weighted=true", "seed=4"], "-w -seed 5"),
    ],
)
def test_oslom_config(found, installed, write, program, overrides, expected):
    write("source,target,weight\n" + NETWORK.replace("\n", ",2\n"), "net.csv")
    code = f"""
import os
assert sys.argv[1:] == "-f graph.txt {expected} -t 0.1 -cp 0.5 -r 10 -hr 50".split()
os.mkdir("graph.txt_oslo_files")
with open("graph.txt_oslo_files/tp", "w") as file:
    for i, members in enumerate(cover):
        print(f"#module {{i}} size: {{len(members)}} bs: 1e-05", file=file)
        print(*members, "", file=file)
"""
    installed(program, TRIANGLES.replace("GRAPH", "sys.argv[2]") + code)
    assert set(found("oslom", "input=net.csv", *overrides).communities) == COVER


def test_gce_config(found, installed, write):
    write("source,target\n" + NETWORK, "net.csv")
    check = "assert sys.argv[2:] == ['3', '0.6', '1.0', '0.75']\n"
    installed("GCECommunityFinder", FROM_FILE + check + "print(lines)")
    assert set(found("gce", "input=net.csv", "k=3").communities) == COVER


def test_clusterone_is_a_jar_that_java_runs(found, job, installed, write, tmp_path):
    write("source,target\n" + NETWORK, "net.csv")
    with pytest.raises(NotInstalledError, match=r"cluster_one\.jar is not installed"):
        check_options(job("clusterone"))
    (jar := tmp_path / "bin/cluster_one.jar").write_text("")
    with pytest.raises(NotInstalledError, match="Java is not installed"):
        check_options(job("clusterone"))
    options = "-f edge_list -s 3 -d auto --penalty 2 --max-overlap 0.8"
    check = f"assert sys.argv[1:13] == ['-jar', {str(jar)!r}, *{options.split()}]\n"
    installed("java", TRIANGLES.replace("GRAPH", "sys.argv[-1]") + check + "print(lines)")
    assert set(found("clusterone", "input=net.csv").communities) == COVER
