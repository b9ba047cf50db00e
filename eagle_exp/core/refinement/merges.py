"""The merge move: a community tries the two that it has most edges to."""

import math

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel, step
from .costs import force
from .fitting import fit
from .journal import is_close, settle
from .state import MERGE, NONE, State, fetch_neighbours, holds, list_members
from .vertices import choose_again


@kernel
def merge_communities(state: State, control: Array) -> None:
    for c in range(len(state.groups)):
        if control[STOP]:
            return
        while state.groups[c]["size"] and state.groups[c]["due"] & MERGE:
            state.groups[c]["due"] &= ~MERGE
            size = state.groups[c]["size"]
            for other, edges in _closest(state, c):
                if other != NONE and _is_hopeful(state, c, other, edges):
                    _try_merge(state, c, other)
                    if settle(state):
                        if 4 * state.groups[c]["size"] > 5 * size:  # it has other neighbours now
                            state.groups[c]["due"] |= MERGE
                        break


@step
def _closest(state: State, c: int) -> tuple[tuple[int, float], tuple[int, float]]:
    """Return the two other communities that c has most edges to, each with those edges."""
    near, found = state.scratch.near, 0
    for i in range(list_members(state, c)):
        v = state.scratch.listed[i]
        fetch_neighbours(state, v)
        for arc in range(state.start[v], state.start[v + 1]):
            other = state.vertices[state.head[arc]]
            for cell in range(other["first"], other["first"] + other["count"]):
                group = state.groups[state.held[cell]]
                if group["place"] == NONE:
                    near[found]["community"], near[found]["weight"] = state.held[cell], 0.0
                    group["place"], found = found, found + 1
                near[group["place"]]["weight"] += state.a[arc]
    first = second = (NONE, 0.0)
    for j in range(found):
        this = (int(near[j]["community"]), near[j]["weight"])
        state.groups[this[0]]["place"] = NONE
        if this[0] != c and this[1] > first[1]:
            first, second = this, first
        elif this[0] != c and this[1] > second[1]:
            second = this
    return first, second


@helper
def _is_hopeful(state: State, c: int, d: int, between: float) -> bool:
    """Estimate a merge as if the two were disjoint and sparse, and pass over the hopeless.

    Without this, a large community would be walked once for each small one beside it.
    """
    one, other, totals = state.groups[c], state.groups[d], state.totals[0]
    edges, size = one["edges"] + other["edges"] + between, one["size"] + other["size"]
    loss = _density_term(one["edges"], one["total"]) + _density_term(other["edges"], other["total"])
    loss -= _density_term(edges, one["total"] + other["total"])
    chance = max(totals["background"], between / (one["total"] * other["total"]) * 1e-3)
    loss += between * (math.log(chance) - 1.0) + chance * one["total"] * other["total"]
    table = state.log_factorial
    saving = table[size] - table[one["size"]] - table[other["size"]] + 10.0
    return not loss > 1.3 * saving


@helper
def _density_term(edges: float, total: float) -> float:
    return edges * (math.log(2.0 * edges / (total * total)) - 1.0) if edges > 0 else 0.0


@step
def _try_merge(state: State, c: int, d: int) -> None:
    if state.groups[c]["size"] < state.groups[d]["size"]:
        c, d = d, c
    moved = list_members(state, d)
    for i in range(moved):
        v = state.scratch.listed[i]
        force(state, v, d, NONE if holds(state, v, c) else c)
    alike = 5 * moved >= state.groups[c]["size"]  # or c hardly changes, and is not walked
    if alike:
        fit(state, c)
    if is_close(state, moved):
        for i in range(list_members(state, c) if alike else moved):
            choose_again(state, state.scratch.listed[i])
        if alike and is_close(state, 0):
            fit(state, c)
