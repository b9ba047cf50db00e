# The paper's rule: divide until no community divides.
stop: paper
max_depth: null
max_members: 20000000  # in all communities together
