"""The folder of `eagle-paper`: the figures, and a page with their captions and the claims."""

import sys
from collections.abc import Iterator
from pathlib import Path

from ...atomic import refuse_if_taken, whole_folder, write_text
from ...datasets.named import load_dataset
from ...errors import InputError
from ...plots.style import save, shrink
from ..console import Log
from .claims import CLOSE, ORDERS, claims_table, cond_mat_claims, two_cuts, word_claims
from .figures import PaperFigure, cond_mat_figures, schematic_figures, word_figures

PAGE = "README.md"
TITLE = "# The paper, reproduced"

INTRODUCTION = f"""\
This page redraws the figures of Shen, Cheng, Cai and Hu (2009) and checks their claims, with
k = 4 as in the paper. The command `eagle-paper DIR` writes it.

EAGLE often has to choose between equally good joins. The column "ours" breaks these ties by the
order of the vertex names, and the next column gives the range over {ORDERS} random orders. The
verdicts mean the following.

- **holds:** our value equals the paper's, at the paper's precision.
- **within ties:** the paper's value lies in the range of the random orders.
- **close:** our value is within {CLOSE:.0%} of the paper's.
- **differs:** none of these is true.

The paper's remarks on arXiv subject areas and on the authors' regions cannot be checked, because
the network holds only names."""

READING = """\
A community is called by its most typical members. The area of a circle and the number in it give
the size of a community. The circle with a black ring is opened in the next panel. A link between
circles, and a red vertex, mean overlap."""

NETWORKS = {
    "word_association": ("Word association", word_claims, word_figures),
    "cond_mat": ("cond-mat", cond_mat_claims, cond_mat_figures),
}


def write_paper(folder: Path) -> None:
    """Write all files or none. Only those of an earlier `eagle-paper` are replaced."""
    again = _is_ours(folder)
    if not again:
        if not folder.is_dir():
            refuse_if_taken(folder)
        for path in (
            folder / PAGE,
            *folder.glob("figure[1-6].p[nd][gf]"),
            *folder.glob("figure3[a-c].p[nd][gf]"),
        ):
            refuse_if_taken(path)
    with whole_folder(folder, PAGE, force=again) as draft, Log(echo=True).listening():
        claims, figures = [], dict(_saved(schematic_figures(), draft))
        for name, (title, measure, draw) in NETWORKS.items():
            claims.append(f"## {title}")
            try:
                graph = load_dataset(name)
            except InputError as error:
                left_out = "so its claims and figures are left out"
                print(f"missing {name}, {left_out}: {error}", file=sys.stderr)
                claims.append(f"Missing: `{name}` was not at hand, {left_out}.")
                continue
            print(f"Checking the claims on {name} in {ORDERS + 1} tie orders", flush=True)
            claims += [f"Data: {graph['credit']}.", claims_table(graph, measure)]
            if name == "word_association":
                claims.append(two_cuts(graph))
            figures.update(_saved(draw(graph), draft))
        paragraphs = [figures[number] for number in sorted(figures)]
        text = "\n\n".join([TITLE, INTRODUCTION, *claims, "## Figures", READING, *paragraphs])
        write_text(draft / PAGE, text + "\n")
    print(f"Wrote {len(figures)} figures and {folder / PAGE}")


def _is_ours(folder: Path) -> bool:
    page = folder / PAGE
    return page.is_file() and page.read_bytes().splitlines()[:1] == [TITLE.encode()]


def _saved(figures: Iterator[PaperFigure], folder: Path) -> Iterator[tuple[str, str]]:
    """Write each figure, and yield its number and its paragraph."""
    for number, caption, figure in figures:
        name, title = f"figure{number}", f"Figure {number}"
        print(f"Drawing {title}", flush=True)
        save(figure, folder / name, dpi=180)  # enough for a screen; the PDF is for print
        shrink(folder / f"{name}.png")
        yield number, f"**{title}.** {caption} [PDF]({name}.pdf)\n\n![{title}]({name}.png)"
