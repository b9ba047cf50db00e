defaults:
  - _self_
  - dataset: schematic  # the network, unless `input` is set
  - method: eagle
  - hierarchy: paper    # when to stop dividing communities
  - experiment: null    # a ready-made sweep; run it with -m
  - override hydra/help: eagle
  - override hydra/job_logging: disabled  # each run keeps its own log
  - override hydra/hydra_logging: disabled

input: null             # a network file of your own
truth: null             # known communities: a file or a vertex attribute; {dataset} is the input's name
attributes: null        # a table of vertices or a GMT file; by default the network's own attributes
output: null            # the folder for the results; by default outputs/<date>/<time>
overwrite: false        # replace results in `output` that came from other settings
metrics: {}             # your own, as in metrics.NAME=my_module.my_function
tune: k                 # in a sweep's report, each method gets its best values of these keys
select: eq              # by this criterion: eq, compression or truth

k: 4                    # the smallest clique that counts
n_communities: null     # how many to find: a number, or truth; by default the method chooses
scale: auto             # which of eagle_plus's two scales to return: fine, broad, or auto to guess
known: null             # the groups of some vertices, which choose the scale: a file or an attribute
examples: null          # a few whole groups, likewise; a number for either draws from the truth
runs: 1                 # eagle_plus takes the consensus of this many ladders
min_size: 1             # leave smaller communities out of the answer
stability: null         # reruns that measure it; by default 10 for a single run of eagle_plus
seed: null              # break ties in a random order; null breaks them by the names of the vertices
subordinate: threshold  # exact: also drop cliques whose vertices all lie in larger ones
cliques: maximal        # greedy: grow one clique from each vertex, where there are too many to list
leaves: cliques         # what EAGLE starts from: cliques, ego, a file, or my_module.my_function
similarity: modularity  # which two it joins: modularity, cosine, jaccard, or a function
quality: eq             # where it cuts: eq, partition_density, overlapping_modularity,
                        # description_length, or a function
refine: false           # shorten the description length of the method's cover
weighted: false         # use edge weights
directed: false         # use edge directions
two_mode: null          # true: the two columns of `input` hold two kinds of vertices
min_weight: null        # drop lighter edges, after summing both directions

max_cliques: 1000000
max_clique_members: 20000000
max_leaves: 20000       # with any similarity or quality but the paper's
max_seconds: null       # stop a job that runs longer
max_memory_gb: null     # stop a job that needs more memory
threads: null           # by default the cores that the process may use; 1 under a parallel launcher

figures: true           # draw figures
formats: [png, pdf]     # of a run's figures; svg is a third
explorer: true          # write report.html
graphml: false          # write graph.graphml, for Cytoscape and Gephi
focus: null             # a vertex for the figures to zoom in on

read:                   # how to read `input`; what is null is guessed
  format: null          # edges, matrix, adjlist, metis, lgl, sif, gml, graphml, gexf, xgmml, json,
                        # dot, gdf, tgf, pajek, dl, mtx, mat or npz
  encoding: null
  delimiter: null       # one character, or tab, space, comma, semicolon
  header: null
  columns: null         # [source,target] or [source,target,weight], by title or from 1
  comment: null
  decimal: null         # comma or point
  skip: null            # lines above the table
  sheet: null           # of a workbook
  member: null          # the file in a zip archive, or the matrix in a .mat or .npz file
  label: null           # the vertex attribute that holds the names, or id
  max_bytes: null       # the largest size once unpacked
  values: null          # features, distances or similarities: link each row to its nearest
  neighbours: null      # how many of them; by default 10
  metric: null          # between features: euclidean (the default), manhattan, cosine or correlation
  split: null           # what separates the items of a list in a cell, such as ";"
  where: {}             # keep only some rows, as in read.where.wave=2

compare:                # how to compare with the ground truth
  format: null          # lines, pairs, labels, gmt, json and more (docs/truth.md); null means guess
  delimiter: null
  header: null          # whether the first row holds titles
  columns: null         # [vertex,community] or [members], by title or from 1
  min_size: 1           # leave smaller communities out, found and true alike
  vertices: all         # truth: score only on the vertices that the truth covers
                        # linked: only on those of them that have an edge
  duplicates: true      # false: count a community that occurs twice only once

hydra:
  job:
    name: eagle-exp
    chdir: false
  output_subdir: null   # each run stores its own resolved config
  run:
    dir: .
  sweep:
    dir: ${output}
    subdir: .
