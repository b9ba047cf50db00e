# Our rule: below the top level, keep a division only if it stands out from chance.
stop: significant
max_depth: null
max_members: 20000000  # in all communities together
rewirings: 10          # how many random graphs with the community's degrees to compare with
min_z: 3.0             # the division's EQ must exceed their mean by this many standard deviations
min_gain: 0.05         # and by at least this much
