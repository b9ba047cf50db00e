"""The hierarchy: a method run again inside each community, one level at a time."""

from dataclasses import dataclass

import numpy as np

from ...arrays import Array
from ...errors import LimitError, counted, key, notice, one_of, option, real_number, whole_number
from ..jit.kernels import progress_bar
from ..structures.network import Network
from ..structures.sets import Sets
from .division import Divider, Division, divide_level, truly_divided
from .levels import Level
from .significance import NullModel

MAX_MEMBERS = 20_000_000


@dataclass(frozen=True)
class Stopping:
    """When a hierarchy ends. See `hierarchy` for the fields."""

    stop: str = "paper"
    max_depth: int | None = None
    rewirings: int = 10
    min_z: float = 3.0
    min_gain: float = 0.05
    max_members: int = MAX_MEMBERS

    def __post_init__(self) -> None:
        one_of("stop", self.stop, ("paper", "significant"))
        real_number("min_z", self.min_z)
        real_number("min_gain", self.min_gain)
        for name, least in (("max_depth", 0), ("rewirings", 2), ("max_members", 1)):
            if name != "max_depth" or self.max_depth is not None:
                object.__setattr__(self, name, whole_number(name, getattr(self, name), least))


def grow(
    network: Network,
    divider: Divider,
    rule: Stopping,
    seed: int | None,
    top: Sets | None = None,
) -> list[Level]:
    """Return the levels from the root down. `top` is the divider's first cover, if it is known."""
    null = NullModel(divider, rule.rewirings, whole_number("seed", seed or 0, 0))
    find, nodes = divider.find, np.zeros(1, np.int64)  # by part: its place in the last level
    levels = [_level(Sets.whole(network.n), nodes)]
    if not network.n or rule.max_depth == 0:
        return levels
    cover = find(network) if top is None else top
    division = Division(cover, network.eq(cover))
    kept = truly_divided(network, cover)
    depth, members = 1, 0
    with progress_bar("Hierarchy levels", rule.max_depth, delay=1) as bar:
        while True:
            cover = _kept_communities(network, division.cover, kept)
            if (members := members + len(cover.members)) > rule.max_members:
                raise LimitError(
                    f"the hierarchy passes {rule.max_members:,} members at level {depth}; set "
                    f"{key('max_depth')}, {option('stop', 'significant')} or subordinate=exact, "
                    f"or raise {key('max_members')}"
                )
            parts = network.part_of[cover.firsts]
            levels[-1].eq[nodes[parts]] = division.eq[parts]
            levels.append(_level(cover.renumbered(network.origin), nodes[parts]))
            nodes = np.flatnonzero(cover.sizes >= divider.smallest)
            if not len(nodes) or depth == rule.max_depth:
                return levels
            network, depth = network.induced(cover.take(nodes)), depth + 1
            division = divide_level(network, divider)
            if len(over_limit := np.flatnonzero(np.isnan(division.eq))):
                find(network.select(over_limit[:1]))  # raises the error of that limit
            kept = truly_divided(network, division.cover)
            if rule.stop == "significant":
                kept, levels[-1].z_score[nodes] = _significant(
                    network, division.eq, kept, null, rule
                )
            bar.update()


def _kept_communities(network: Network, cover: Sets, kept: Array) -> Sets:
    cover = cover.take(np.flatnonzero(kept[network.part_of[cover.firsts]]))
    return cover.take(cover.renumbered(network.origin).order_by_size())


def _level(members: Sets, parents: Array) -> Level:
    return Level(members, parents, *np.full((2, len(members)), np.nan))


def _significant(
    network: Network, eq: Array, divided: Array, null: NullModel, rule: Stopping
) -> tuple[Array, Array]:
    """Test the divided parts. Say which parts pass, and give their z-scores.

    An EQ within `min_gain` of 0 fails untested. That spares the near-cliques, whose rewirings
    have by far the most cliques.
    """
    parts = np.flatnonzero(divided & (eq > rule.min_gain))
    gains, scores = null.compare(network.select(parts), eq[parts])
    if untested := int(np.isnan(scores).sum()):
        notice(
            f"left {counted(untested, 'community', 'communities')} undivided: rewiring passes the "
            "clique limits (max_cliques, max_clique_members)"
        )
    passed, z_scores = np.zeros_like(divided), np.full(len(divided), np.nan)
    z_scores[parts] = scores
    passed[parts] = (scores > rule.min_z) & (gains > rule.min_gain)
    return passed, z_scores
