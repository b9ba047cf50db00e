# @package _global_
# A small offline comparison, which `make run` shows.

hydra:
  mode: MULTIRUN
  sweeper:
    params:
      dataset: schematic,karate
      method: eagle,eagle_plus,newman,cpm,leiden
      k: 3,4
      method.eagle_plus.k: 4  # it hardly depends on k
