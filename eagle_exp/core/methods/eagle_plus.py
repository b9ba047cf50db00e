"""The steps of eagle_plus, from top to bottom. Its constants are in core/constants.py."""

from collections.abc import Collection, Sequence
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from ...errors import option
from ..refinement.assumptions import model_holds, nested_model_holds
from ..refinement.refining import NOTHING, SAMPLING, refined
from ..refinement.search import CHANGING_THE_COUNT
from ..scales.chance import among_chance
from ..scales.choice import are_slices, broad_rung, fine_rung, has_structure, rungs_between
from ..scales.consensus import agreed
from ..scales.evidence import Partition
from ..scales.ladder import Ladder
from ..scales.leftovers import without_leftovers
from ..scales.nesting import refined_within
from ..scales.overlap import with_overlap
from ..statistics.hints import Hint
from ..structures.network import Network
from ..structures.sets import Sets
from .count import check_room, note_left_out

FINE, BROAD = "fine", "broad"
# Steps that can be left out, to measure what they are worth.
OVERLAP, REFINEMENT, NESTING = "overlap", "refinement", "nesting"
CHANCE, LEFTOVERS = "chance", "leftovers"


class Rung(NamedTuple):
    """A summary of one partition in the series that `scales` finds."""

    n_communities: int
    evidence: float  # the nats by which it explains the edges better than no communities do
    cost: float  # the nats that it takes to name each vertex's community
    chosen: bool  # whether eagle_plus starts from it
    natural: bool  # whether it is the fine rung, the broad one, or a marked scale between them


class Wish(NamedTuple):
    """What the user asks for. At most one of these is set."""

    scale: str = "auto"
    n_communities: int | None = None
    hint: Hint | None = None
    shortest: bool = False


class Answer(NamedTuple):
    """The answer is `finest`, or their unions under `above` if `path["scale"]` is "broad"."""

    finest: Sets
    above: list[Sets]  # ever coarser partitions
    rungs: tuple[Rung, ...]
    path: dict[str, Any]  # what each step decided; docs/algorithm.md lists the keys


def answer_from(
    network: Network,
    ladders: Sequence[Ladder],
    wish: Wish,
    seed: int,
    k: int = 4,
    without: Collection[str] = (),
) -> Answer:
    """Take a cover from a network's ladders. There are several only for a consensus.

    `without` names steps to leave out: those above, or the passes of the refinement.
    """
    ladder = ladders[0]
    if wish.n_communities is not None:
        check_room(wish.n_communities, ladder.linked, "vertices with edges")
    if not ladder.rungs:
        return Answer(NOTHING, [], (), {"structure": False, "why": "the network has no edges"})
    may_refine = network.modes is None and not network.directed and REFINEMENT not in without
    refine = partial(refined, network, seed=seed, k=k)

    def partition_at(rungs: Sequence[int]) -> Partition:
        counts = [own.rungs[rung].count for own, rung in zip(ladders, rungs, strict=True)]
        return agreed(network, ladders, counts)

    def overlapping(partition: Partition) -> Sets:
        return partition.sets if OVERLAP in without else with_overlap(partition)

    # 1. The two scales, and the guess between them.
    low, high = ([choose(own) for own in ladders] for choose in (fine_rung, broad_rung))
    fine, broad = partition_at(low), partition_at(high)
    cover, structure = overlapping(fine), has_structure(ladder)
    holds = may_refine and structure and model_holds(network, cover, seed)
    if not structure:
        is_broad, why = False, _on_no_structure(ladder)
    elif holds:
        is_broad, why = False, "the fine communities explain the network's triangles"
    else:
        is_broad, why = are_slices(fine, broad)
    between = rungs_between(ladder, low[0], high[0])
    above = [*(ladder.at(rung).sets for rung in between), broad.sets]
    chosen, step = high[0] if is_broad else low[0], "none"

    # 2. The finest communities: at the scale that the user gives, or else at the fine one.
    if wish.n_communities is not None or wish.hint:
        if wish.hint:  # among equal rungs, the first is the finest
            picks = [_hinted_rung(own, wish.hint) for own in ladders]
            partition, chosen = partition_at(picks), picks[0]
        else:
            partition = agreed(network, ladders, [wish.n_communities or 1])
            note_left_out(network, partition.sets)
        versions = [("none", overlapping(partition)), ("none", partition.sets)]
        if may_refine and model_holds(network, versions[0][1], seed):
            versions.insert(
                0, ("whole", refine(versions[0][1], without=[*CHANGING_THE_COUNT, *without]))
            )
        step, cover = next(pair for pair in versions if _has_distinct(pair[1], len(partition)))
    elif wish.shortest:
        step, cover = "whole", refine(overlapping(ladder.at(0)), without=[SAMPLING, *without])
    elif not structure:  # then only the description length can find something
        step, cover = ("whole", refine(cover, without=without)) if may_refine else ("none", NOTHING)
    elif holds and len(better := refine(cover, without=without)):
        step, cover = "whole", better
    elif CHANCE not in without and (real := among_chance(network, cover, seed)):
        cover, above, is_broad, why = real, [], False, "the rest of the network looks random"
    elif may_refine and NESTING not in without:
        large = overlapping(broad) if is_broad else cover
        if nested_model_holds(network, large, overlapping(ladder.at(0)), seed) and (
            small := refined_within(network, large, seed, k=k, without=without)
        ):
            above = [*above[:-1], large] if is_broad else [large]
            step, cover, is_broad = "within", small, False
            why = "small communities inside the large ones explain the network's triangles"

    # 3. The scale to return.
    guess = BROAD if is_broad else FINE
    scale = "count" if wish.n_communities else wish.hint.kind if wish.hint else wish.scale
    if scale in (FINE, BROAD):
        chosen = high[0] if scale == BROAD else low[0]
    if scale == "auto":
        scale = FINE if wish.shortest else guess
    if scale in (FINE, BROAD) and not wish.shortest and LEFTOVERS not in without:
        cover = without_leftovers(network, cover)
    marked = {low[0], *between, high[0]} if structure else set()
    rungs = tuple(
        Rung(own.count, own.evidence, own.cost, i == chosen and bool(len(cover)), i in marked)
        for i, own in enumerate(ladder.rungs)
    )
    if not structure and len(cover):
        why = "no rung explains more than it costs, so the refinement alone found these"
    path = {"structure": structure, "refinement": step, "guess": guess, "why": why, "scale": scale}
    return Answer(cover, [own for own in above if len(own) < len(cover)], rungs, path)


def _hinted_rung(ladder: Ladder, hint: Hint) -> int:
    return int(np.argmax([hint.merit(ladder.at(rung).sets) for rung in range(len(ladder.rungs))]))


def _has_distinct(cover: Sets, count: int) -> bool:
    """Overlap and refinement can make two communities the same, or empty one."""
    return len(cover) == count and bool(cover.are_first_of_kind().all())


def _on_no_structure(ladder: Ladder) -> str:
    count = max(ladder.rungs, key=lambda rung: rung.evidence - rung.cost).count
    return (
        "no division explains more of the edges than it costs to describe, as in a random or a "
        f"very small network; {option('n_communities', count)} returns the best division anyway"
    )
