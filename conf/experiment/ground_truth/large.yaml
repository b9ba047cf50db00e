# @package _global_
# Accuracy on a million edges.
defaults:
  - override /hierarchy: none

figures: false
explorer: false
compare:
  min_size: 3

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset: dblp
      method: eagle,eagle_plus,newman,cpm,leiden,infomap
