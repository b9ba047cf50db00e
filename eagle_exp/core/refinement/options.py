"""The cost of every add, drop and swap of one vertex, from one walk over its edges.

An add or a drop changes the vertex's share in all its communities. So each edge's log odds are
found once for each number of memberships: the `same`, one `more` and one `fewer`. An option then
corrects only the edges into the communities that it names.
"""

from typing import Any

from ..constants import CANDIDATES
from ..jit.kernels import helper, step
from .costs import count_cost, membership_cost
from .model import log_odds
from .state import NONE, State, fetch_neighbours


@step
def list_options(state: State, v: int, only_out: int) -> int:
    """Write v's options to `scratch.options`, and count them.

    With `only_out`, they are those that leave that community. A community of two is left only if
    it is `only_out`.
    """
    own, near = state.vertices[v], state.scratch.near
    held, degree = own["count"], own["degree"]
    end = list_near(state, v)
    slopes = 0.0
    for j in range(end):
        costs = membership_cost(state, near[j]["community"], own["share"], j < held)
        near[j]["fixed"], near[j]["slope"] = costs
        slopes += costs[1] * (j < held)
    adding = only_out == NONE and end > held and held < own["room"]
    same, more, fewer = own["share"], degree / (held + 1), degree / max(held - 1, 1)
    to_more, to_fewer = _fill_odds(state, v, same, more if adding else same, fewer)

    count = 0
    if adding:
        common = to_more + slopes * (more - same) + count_cost(state, held, 1, 0)
        for j in range(held, end):
            cost = common + near[j]["fixed"] + near[j]["slope"] * more - _gain_more(state, j, more)
            count = _offer(state, count, NONE, near[j]["community"], cost)
    if held:
        common = to_fewer + slopes * (fewer - same) + count_cost(state, held, -1, 0)
        for j in range(held, end):
            _note_gains(state, j, same)
        for i in range(held):
            c = near[i]["community"]
            if c == only_out or (only_out == NONE and state.groups[c]["size"] > 2):
                count = _offer_leaving(state, count, v, i, end, common)
    return count


@step
def list_near(state: State, v: int) -> int:
    """Write v's communities and then its candidates to `scratch.near`, and count them."""
    return _shortlist(state.scratch.near, state.vertices[v]["count"], _gather(state, v))


@helper
def _offer(state: State, count: int, out: int, into: int, cost: float) -> int:
    option = state.scratch.options[count]
    option["out"], option["into"], option["cost"] = out, into, cost
    return count + 1


@helper
def _gather(state: State, v: int) -> int:
    """List v's communities and then its neighbours' in `near`, each with its arcs; count them."""
    own, near, entries = state.vertices[v], state.scratch.near, state.scratch.entries
    found = used = 0
    fetch_neighbours(state, v)
    for cell in range(own["first"], own["first"] + own["count"]):
        found = _meet(state, state.held[cell], found)
    background = state.totals[0]["background"] * own["degree"]
    for i in range(state.start[v + 1] - state.start[v]):
        other, a = state.vertices[state.head[state.start[v] + i]], state.a[state.start[v] + i]
        shared = 0.0
        for cell in range(other["first"], other["first"] + other["count"]):
            c = state.held[cell]
            group = state.groups[c]
            if group["place"] == NONE:
                found = _meet(state, c, found)
            entry, home = entries[used], near[group["place"]]
            entry["arc"], entry["next"] = i, home["first"]
            entry["pull"] = group["rate"] * other["share"]
            shared += entry["pull"] * (group["place"] < own["count"])
            home["first"] = used
            home["weight"] += a
            used += 1
        arc = state.scratch.arcs[i]
        arc["rest"], arc["shared"], arc["a"] = background * other["degree"], shared, a
    for j in range(found):
        state.groups[near[j]["community"]]["place"] = NONE
    return found


@helper
def _meet(state: State, c: int, found: int) -> int:
    state.groups[c]["place"] = found
    home = state.scratch.near[found]
    home["community"], home["first"], home["weight"] = c, NONE, 0.0
    return found + 1


@helper
def _shortlist(near: Any, held: int, found: int) -> int:
    """Keep the candidates that the vertex has most edges into, and return where they end."""
    end = held + CANDIDATES
    lightest = NONE
    for j in range(end, found):
        if lightest == NONE:
            lightest = held
            for i in range(held, end):
                if near[i]["weight"] < near[lightest]["weight"]:
                    lightest = i
        if near[j]["weight"] > near[lightest]["weight"]:
            near[lightest] = near[j]
            lightest = NONE
    return min(end, found)


