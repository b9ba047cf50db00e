# Our rule: below the top level, keep a division only if it stands out from chance.
stop: significant
max_depth: null
max_members: 20000000  # in all communities together
rewirings: 10          # of each subgraph, keeping its degrees
min_z: 3.0             # standard deviations above their mean EQ
min_gain: 0.05         # and by how much EQ
