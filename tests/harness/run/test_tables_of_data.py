import numpy as np
import pandas as pd

WAVES = "source,target,wave\na,b,1\nb,c,1\na,b,2\nc,d,2\nd,e,2\n"
QUICK = "figures=false", "explorer=false", "method=newman"


def test_a_sweep_gives_a_cover_for_each_wave(eagle, write, tmp_path):
    assert "read.where.wave=1 keeps" in eagle(str(write(WAVES, "net.csv")), *QUICK).err
    eagle("-m", "net.csv", "read.where.wave=1,2", "output=out", *QUICK)
    table = pd.read_csv(tmp_path / "out/summary.csv")
    assert table[["read.where.wave", "edges"]].values.tolist() == [[1, 2], [2, 3]]


def test_lists_and_measurements_in_the_shell(eagle, write):
    write("paper,authors\np,Ann;Bo\nq,Bo;Cy;Di\n", "papers.csv")
    assert "6 vertices" in eagle("papers.csv", "split=;", *QUICK).out
    points = np.random.default_rng(0).normal(size=(24, 3)) + 20 * (np.arange(24) % 3)[:, None]
    write(pd.DataFrame(points).assign(kind=list("abc") * 8).to_csv(index=False), "points.csv")
    said = eagle(
        "points.csv", "values=features", "neighbours=5", "truth=kind", *QUICK, "n_communities=3"
    ).out
    assert "its 5 nearest by euclidean" in said and "Score      1.000" in said
