"""Changes of a state, written to a journal so that a move can be taken back.

`totals["change"]` is the change of L since the move began, at the rates as they stand. A move in
progress may leave a community with one member, which then counts like any other.
"""

from ..jit.kernels import helper, step
from .state import CHOICE, EVERYTHING, FIT, NONE, State

NOISE = 1e-7  # a move must gain more nats than this


@helper
def has_room(state: State, changes: int) -> bool:
    """Say whether the journal can take so many more changes."""
    return state.totals[0]["written"] + changes <= len(state.journal)


@helper
def change(state: State, v: int, out: int, into: int, cost: float) -> None:
    """Take v out of one community and put it into another, at a known cost. Either may be NONE."""
    _write(state, v, out, into, 0.0, cost)
    shift(state, v, out, into)


@helper
def set_rate(state: State, c: int, rate: float, cost: float) -> None:
    _write(state, NONE, c, NONE, state.groups[c]["rate"], cost)
    state.groups[c]["rate"] = rate


@helper
def _write(state: State, v: int, out: int, into: int, rate: float, cost: float) -> None:
    totals = state.totals[0]
    entry = state.journal[totals["written"]]
    entry["vertex"], entry["out"], entry["into"], entry["rate"] = v, out, into, rate
    totals["written"] += 1
    totals["change"] += cost


@step
def settle(state: State) -> bool:
    """Keep the move in progress if it shortens L, else take it back; say whether it was kept."""
    totals = state.totals[0]
    if totals["change"] < -NOISE:
        keep(state)
        return True
    for i in range(totals["written"] - 1, -1, -1):
        entry = state.journal[i]
        if entry["vertex"] == NONE:
            state.groups[entry["out"]]["rate"] = entry["rate"]
        else:
            shift(state, entry["vertex"], entry["into"], entry["out"])
    totals["written"], totals["change"] = 0, 0.0
    return False


@step
def keep(state: State) -> None:
    """End the move in progress, and mark what it touched as due."""
    totals = state.totals[0]
    for i in range(totals["written"]):
        v, out = state.journal[i]["vertex"], state.journal[i]["out"]
        if v == NONE:
            continue
        own = state.vertices[v]
        own["due"] |= EVERYTHING
        for arc in range(state.start[v], state.start[v + 1]):
            state.vertices[state.head[arc]]["due"] |= CHOICE
        for cell in range(own["first"], own["first"] + own["count"]):
            state.groups[state.held[cell]]["due"] |= FIT
        if out != NONE:
            state.groups[out]["due"] |= FIT
    totals["gained"] -= totals["change"]
    totals["written"], totals["change"] = 0, 0.0


@step
def shift(state: State, v: int, out: int, into: int) -> None:
    """Make a change, outside the journal."""
    own = state.vertices[v]
    _add_shares(state, v, -1.0)
    state.histogram[own["count"]] -= 1
    if out != NONE:
        cell, last = own["first"], own["first"] + own["count"] - 1
        while state.held[cell] != out:
            cell += 1
        _unlink(state, cell)
        if cell != last:
            _unlink(state, last)
            _link(state, cell, v, state.held[last])
        own["count"] -= 1
    if into != NONE:
        _link(state, own["first"] + own["count"], v, into)
        own["count"] += 1
    state.histogram[own["count"]] += 1
    own["share"] = own["degree"] / max(own["count"], 1)
    _add_shares(state, v, 1.0)


@helper
def _add_shares(state: State, v: int, sign: float) -> None:
    own = state.vertices[v]
    for cell in range(own["first"], own["first"] + own["count"]):
        group = state.groups[state.held[cell]]
        group["total"] += sign * own["share"]
        group["squares"] += sign * own["share"] * own["share"]


@helper
def _link(state: State, cell: int, v: int, c: int) -> None:
    group, link, totals = state.groups[c], state.links[cell], state.totals[0]
    state.held[cell], link["vertex"], link["before"], link["after"] = c, v, NONE, group["first"]
    if group["size"]:
        state.links[group["first"]]["before"] = cell
    else:
        totals["communities"] += 1
    group["first"] = cell
    group["size"] += 1
    totals["memberships"] += 1


@helper
def _unlink(state: State, cell: int) -> None:
    group, link, totals = state.groups[state.held[cell]], state.links[cell], state.totals[0]
    if link["before"] == NONE:
        group["first"] = link["after"]
    else:
        state.links[link["before"]]["after"] = link["after"]
    if link["after"] != NONE:
        state.links[link["after"]]["before"] = link["before"]
    group["size"] -= 1
    totals["memberships"] -= 1
    totals["communities"] -= group["size"] == 0


@helper
def is_close(state: State, moved: int) -> bool:
    """Say whether the move in progress loses so little that further steps could make it gain."""
    totals = state.totals[0]
    patience = 4.0 if totals["thorough"] else 1.0
    return 0 <= totals["change"] < patience * (1.0 + 0.375 * moved)
