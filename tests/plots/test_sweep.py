import pandas as pd
import pytest
from colorspacious import cspace_convert
from matplotlib.colors import to_rgb
from scipy.spatial.distance import pdist

import eagle_exp as ee
from eagle_exp.locations import choices
from eagle_exp.plots.methods import looks_of
from eagle_exp.plots.ranks import networks_figure
from eagle_exp.plots.sweep import Appearance, dataset_figures, size_figure, sweep_figures

ROWS = [("eagle", 4, 0.5), ("newman", None, 0.3), ("eagle", 3, 0.4)]


def figures(rows, keys=("k",), metrics=("eq",), x=None, names=(), width=7.0):
    """Draw rows of a method, its keys and its metrics. The first metric leads."""
    table = pd.DataFrame(rows, columns=["method", *keys, *metrics], dtype=object)
    table = table.assign(**{f"{metric}_sd": 0.02 for metric in metrics}, dataset="a $b$")
    table = table.assign(**{key: None for key in ("k", "communities") if key not in table})
    appearance = Appearance(looks_of(table["method"]), dict(names), width)
    labels = {metric: metric for metric in metrics}
    return dict(sweep_figures(table, [k for k in keys if k != "k"], labels, {}, x, appearance))


def legend(figure):
    return [text.get_text() for text in figure.legends[0].get_texts()]


def test_lines_follow_k_and_a_method_without_k_is_level():
    figure = figures(ROWS)["a $b$"]
    ((line, _, (bars,)),) = figure.axes[0].containers
    assert legend(figure) == ["eagle", "newman"]
    assert line.get_xydata().tolist() == [[3, 0.4], [4, 0.5]]
    assert [high - low for (_, low), (_, high) in bars.get_segments()] == pytest.approx([0.04] * 2)
    assert figure.axes[0].lines[-1].get_xydata().tolist() == [[3, 0.3], [4, 0.3]]


def test_one_k_gives_a_bar_for_each_method():
    figure = figures(ROWS[:2])["a $b$"]
    assert legend(figure) == ["eagle, k = 4", "newman"]
    assert [bar.get_height() for bar in figure.axes[0].patches] == [0.5, 0.3]


def test_missing_values_and_no_communities_are_said():
    rows = [("file", None, 3), ("eagle_plus", 1.5, 0)]
    (figure,) = figures(rows, (), ("seconds", "communities")).values()
    panels = {ax.get_ylabel(): [text.get_text() for text in ax.texts] for ax in figure.axes}
    assert panels == {"seconds": ["n/a", "1.500"], "communities": ["3", "0"]}
    assert legend(figure)[1] == "eagle_plus: no communities"


def test_other_keys_get_panels_and_a_method_keeps_its_look():
    rows = [
        (m, mu, n, mu * n / 100) for mu in (0.1, 0.2) for n in (50, 90) for m in ("mine", "cpm")
    ]
    keys, names = ("dataset.mu", "dataset.n"), {"mine": "My $ method"}
    (figure,) = figures(rows, keys, ("onmi",), "dataset.mu", names, 240 / 72.27).values()
    assert figure.get_figwidth() == 240 / 72.27 and legend(figure) == ["My $ method", "cpm"]
    assert [ax.get_title() for ax in figure.axes] == ["n = 50", "n = 90"]
    assert figure.axes[0].get_xlabel() == "mixing parameter μ"
    looks = looks_of(["mine"])
    for ax, n in zip(figure.axes, (50, 90), strict=True):
        lines = [container[0] for container in ax.containers]
        assert [(line.get_color(), line.get_marker()) for line in lines] == [
            looks["mine"],
            looks["cpm"],
        ]
        assert list(lines[0].get_ydata()) == pytest.approx([0.1 * n / 100, 0.2 * n / 100])


def test_options_of_different_methods_do_not_multiply_the_panels():
    keys = ("dataset.mu", "method.a", "method.b")
    rows = [("x", mu, i, None, 0.5) for mu in (1, 2) for i in range(4)]
    rows += [("y", mu, None, i, 0.5) for mu in (1, 2) for i in range(4)]
    (figure,) = figures(rows, keys, x="dataset.mu").values()
    assert len(figure.axes) == 1 and legend(figure)[3:5] == ["x, a = 3", "y, b = 0"]


def test_a_method_that_was_not_given_the_count_is_level():
    rows = [("leiden", count, 0.1 * i) for i, count in enumerate(("null", 2, 3, 4), 1)]
    ax = figures(rows, ("n_communities",))["a $b$ against n_communities"].axes[0]
    assert ax.lines[0].get_xydata().tolist() == [[2, 0.1], [4, 0.1]]
    assert list(ax.containers[0][0].get_xdata()) == [2, 3, 4]


def test_each_network_has_a_row_in_its_familys_panel():
    families = {
        "circles": {"g": {"a": 0.1, "b": 0.2}, "h": {"a": 0.3}},
        "groups": {"i": {"b": 0.4}},
    }
    looks = looks_of("ab")
    first, second = networks_figure(families, {m: looks[m] for m in "ab"}, "score", 7).axes
    assert [label.get_text() for label in first.get_yticklabels()] == ["g", "h"]
    assert (list(first.lines[0].get_xdata()), list(second.lines[1].get_xdata())) == (
        [0.1, 0.3],
        [0.4],
    )


def test_each_dataset_gets_a_panel_and_times_are_logarithmic():
    rows = [(d, m, k, k * size) for d, size in (("g", 1), ("h", 2)) for m in "ab" for k in (3, 4)]
    table = pd.DataFrame(rows, columns=["dataset", "method", "k", "seconds"], dtype=object)
    table = table.assign(seconds_sd=0.0, communities=1, edges=[10] * 4 + [10_000] * 4)
    appearance = Appearance(looks_of("ab"), {"h": "H"})
    ((name, figure),) = dataset_figures(table, [], "seconds", "seconds", None, appearance)
    assert (name, [ax.get_title() for ax in figure.axes]) == ("datasets seconds", ["g", "H"])
    assert figure.axes[1].containers[0][0].get_xydata().tolist() == [[3, 6], [4, 8]]
    (ax,) = size_figure(table[table.k == 3], "edges", [], {"seconds": "s"}, appearance).axes
    assert (ax.get_xscale(), ax.get_yscale()) == ("log", "log")
    assert ax.containers[0][0].get_xydata().tolist() == [[10, 3], [10_000, 6]]


def test_all_shipped_methods_have_colours_that_can_be_told_apart():
    shipped = set(choices("method")) - {"cdlib", "command", "file"}
    looks = looks_of([])
    assert set(looks) == shipped
    colours = cspace_convert([to_rgb(look.colour) for look in looks.values()], "sRGB1", "CAM02-UCS")
    assert pdist(colours).min() > 20


def test_the_four_distributions_by_hand():
    cover = [{1, 2, 3}, {2, 3, 4}, {4, 5}, {6, 7}]
    figure = ee.plots.distributions({"$a$": cover, "none": []})
    assert [ax.lines[0].get_xydata().tolist() for ax in figure.axes] == [
        [[2, 1], [3, 0.5]],
        [[1, 0.75], [2, 0.25]],
        [[1, 1], [2, 0.5]],
        [[1, 1], [2, 3 / 7]],
    ]
    assert legend(figure) == ["$a$", "none"]
