"""A force-directed layout for thousands of vertices, in which each community is one cloud.

igraph's layouts take the square of the vertices in time, or else ignore distant vertices and fold
the clouds into each other. Here the repulsion of all vertices is summed on a grid, by an FFT.
Points are complex numbers.
"""

import numpy as np
from scipy import fft, sparse

from ..arrays import Array

_STEPS = 120
_GRAVITY = 0.75, 1.5  # across and down, so that the picture is wider than high
_TO_CENTRES, _TO_NEIGHBOURS = 1.0, 1.6


def relaxed(start: Array, springs: sparse.csr_array, members: sparse.csr_array) -> Array:
    """Return where vertices come to rest that repel each other, and are drawn together.

    Args:
        start: The first points, in about the unit circle.
        springs: For each pair of vertices, the pull between them.
        members: For each vertex and community, the pull of that community's centre.
    """
    points, degrees = start[:, 0] + 1j * start[:, 1], np.diff(springs.indptr)
    to_neighbours = _TO_NEIGHBOURS * sparse.diags_array(1 / np.maximum(degrees, 1)) @ springs
    to_centres = _TO_CENTRES * members
    means = (members @ sparse.diags_array(1 / np.maximum(members.sum(axis=0), 1e-9))).T
    stiffness = to_neighbours.sum(axis=1) + to_centres.sum(axis=1)
    charges = (degrees + 1) ** 0.4  # hubs are drawn larger
    grid, speed = (
        _RepulsionMesh(int(np.clip(1.5 * len(points) ** 0.5, 48, 128))),
        np.zeros_like(points),
    )
    for _ in range(_STEPS):
        points = points - points.mean()
        force = grid.repulsion(points, charges / charges.sum())
        force -= _GRAVITY[0] * points.real + 1j * _GRAVITY[1] * points.imag
        force += to_neighbours @ points + to_centres @ (means @ points) - stiffness * points
        speed = 0.6 * speed + 0.1 * force
        points += speed
    # A few strays would otherwise leave wide margins.
    distances = np.hypot(points.real * _GRAVITY[0], points.imag * _GRAVITY[1])
    rim = np.quantile(distances, 0.97)
    points *= np.minimum(1, (0.75 * rim + 0.25 * distances) / distances)
    return np.column_stack([points.real, points.imag])


class _RepulsionMesh:
    """A square grid that sums a repulsion which falls with the distance."""

    def __init__(self, cells: int) -> None:
        self.cells = fft.next_fast_len(cells)
        steps = fft.fftfreq(2 * self.cells, 0.5 / self.cells)
        apart = steps[:, None] + 1j * steps
        self.kernel = fft.fft2(apart / np.maximum(np.abs(apart) ** 2, 1))

    def repulsion(self, points: Array, charges: Array) -> Array:
        """Share each charge among the four grid points around it, and read the field there."""
        places = np.array([points.real, points.imag])
        spacing = np.ptp(places, axis=1).max() / (self.cells - 2)
        part, whole = np.modf((places - places.min(axis=1, keepdims=True)) / spacing)
        corners = np.array([[0, 0, 1, 1], [0, 1, 0, 1]])[..., None]
        shares = np.where(corners, part[:, None], 1 - part[:, None]).prod(axis=0)
        rows, columns = whole[:, None].astype(int) + corners
        density = np.zeros(self.kernel.shape)
        np.add.at(density, (rows, columns), shares * charges)
        field = fft.ifft2(fft.fft2(density) * self.kernel)
        return (field[rows, columns] * shares).sum(axis=0) / spacing
