"""The examples in the README and in docs/ run, and their links lead somewhere.

`make docs` runs the tutorials.
"""

import doctest
import json
import re
import shlex
import subprocess
import sys

import pytest

from eagle_exp.locations import choices

from helpers import ROOT, dataset, shell

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
TUTORIALS = sorted(ROOT.glob("docs/tutorials/*.ipynb"))


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
    return [code for language, code in found if language in languages]


def commands(page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    lines = [line for line in lines if line.startswith(("eagle-exp", "eagle-report"))]
    return [shlex.split(line, comments=True) for line in lines]  # eagle-paper has its own tests


@pytest.mark.parametrize("page", [p for p in PAGES if blocks(p, "pycon")], ids=lambda p: p.name)
def test_python_examples(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    text = "\n".join(blocks(page, "pycon"))
    outcome = doctest.DocTestRunner().run(doctest.DocTestParser().get_doctest(text, {}, "", "", 0))
    assert outcome.attempted and not outcome.failed


@pytest.mark.parametrize("page", list(filter(commands, PAGES)), ids=lambda page: page.name)
def test_commands(page, tmp_path, write, schematic):
    edges = "".join(f"{v + 1},{w + 1}\n" for v, w in schematic.get_edgelist())
    write("Source,Target\n" + edges, "my network.csv")
    write("1 2 3 4 5 6\n18 19 20 21 22 23\n", "groups.txt")
    for code in blocks(page, "python", "yaml"):  # the first line names the file
        name = code.splitlines()[0].removeprefix("# ")
        (tmp_path / name).parent.mkdir(parents=True, exist_ok=True)
        write(code, name)
    for name, *arguments in commands(page):
        for names in re.findall(r"\bdataset=(\S+)", " ".join(arguments)):
            list(map(dataset, set(names.split(",")) & set(choices("dataset"))))
        if any(argument.startswith("experiment=") for argument in arguments):
            # Experiments and launchers run in their own tests; here the options must compose.
            arguments = [a.split(",")[0] for a in arguments if a != "-m"] + ["--cfg", "all"]
        said = shell(*arguments, cwd=tmp_path, name=name).stdout
        assert ("max_cliques:" if "--cfg" in arguments else "Files  ") in said


@pytest.mark.parametrize(
    "page", [*PAGES, *sorted(ROOT.glob("results/*/README.md"))], ids=lambda p: str(p.parts[-2:])
)
def test_links(page):
    for target in re.findall(r"\]\((?!https:)([^)]+)\)", page.read_text(encoding="utf-8")):
        file, _, anchor = target.partition("#")
        path = page.parent / file if file else page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h).lower().replace(" ", "-") for h in headings]


@pytest.mark.parametrize("path", TUTORIALS, ids=lambda path: path.stem)
def test_a_tutorial_is_stored_without_outputs_and_lists_its_datasets(path):
    notebook = json.loads(path.read_text(encoding="utf-8"))
    cells = [cell for cell in notebook["cells"] if cell["cell_type"] == "code"]
    assert cells and not any(cell["outputs"] or cell["execution_count"] for cell in cells)
    words = set(re.findall(r"\w+", "\n".join("".join(cell["source"]) for cell in cells)))
    used = words & {config.stem for config in ROOT.glob("conf/dataset/*.yaml")}
    assert used == set(notebook["metadata"]["datasets"])


@pytest.mark.parametrize(
    "target, complaint",
    [("docs/other.md#part", ""), ("docs/gone.md", "gone.md"), ("docs/other.md#gone", "'gone'")],
)
def test_a_broken_link_fails_the_site(target, complaint, tmp_path):
    (tmp_path / "docs").mkdir()
    (tmp_path / "docs/other.md").write_text("---\norphan: true\n---\n# Other\n\n## Part\n")
    (tmp_path / "README.md").write_text(f"# Home\n\n[A link]({target})\n")
    recipe = re.search(r"sphinx-build (.*) \$\(DOCS_FLAGS\)", (ROOT / "Makefile").read_text())
    flags = [str(ROOT / flag) if flag == "docs" else flag for flag in recipe[1].split()]
    small = ["--builder", "dummy", "-D", "root_doc=README", "-D", "nb_execution_mode=off"]
    command = [sys.executable, "-m", "sphinx", *flags, *small, ".", "build/site"]
    done = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == (1 if complaint else 0), done.stderr
    assert complaint in done.stderr
