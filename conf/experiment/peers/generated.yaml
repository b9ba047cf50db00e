# @package _global_
# The built-in methods on generated graphs, scored as on the suite.
defaults:
  - override /dataset: lfr
  - override /hierarchy: none

figures: false
explorer: false
compare:
  vertices: linked
  min_size: 3
  duplicates: false

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset.mu: 0.1,0.3,0.5,0.7
      method: eagle_plus,eagle,cpm,newman,leiden,infomap
      seed: range(3)
