"""How the description length L changes when one vertex moves, and the rates stay fixed."""

import math

from ..jit.kernels import helper, step
from .journal import change
from .model import log_odds, padding
from .state import NONE, State, fetch_neighbours


@helper
def membership_cost(state: State, c: int, share: float, inside: bool) -> tuple[float, float]:
    """Return (fixed, slope): a member with the share w costs c fixed + slope·w, edges aside.

    If the vertex is already a member (`inside`), its `share` is subtracted first.
    """
    group = state.groups[c]
    size, total, squares = group["size"], group["total"], group["squares"]
    if inside:
        size, total, squares = size - 1, total - share, squares - share * share
    pairs = 0.5 * (total * total - squares)
    fixed = group["rate"] * pairs * (padding(size + 1) - padding(size))
    fixed += state.size_cost[size]
    return fixed, group["rate"] * total * padding(size + 1)


@helper
def count_cost(state: State, count: int, more: int, new: int) -> float:
    """The cost of `more` memberships for a vertex that has `count`, and of `new` communities."""
    totals, table = state.totals[0], state.log_factorial
    cost = _arrangements(state, totals["memberships"] + more, totals["communities"] + new)
    cost -= _arrangements(state, totals["memberships"], totals["communities"])
    if more:
        cost += table[count] - table[count + more]
        cost += math.log(state.histogram[count] / (state.histogram[count + more] + 1))
    return cost


@helper
def _arrangements(state: State, total: int, count: int) -> float:
    """Return log T! + log C(T − 1, B − 1) − log B!."""
    if count == 0:
        return 0.0
    table = state.log_factorial
    return table[total] + table[total - 1] - table[count - 1] - table[total - count] - table[count]


@step
def force(state: State, v: int, out: int, into: int) -> None:
    """Make one change whatever it costs."""
    own = state.vertices[v]
    more = int(into != NONE) - int(out != NONE)
    share, after = own["share"], own["degree"] / max(own["count"] + more, 1)
    cost, new = 0.0, 0
    for cell in range(own["first"], own["first"] + own["count"]):
        c = state.held[cell]
        state.groups[c]["place"] = 0
        fixed, slope = membership_cost(state, c, share, True)
        if c == out:
            cost -= fixed + slope * share
            new -= state.groups[c]["size"] == 1
        else:
            cost += slope * (after - share)
    if into != NONE:
        fixed, slope = membership_cost(state, into, share, False)
        cost += fixed + slope * after
        new += state.groups[into]["size"] == 0
    cost += count_cost(state, own["count"], more, new) + _edge_cost(state, v, out, into, after)
    for cell in range(own["first"], own["first"] + own["count"]):
        state.groups[state.held[cell]]["place"] = NONE
    change(state, v, out, into, cost)


@helper
def _edge_cost(state: State, v: int, out: int, into: int, share: float) -> float:
    """Return what v's edges cost more after the change. Its communities must have a `place`."""
    own, cost = state.vertices[v], 0.0
    fetch_neighbours(state, v)
    background = state.totals[0]["background"] * own["degree"]
    for arc in range(state.start[v], state.start[v + 1]):
        other = state.vertices[state.head[arc]]
        before = after = 0.0
        for cell in range(other["first"], other["first"] + other["count"]):
            c = state.held[cell]
            group = state.groups[c]
            if group["place"] != NONE:
                before += group["rate"]
            if c == into or (group["place"] != NONE and c != out):
                after += group["rate"]
        before, after = before * own["share"], after * share
        if before != after:
            rest = background * other["degree"]
            odds = log_odds(rest + before * other["share"])
            cost += state.a[arc] * (odds - log_odds(rest + after * other["share"]))
    return cost
