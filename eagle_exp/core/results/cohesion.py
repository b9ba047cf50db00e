"""Moved to `statistics.cohesion`."""

from ..statistics.cohesion import Cohesion as Cohesion
from ..statistics.cohesion import cohesion_of as cohesion_of
from ..statistics.cohesion import inner_degrees as inner_degrees
