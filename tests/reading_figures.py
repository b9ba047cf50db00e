"""What a reader would see in a figure."""

from itertools import combinations

from matplotlib.colors import to_hex
from matplotlib.patches import Circle

from eagle_exp import palette
from eagle_exp.plots.run import run_figures
from eagle_exp.results.catalogue import Catalogue

RED = palette.RED.lower()


def figures_of(graph, result, focus):
    """Return a run's figures by name."""
    return dict(run_figures(result, Catalogue(result, graph), focus))


def part(ax, gid):
    return [artist for artist in ax.get_children() if artist.get_gid() == gid]


def dots(ax):
    """Return the place and the colour of each vertex."""
    return [
        (place, to_hex(colour))
        for artist in part(ax, "vertices")
        for place, colour in zip(
            artist.get_offsets().tolist(), artist.get_facecolor(), strict=False
        )
    ]


def fills(ax):
    """Return the colour that each name is drawn on."""
    marks = dots(ax)
    return {
        text.get_text(): colour
        for text in part(ax, "name")
        for centre, colour in marks
        if tuple(centre) == text.get_position()
    }


def red_names(ax):
    return {name for name, colour in fills(ax).items() if colour == RED}


def words(ax):
    return " ".join([ax.get_title("left"), ax.get_xlabel(), *(t.get_text() for t in ax.texts)])


def assert_legible(figure):
    """No text is tiny, cut off, or over another."""
    figure.draw_without_rendering()
    texts = []
    for ax in (own for outer in figure.axes for own in (outer, *outer.child_axes)):
        texts += [*ax.texts, ax._left_title]
        if ax.axison:
            ticks = (t for axis in (ax.xaxis, ax.yaxis) for t in axis._update_ticks())
            texts += [ax.xaxis.label, ax.yaxis.label, *(tick.label1 for tick in ticks)]
    texts = [text for text in texts if text.get_text() and text.get_visible()]
    boxes = {text: text.get_window_extent().padded(-1) for text in texts}
    for text, box in boxes.items():
        assert text.get_fontsize() >= 6
        assert figure.bbox.contains(*box.min) and figure.bbox.contains(*box.max), text
    assert not [pair for pair in combinations(texts, 2) if boxes[pair[0]].overlaps(boxes[pair[1]])]


def texts(ax, gid):
    return [text.get_text() for text in part(ax, gid)]


def circles(ax):
    """Return each circle with the lines that are written in it or on its rim."""
    found = {c: [] for c in ax.get_children() if isinstance(c, Circle)}
    for text in (*part(ax, "inside"), *part(ax, "tag"), *part(ax, "opens")):
        x, y = text.get_position()
        above = [c for c in found if abs(c.center[0] - x) < 1e-6]
        owner = min(above, key=lambda c: abs(c.center[1] - y) - c.radius)
        found[owner] += text.get_text().replace(": ", "\n").split("\n")
    return found


def ringed(ax):
    (lines,) = (lines for circle, lines in circles(ax).items() if circle.get_linewidth() > 1)
    return lines
