"""The examples in the README and in docs/ run, and their links lead somewhere."""

import doctest
import re
import shlex

import pytest

from helpers import ROOT, dataset, shell

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, *languages):
    found = re.findall(r"^```(\w+)\n(.*?)^```", page.read_text(encoding="utf-8"), re.M | re.S)
    return [code for language, code in found if language in languages]


def commands(page):
    lines = [line for block in blocks(page, "sh") for line in block.splitlines()]
    return [shlex.split(line, comments=True) for line in lines if line.startswith("eagle-")]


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
            list(map(dataset, names.split(",")))
        if any(argument.startswith("experiment=") for argument in arguments):
            # Experiments and launchers run in their own tests; here the options must compose.
            arguments = [a for a in arguments if a != "-m"] + ["--cfg", "all"]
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
