input: null
truth: known.txt
output: old
overwrite: false
k: 4
seed: null
subordinate: threshold
cliques: maximal
refine: false
weighted: false
directed: false
min_weight: null
max_cliques: 1000000
max_clique_members: 20000000
max_seconds: null
max_memory_gb: null
threads: null
figures: false
explorer: false
graphml: false
focus: null
read:
  format: null
  encoding: null
  delimiter: null
  header: null
  columns: null
  comment: null
  decimal: null
  skip: null
  sheet: null
  member: null
  label: null
  max_bytes: null
compare:
  format: null
  delimiter: null
  header: null
  columns: null
  min_size: 1
  vertices: all
dataset:
  name: schematic
  kind: cliques
  credit: Shen, Cheng, Cai, Hu 2009
  cliques:
  - - 1
    - 2
    - 3
    - 4
    - 5
    - 6
  - - 3
    - 7
    - 8
    - 13
  - - 7
    - 8
    - 9
    - 10
  - - 7
    - 8
    - 10
    - 13
  - - 7
    - 8
    - 12
    - 13
  - - 8
    - 11
    - 12
    - 13
  - - 10
    - 14
    - 15
    - 16
    - 17
  - - 11
    - 12
    - 16
    - 17
  - - 12
    - 14
    - 16
    - 17
  - - 17
    - 18
    - 19
  - - 18
    - 19
    - 22
    - 23
  - - 18
    - 20
    - 21
    - 23
  - - 18
    - 20
    - 22
    - 23
  - - 4
    - 23
  - - 5
    - 22
method:
  name: eagle_plus
  _target_: eagle_exp.eagle_plus
  k: 4
  seed: null
  weighted: false
  shortest: false
hierarchy:
  stop: paper
  max_depth: null
  max_members: 20000000
  skip_if_dense: true
