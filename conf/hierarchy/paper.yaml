# The paper's rule: divide until no community divides.
stop: paper
max_depth: null
max_members: 20000000  # in all communities together
skip_if_dense: true    # unless max_depth is set, build none where EAGLE has over 5 leaves a vertex
