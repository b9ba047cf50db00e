"""The colour and the marker of each method, which are the same in every plot."""

from collections.abc import Iterable
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from .. import palette
from . import style

# A place in `palette.COLOURS`, and a marker.
_KNOWN = {
    "eagle": (0, "o"),
    "eagle_plus": (19, "*"),
    "newman": (1, "s"),
    "cpm": (3, "D"),
    "leiden": (5, "^"),
    "infomap": (2, "v"),
    "oslom": (7, "P"),
    "gce": (8, "X"),
    "mcl": (9, "<"),
    "clusterone": (12, ">"),
    "slpa": (4, "p"),
    "ego_splitting": (10, "d"),
}
_SPARE_COLOURS = (15, 16, 17, 13, 18, 11, 6, 14)
_SPARE_MARKERS = "hsD^vo<"


class Look(NamedTuple):
    colour: str
    marker: str

    def points(self, hollow: bool = False) -> dict[str, Any]:
        """Return the options of `Axes.plot` that draw the method's markers."""
        size = 5.5 if self.marker == "*" else 3.4
        face = "none" if hollow else self.colour
        return {"color": self.colour, "marker": self.marker, "ms": size, "mfc": face, "mew": 0.6}


def looks_of(methods: Iterable[str]) -> dict[str, Look]:
    """Give each method its look. Those of the user's own get spare looks, in their order."""
    chosen = dict(_KNOWN)
    for i, method in enumerate(m for m in dict.fromkeys(methods) if m not in _KNOWN):
        chosen[method] = (
            _SPARE_COLOURS[i % len(_SPARE_COLOURS)],
            _SPARE_MARKERS[i % len(_SPARE_MARKERS)],
        )
    return {name: Look(palette.line_colour(place), mark) for name, (place, mark) in chosen.items()}


def with_legend(figure: Figure, handles: dict[str, Any]) -> None:
    """Put a legend under a figure with a constrained layout, and make the figure taller for it."""
    room, size = figure.get_figwidth() * 72, style.NORMAL
    labels = [style.fitting([style.one_line(name, 200)], size, room - 45) for name in handles]
    entry = max(style.text_width(label, size) for label in labels) + 3.6 * size
    lines = -(-len(labels) // max(1, int((room - 8) // entry)))
    figure.set_figheight(figure.get_figheight() + (lines * 1.5 * size + 6) / 72)
    legend = figure.legend(
        list(handles.values()), labels, loc="outside lower center", ncols=-(-len(labels) // lines),
        frameon=False, fontsize=size, handlelength=2.2, handletextpad=0.4, columnspacing=1,
    )  # fmt: skip
    for text in legend.get_texts():
        text.set(parse_math=False, usetex=False)
