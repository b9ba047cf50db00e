# @package _global_
# The built-in methods on the suite. experiments/outside_peers.py adds the programs from outside.
defaults:
  - /experiment/real
  - _self_

hydra:
  sweeper:
    params:
      method: eagle_plus,eagle,cpm,newman,leiden,infomap
      seed: range(3)
