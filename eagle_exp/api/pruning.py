"""A result without its small communities."""

from dataclasses import replace

from ..results.hierarchy import root_of
from ..results.result import Result


def without_small(result: Result, min_size: int) -> Result:
    """Leave out smaller communities, at every level. The caller must measure `eq` again."""
    if min_size <= 1:
        return result
    cover = [members for members in result.communities if len(members) >= min_size]
    scales = {name: [c for c in own if len(c) >= min_size] for name, own in result.scales.items()}
    root = result.hierarchy and root_of(result._tree().without_small(min_size).led_by(cover))
    parameters = result.parameters | {"min_size": min_size}
    return replace(result, parameters=parameters, communities=cover, scales=scales, hierarchy=root)
