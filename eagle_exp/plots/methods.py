"""The colour and the marker of each method, which are the same in every plot."""

from collections.abc import Iterable
from itertools import chain, cycle
from typing import Any, NamedTuple

from matplotlib.figure import Figure

from .. import palette
from . import style

# In the order of `palette.METHOD_COLOURS`. The later colours and markers are for other methods.
_SHIPPED = (
    *("eagle", "eagle_plus", "newman", "cpm", "leiden", "infomap", "oslom", "mcl", "clusterone"),
    *("gce", "slpa", "ego_splitting", "link_communities", "bigclam", "demon", "lfm"),
)
_MARKERS = "o*sD^vP<>Xpdh8Hs" + "o^Dv<sP"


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
    others = [method for method in dict.fromkeys(methods) if method not in _SHIPPED]
    colours, markers = (
        chain(x, cycle(x[len(_SHIPPED) :])) for x in (palette.METHOD_COLOURS, _MARKERS)
    )
    return dict(zip([*_SHIPPED, *others], map(Look, colours, markers), strict=False))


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
