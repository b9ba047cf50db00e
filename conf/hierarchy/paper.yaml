# The paper's rule: divide until no community divides.
stop: paper
max_depth: null
max_members: 20000000  # in all communities together
skip_if_dense: true    # build none if EAGLE has over 5 leaves per vertex, unless max_depth is set
