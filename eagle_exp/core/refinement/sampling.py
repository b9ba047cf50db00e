"""The memberships that are probable, in place of those of the one shortest cover.

Where the evidence is weak, many covers are nearly as short as the shortest, and it is a poor
guide: it leaves out every membership that costs a little more than it saves. Under noise of one
nat, the vertices wander among those covers about as often as the model finds them probable.
"""

import numpy as np

from ...arrays import Array
from ...threads import in_parallel
from ..constants import CHAIN_SWEEPS, CHAINS, SHARE_TO_JOIN, SHARE_TO_STAY
from ..jit.kernels import run
from ..structures.sets import Sets
from .annealing import stir, sweeps_for
from .fitting import fit_rates
from .length import without_singles
from .state import State, copy_of, memberships


def probable_cover(state: State, random: np.random.Generator) -> Sets:
    """Return the memberships that the vertices mostly keep under noise."""
    sweeps = sweeps_for(state, CHAIN_SWEEPS)

    def chain(own: np.random.Generator) -> list[Array]:
        copy, seen = copy_of(state), []
        for done in range(sweeps):
            if done % 16 == 0:
                run(fit_rates, copy)
            stir(copy, 1.0, own)
            if done >= sweeps // 4:
                seen.append(_keys(copy))
        return seen

    seen = [keys for part in in_parallel(chain, random.spawn(CHAINS)) for keys in part]
    found, counts = np.unique(np.concatenate(seen), return_counts=True)
    least = np.where(np.isin(found, _keys(state), assume_unique=True), SHARE_TO_STAY, SHARE_TO_JOIN)
    kept = found[counts > least * len(seen)]
    return without_singles(Sets.from_labels(*np.divmod(kept, len(state.vertices))))


def _keys(state: State) -> Array:
    communities, vertices = memberships(state)
    return communities * len(state.vertices) + vertices
