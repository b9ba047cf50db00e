"""The type of every NumPy array in the package."""

from typing import Any

import numpy as np

Array = np.ndarray[Any, Any]
