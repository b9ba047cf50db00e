"""The named networks: their configs, their downloads, and the generators of benchmarks."""
