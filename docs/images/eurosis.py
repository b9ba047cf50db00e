"""Draw eurosis.png, the picture of the README, into this folder."""

from pathlib import Path

import eagle_exp as ee
from eagle_exp.plots.style import shrink

graph = ee.load_dataset("eurosis")
ax = ee.plots.cover(graph, ee.eagle_plus(graph, n_communities=12))
picture = Path(__file__).with_suffix(".png")
ax.figure.savefig(picture, dpi=150, bbox_inches="tight", pad_inches=0.02)
shrink(picture)
