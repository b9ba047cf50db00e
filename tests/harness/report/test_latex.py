import re
import shutil
import string
import subprocess

import pytest
from stored_sweeps import crowd, job

from eagle_exp.harness.report.tex_text import ems, escaped

METHODS = ["eagle", "eagle_plus", "cpm", "newman", "leiden", "infomap", "oslom", "gce"]
AWKWARD = [
    string.punctuation,
    r"\input{x} 50% a_b & $c$",
    "Zürich–São Łódź ą 網絡 αΩ 😀\tx\ny",
    "W" * 70,
    "[x]",
    "*",
]
SWEEPS = {
    "eight methods": crowd(["email_eu_core", "word_association", 0.1, 0.3, 0.5], METHODS),
    "sixteen methods": crowd(["karate", 0.1], METHODS + [f"cdlib_{m}" for m in METHODS]),
    "many networks": crowd([f"network_{i}.txt" for i in range(45)], METHODS[:2], seeds=1),
    "awkward names": [
        *crowd(AWKWARD, AWKWARD, seeds=1),
        job("g", "x", failure=("failed", "/a/long" * 40 + " ".join(AWKWARD))),
    ],
    "many keys": [
        job("lfr", "x", {f"method.long_option_{n}": f"value_{i}" * 3 for n in range(6)}, onmi=0.5)
        for i in range(2)
    ],
}


def compiled(folder, body, options=""):
    if not shutil.which("pdflatex"):
        pytest.skip("pdflatex is not on PATH")
    if "documentclass" not in body:
        body = (
            rf"\documentclass[{options}]{{article}}\usepackage{{booktabs}}\begin{{document}}{body}"
        )
    (folder / "paper.tex").write_text(body + r"\end{document}", encoding="ascii")
    command = ["pdflatex", "-interaction=nonstopmode", "-draftmode", "-no-shell-escape", "paper"]
    done = subprocess.run(command, cwd=folder, capture_output=True, check=False)
    log = (folder / "paper.log").read_text(encoding="latin-1")
    assert done.returncode == 0, log[-2000:]
    assert not re.findall(r"^(?:Overfull|Missing character|LaTeX Warning).*", log, re.M)
    return log


@pytest.mark.parametrize("name", SWEEPS)
def test_every_table_fits_an_article(report, name):
    report(SWEEPS[name])
    document = report.text("tables/all.tex")
    compiled(report.folder, document.replace(r"\end{document}", r"\input{comparison}"))
    for path in report.folder.glob("tables/*.tex"):
        assert path.read_text() in document


@pytest.mark.parametrize("width", [240, 345, 500])
def test_a_table_fits_the_width_and_breaks_no_word(report, width):
    jobs = crowd(["word_association", 0.1, 0.3], METHODS)
    jobs += [job("lfr", "eagle", {"dataset.memberships": m, "refine": m == 2}) for m in (2, 3)]
    report(jobs, flags=["--width", width])
    document = report.text("tables/all.tex")
    compiled(report.folder, document.replace(r"\end{document}", r"\input{comparison}"))
    heads = " ".join(re.findall(r"\\toprule.*?\\midrule", report.text("comparison.tex"), re.S))
    whole = {"communities", "compression", "coverage", "seconds", "method"}
    assert whole | ({"memberships"} if width > 240 else set()) <= set(re.findall(r"\w+", heads))


def test_panels_and_parts_lose_no_cell(report):
    report(crowd([f"g{i}" for i in range(22)], [f"method_{i}" for i in range(11)]))
    for md, tex in (("onmi", "tables/onmi.tex"), ("comparison.md", "comparison.tex")):
        body = "".join(re.findall(r"\\midrule.*?\\bottomrule", report.text(tex), re.S))
        cells = " ".join(cell for row in report.cells(md) for cell in row)
        assert sorted(re.findall(r"\d+\.\d+", body)) == sorted(re.findall(r"\d+\.\d+", cells))
        assert report.text(tex).count(r"\begin{tabular}") > 2


def test_eight_methods_make_one_table_that_can_float(report):
    absent = [job("karate", m, failure=("not installed", "no program")) for m in METHODS[6:]]
    report(crowd(["email_eu_core", "karate", 0.1], METHODS[:6]) + absent)
    assert report.text("tables/finest_onmi.tex").count(r"\begin{tabular}") == 1
    table = r"\begin{table}\centering\caption{Accuracy}\input{tables/finest_onmi}\end{table}"
    compiled(report.folder, table, "12pt")


def test_no_character_is_wider_than_reckoned(tmp_path):
    marks = [chr(code) for code in [*range(33, 127), *range(161, 384), *range(0x391, 0x3CA)]]
    marks += "–—‘’“”…−†‡≤≥網"
    boxes = (rf"\setbox0\hbox{{{escaped(m * 8)}}}\typeout{{W=\the\wd0}}" for m in marks)
    log = compiled(tmp_path, "\n".join([r"\fontsize{8}{10}\selectfont", *boxes]))
    widths = dict(zip(marks, map(float, re.findall(r"^W=([\d.]+)", log, re.M)), strict=True))
    assert [m for m, width in widths.items() if width > ems(m * 8) * 8.5 * 1.001] == []


def test_a_table_starts_its_own_paragraph(report):
    report(SWEEPS["eight methods"])
    compiled(report.folder, r"\rule{200pt}{1pt}\input{tables/score}")


def test_a_power_is_one_formula():
    assert escaped("χ² = 3") == r"$\chi^2$ = 3"
