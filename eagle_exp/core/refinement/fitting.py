"""Fitting the rates of a cover that is being changed."""

from ...arrays import Array
from ..jit.kernels import STOP, helper, kernel, run, step
from ..structures.network import Network
from ..structures.sets import Sets
from .journal import has_room, set_rate, settle, shift
from .length import without_singles
from .model import best_rate, exposure, log_odds
from .state import FIT, NONE, State, fetch_neighbours, new_state

_ENOUGH = 0.05  # Newton's method stops after a step that gains fewer nats


def fitted_state(network: Network, cover: Sets) -> State:
    """Return the state of a cover, without its single vertices, at the best rates."""
    cover = without_singles(cover)
    state = new_state(network, cover)
    run(_fill, state, cover.offsets, cover.members)
    run(fit_rates, state)
    return state


@kernel
def _fill(state: State, offsets: Array, members: Array, control: Array) -> None:
    """Put a cover into an empty state."""
    for c in range(len(offsets) - 1):
        for i in range(offsets[c], offsets[c + 1]):
            shift(state, members[i], NONE, c)


@kernel
def fit_rates(state: State, control: Array) -> None:
    """Fit each community that is due, and then the background."""
    for c in range(len(state.groups)):
        if control[STOP]:
            return
        if state.groups[c]["size"] and state.groups[c]["due"] & FIT:
            state.groups[c]["due"] &= ~FIT
            fit(state, c)
            settle(state)
    count, totals = 0, state.totals[0]
    for v in range(len(state.vertices)):
        count = _gather(state, v, NONE, count)
    before, exposed = totals["background"], totals["exposed"]
    rate, _ = best_rate(state.scratch.terms, count, exposed, before, 0.5 / exposed, _ENOUGH)
    totals["gained"] -= _cost(state, count, exposed, before, rate)
    totals["background"] = rate


@step
def fit(state: State, c: int) -> None:
    """Give a community its best rate, as part of the move in progress."""
    if not has_room(state, 1):
        return
    group, terms = state.groups[c], state.scratch.terms
    count, cell = 0, group["first"]
    while cell != NONE:
        count = _gather(state, state.links[cell]["vertex"], c, count)
        cell = state.links[cell]["after"]
    edges = 0.0
    for i in range(count):
        edges += terms[i]["a"]
    exposed = exposure(group["size"], group["total"], group["squares"])
    guess = group["rate"] if group["rate"] > 0 or count == 0 else edges / exposed
    rate = best_rate(terms, count, exposed, guess, 0.0, _ENOUGH)[0]
    set_rate(state, c, rate, _cost(state, count, exposed, group["rate"], rate))


@step
def refit_touched(state: State, largest: int) -> None:
    """Fit each community, up to a size, that the move in progress has joined or left."""
    count = 0
    for i in range(state.totals[0]["written"]):
        entry = state.journal[i]
        for c in (entry["out"], entry["into"]):
            if entry["vertex"] != NONE and c != NONE and state.groups[c]["place"] == NONE:
                state.groups[c]["place"], state.scratch.near[count]["community"] = 0, c
                count += 1
    for i in range(count):
        state.groups[state.scratch.near[i]["community"]]["place"] = NONE
    for i in range(count):
        c = state.scratch.near[i]["community"]
        if 1 < state.groups[c]["size"] <= largest:
            fit(state, c)


@helper
def _gather(state: State, v: int, c: int, count: int) -> int:
    """Add to the terms v's edges to lower vertices of c; all of them for the background, NONE."""
    own = state.vertices[v]
    fetch_neighbours(state, v)
    for cell in range(own["first"], own["first"] + own["count"]):
        state.groups[state.held[cell]]["place"] = 0
    for arc in range(state.start[v], state.start[v + 1]):
        if state.head[arc] > v:
            break
        other = state.vertices[state.head[arc]]
        rates, inside = 0.0, c == NONE
        for cell in range(other["first"], other["first"] + other["count"]):
            group = state.groups[state.held[cell]]
            if state.held[cell] == c:
                inside = True
            elif group["place"] != NONE:
                rates += group["rate"]
        if inside:
            term = state.scratch.terms[count]
            shares, degrees = own["share"] * other["share"], own["degree"] * other["degree"]
            term["a"], term["rest"], term["unit"] = state.a[arc], rates * shares, degrees
            if c != NONE:
                term["rest"] += state.totals[0]["background"] * degrees
                term["unit"] = shares
            count += 1
    for cell in range(own["first"], own["first"] + own["count"]):
        state.groups[state.held[cell]]["place"] = NONE
    return count


@helper
def _cost(state: State, count: int, exposed: float, before: float, after: float) -> float:
    cost = exposed * (after - before)
    for i in range(count):
        term = state.scratch.terms[i]
        odds = log_odds(term["rest"] + before * term["unit"])
        cost += term["a"] * (odds - log_odds(term["rest"] + after * term["unit"]))
    return cost
