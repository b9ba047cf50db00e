"""The algorithms. Nothing here touches files, plots or Hydra."""
