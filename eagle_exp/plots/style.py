"""Type sizes, markers and saving, shared by all figures."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from pathlib import Path
from typing import Any

import matplotlib as mpl
import matplotlib.pyplot as plt
import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import PathCollection
from matplotlib.colors import to_hex, to_rgba
from matplotlib.figure import Figure
from matplotlib.font_manager import FontProperties
from matplotlib.patches import BoxStyle
from matplotlib.textpath import text_to_path
from matplotlib.ticker import FuncFormatter, LogLocator, MaxNLocator, NullFormatter
from matplotlib.transforms import IdentityTransform
from PIL import Image

from ..arrays import Array
from ..atomic import whole_file
from ..palette import COLOURS, GREY, INK, SHADE

COLUMN, PAGE = 3.4, 7.0  # widths in inches
SLIDE = 8.0, 4.5  # width and height
SMALL, NORMAL, TITLE = 6.0, 7.0, 8.0  # type sizes in points
LINE = 8.0  # the height of a line of small type

MARKERS = "osD^vP"

# Without a date or a version, equal figures give equal files.
FORMATS: dict[str, dict[str, Any]] = {
    "png": {"metadata": {"Software": None}, "pil_kwargs": {"compress_level": 3}},
    "pdf": {"metadata": {"CreationDate": None}},
    "svg": {"metadata": {"Date": None}},
}


def marker(index: int) -> str:
    """The shape that tells community `index` from an earlier one of the same colour."""
    return MARKERS[index // len(COLOURS) % len(MARKERS)]


def shade() -> str:
    """The colour inside an outline, as it looks on white."""
    *colour, alpha = to_rgba(SHADE)
    return to_hex((1 - alpha * (1 - np.array(colour))).tolist())


def literal(size: float, **more: Any) -> dict[str, Any]:
    """Text options under which a name is drawn as typed, never as mathematics."""
    return {"fontsize": size, "parse_math": False, "usetex": False, "color": INK} | more


def write(ax: Axes, x: float, y: float, text: str, size: float, **more: Any) -> None:
    """Write text as typed, by default centred on (x, y)."""
    centred = {"ha": "center", "va": "center_baseline" if "\n" not in text else "center"}
    ax.text(x, y, text, **literal(size, **centred | more))


@lru_cache(4096)
def text_width(text: str, size: float) -> float:
    """Return the width of a line in points."""
    return text_to_path.get_text_width_height_descent(text, FontProperties(size=size), False)[0]


def one_line(name: object, most: int = 32) -> str:
    text = "".join(mark if mark.isprintable() else " " for mark in str(name))
    return text if len(text) <= most else text[: most - 1] + "…"


def fitting(texts: Sequence[str], size: float, width: float) -> str:
    """Return the first of the texts that fits, or else the last, cut short."""
    for text in texts:
        if text_width(text, size) <= width:
            return text
    return one_line(
        text.removesuffix("…"), max(int(len(text) * width / text_width(text, size)) - 1, 4)
    )


def axes_or_new(ax: Axes | None, width: float, height: float) -> Axes:
    if ax is not None:
        return ax
    return plt.figure(figsize=(width, height)).add_axes((0.01, 0.01, 0.98, 0.99 - 0.25 / height))


def canvas(ax: Axes) -> Any:
    """Make one data unit one point, hide the axes, and return their (width, height)."""
    figure = ax.get_figure(root=True)
    assert figure is not None
    ax.set_aspect("auto")
    ax.apply_aspect()
    size = np.array(ax.bbox.size) * 72 / figure.dpi
    ax.set(xlim=(0, size[0]), ylim=(0, size[1]), aspect="equal")
    ax.set_axis_off()
    return size


def boxes(ax: Axes, points: Array, half: Array, corners: Array) -> PathCollection:
    """Draw boxes for names, with corners of the given radii. They keep their size in points."""
    shapes = [
        BoxStyle.Round(pad=0, rounding_size=max(corner, 0.01))(-w, -h, 2 * w, 2 * h, 1)
        for (w, h), corner in zip(half.tolist(), corners.tolist(), strict=True)
    ]
    drawn = PathCollection(shapes, [1], offsets=points, offset_transform=ax.transData)
    drawn.set(transform=IdentityTransform(), edgecolor=INK, zorder=4)
    ax.add_collection(drawn, autolim=False)
    return drawn


def slide_font(size: Array) -> float:
    """Return a type size that grows with the panel, so that it can be read on a slide."""
    return float(np.clip(min(size[0] / 66, size[1] / 34), SMALL, 14))


def footnote(ax: Axes, notes: Sequence[str]) -> float:
    """Write notes at the foot of a canvas, on as few lines as will do; return their height."""
    lines = list(notes[:1])
    for note in notes[1:]:
        if text_width(joined := f"{lines[-1]}; {note}", SMALL) <= ax.get_xlim()[1]:
            lines[-1] = joined
        else:
            lines.append(note)
    if lines:
        middle = ax.get_xlim()[1] / 2, LINE * len(lines) / 2
        write(ax, *middle, "\n".join(lines), SMALL, color=GREY, gid="note")
    return LINE * max(len(lines), 1) + 2


def heading(ax: Axes, text: str, size: float = TITLE) -> None:
    ax.set_title(text, loc="left", pad=3, y=1, **literal(size))  # a given y saves much measuring


def page(width: float, height: float, lines: int = 1) -> tuple[Figure, Axes]:
    """Return a figure of one panel, with room for some lines of heading."""
    figure, head = Figure(figsize=(width, height)), 0.1 + 0.14 * lines
    return figure, figure.add_axes((0.015, 0.01, 0.97, 0.99 - head / height))


def frame(ax: Axes) -> None:
    """Style axes that show numbers."""
    ax.spines[["top", "right"]].set_visible(False)
    ax.spines[["left", "bottom"]].set_linewidth(0.6)
    ax.tick_params(which="both", labelsize=NORMAL, width=0.6, length=2.5, pad=2)
    ax.xaxis.label.set_fontsize(NORMAL)
    ax.yaxis.label.set_fontsize(NORMAL)


def save(figure: Figure, stem: Path, kinds: Iterable[str] = ("png", "pdf"), dpi: int = 200) -> None:
    """Write `stem`.png and `stem`.pdf, or others of `FORMATS`."""
    # Journals ask for TrueType fonts. Hinting is slow, and of no use at this resolution.
    with mpl.rc_context({"pdf.fonttype": 42, "text.hinting": "none", "svg.hashsalt": "eagle"}):
        for kind in kinds:
            with whole_file(stem.with_name(f"{stem.name}.{kind}")) as draft:
                figure.savefig(draft, format=kind, dpi=dpi, facecolor="white", **FORMATS[kind])


def shrink(png: Path) -> None:
    """Rewrite a picture with 256 colours, which takes a third of the bytes."""
    with Image.open(png) as image:
        smaller = image.convert("RGB").quantize(
            method=Image.Quantize.MAXCOVERAGE, kmeans=3000, dither=Image.Dither.NONE
        )
    smaller.save(png, optimize=True)


def logarithmic(ax: Axes, which: str) -> None:
    """Make the "x" or "y" axis logarithmic, with plain numbers at as many ticks as have room."""
    ax.set(**{f"{which}scale": "log"})
    axis = ax.xaxis if which == "x" else ax.yaxis
    low, high = axis.get_view_interval()
    steps = (1,) if high > 200 * low else (1, 3) if high > 40 * low else (1, 2, 5)
    axis.set_major_locator(LogLocator(subs=steps) if high > 4 * low else MaxNLocator(4))
    axis.set_major_formatter(FuncFormatter(lambda value, _: f"{value:,.10g}"))
    axis.set_minor_formatter(NullFormatter())