@helper
def _fill_odds(state: State, v: int, same: float, more: float, fewer: float) -> tuple[float, float]:
    """Find the odds at each share; return what the edges cost at `more` and at `fewer`."""
    to_more = to_fewer = 0.0
    for i in range(state.start[v + 1] - state.start[v]):
        arc = state.scratch.arcs[i]
        rest, shared = arc["rest"], arc["shared"]
        arc["same"] = arc["more"] = arc["fewer"] = log_odds(rest + same * shared)
        arc["lost"] = 0.0
        if shared > 0 and more != same:
            arc["more"] = log_odds(rest + more * shared)
            to_more += arc["a"] * (arc["same"] - arc["more"])
        if shared > 0 and fewer != same:
            arc["fewer"] = log_odds(rest + fewer * shared)
            to_fewer += arc["a"] * (arc["same"] - arc["fewer"])
    return to_more, to_fewer


@helper
def _gain_more(state: State, j: int, more: float) -> float:
    gain, at = 0.0, state.scratch.near[j]["first"]
    while at != NONE:
        entry = state.scratch.entries[at]
        arc, at = state.scratch.arcs[entry["arc"]], entry["next"]
        odds = log_odds(arc["rest"] + more * (arc["shared"] + entry["pull"]))
        gain += arc["a"] * (odds - arc["more"])
    return gain


@helper
def _note_gains(state: State, j: int, same: float) -> None:
    """Store what each edge into candidate j gains if the vertex swaps a community for j."""
    at = state.scratch.near[j]["first"]
    while at != NONE:
        entry = state.scratch.entries[at]
        arc, at = state.scratch.arcs[entry["arc"]], entry["next"]
        entry["gain"] = log_odds(arc["rest"] + same * (arc["shared"] + entry["pull"])) - arc["same"]


@helper
def _offer_leaving(state: State, count: int, v: int, i: int, end: int, common: float) -> int:
    """Offer the drop of own community i, and its swap for each candidate."""
    own, near, entries = state.vertices[v], state.scratch.near, state.scratch.entries
    same, fewer = own["share"], own["degree"] / max(own["count"] - 1, 1)
    c, at = near[i]["community"], near[i]["first"]
    drop = common - near[i]["fixed"] - near[i]["slope"] * fewer
    swap = -near[i]["fixed"] - near[i]["slope"] * same
    if state.groups[c]["size"] == 1:
        drop += count_cost(state, own["count"], -1, -1) - count_cost(state, own["count"], -1, 0)
        swap += count_cost(state, own["count"], 0, -1)
    while at != NONE:
        arc = state.scratch.arcs[entries[at]["arc"]]
        arc["lost"], at = entries[at]["pull"], entries[at]["next"]
        left = max(arc["shared"] - arc["lost"], 0.0)
        arc["less"] = odds = log_odds(arc["rest"] + same * left)
        if left > 0 and fewer != same:
            odds = log_odds(arc["rest"] + fewer * left)
        drop += arc["a"] * (arc["fewer"] - odds)
        swap += arc["a"] * (arc["same"] - arc["less"])
    count = _offer(state, count, c, NONE, drop)
    for j in range(own["count"], end):
        cost = swap + near[j]["fixed"] + near[j]["slope"] * same - _gain_swap(state, j, same)
        count = _offer(state, count, c, near[j]["community"], cost)
    at = near[i]["first"]
    while at != NONE:
        state.scratch.arcs[entries[at]["arc"]]["lost"], at = 0.0, entries[at]["next"]
    return count


@helper
def _gain_swap(state: State, j: int, same: float) -> float:
    gain, at = 0.0, state.scratch.near[j]["first"]
    while at != NONE:
        entry = state.scratch.entries[at]
        arc, at = state.scratch.arcs[entry["arc"]], entry["next"]
        if arc["lost"] > 0:
            left = max(arc["shared"] - arc["lost"], 0.0) + entry["pull"]
            gain += arc["a"] * (log_odds(arc["rest"] + same * left) - arc["less"])
        else:
            gain += arc["a"] * entry["gain"]
    return gain
