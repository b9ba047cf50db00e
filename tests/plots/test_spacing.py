import numpy as np
import pytest

from eagle_exp.plots.spacing import separate_boxes


@pytest.mark.parametrize("share", [0.1, 0.35, 1.2])
@pytest.mark.parametrize("seed", range(3))
def test_boxes_end_apart_and_all_have_room_if_there_is_any(share, seed):
    rng = np.random.default_rng(seed)
    half = np.column_stack([rng.uniform(8, 45, 80), np.full(80, 5.0)])
    size = np.sqrt(4 * half.prod(axis=1).sum() / share) * np.array([1.25, 0.8])
    points, homeless = separate_boxes(size / 2 + rng.normal(size=(80, 2)) * size / 9, half, size)
    assert homeless.any() == (share > 1)
    points, half = points[~homeless], half[~homeless]
    assert (points >= half - 1e-6).all() and (points <= size - half + 1e-6).all()
    clash = (np.abs(points[:, None] - points) < half[:, None] + half - 0.31).all(axis=2)
    assert clash.sum() == len(points)  # each with itself
