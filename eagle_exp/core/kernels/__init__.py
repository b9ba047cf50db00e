"""Numba kernels on flat arrays. Callers allocate every array; kernels only fill them."""
