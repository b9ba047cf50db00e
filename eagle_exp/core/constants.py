"""Every constant that shapes the answer of eagle_plus. docs/algorithm.md explains each step."""

# The ladder
HEAVIEST_EDGE = 4.0  # the most edges that a heavy one counts for
RUNG_STEP = 1.13  # the factor by which the count falls from one rung to the next
MOST_RUNGS = 50  # or so: on a large graph that factor is higher
LOSS_LEAP, SMALL_LOSS = 2.0, 10.0  # joins stop where the loss leaps by this factor, from these nats
STALL = 1.03  # but they go on if three rungs together lowered the count by less than this factor
BLOCK_STEP = 3  # the factor by which the count rises from one size of blocks to the next
VERTEX_SWEEPS = 5

# The two scales, and the guess between them
INDEPENDENT_DEGREE = 12  # the inner degree at which a nat of cost is worth a nat of evidence
BROAD_RESOLUTION = 0.5  # of the modularity that picks the broad rung
LEAST_KEPT_EVIDENCE = 0.4  # the share of the fine rung's evidence that the broad one must keep
LEAST_MODULARITY = 0.18  # of the edges between fine communities, above the margin for chance
CHANCE_MARGIN = 1.5  # times what a random graph would reach
LEAST_BEND = 0.25  # the share by which the slope of the evidence falls at a scale between the two

# A consensus of several ladders
LEAST_AGREEMENT = 0.05  # what an edge still counts for if no ladder has its ends together

# The overlap, and the bins of leftovers
LEAST_TIE = 0.5  # a vertex's edges into a further community, as a share of those into its own
LEAST_FOLD = 8  # and as a multiple of what the background predicts
LEAST_DENSITY = 2.0  # inside a community, as a multiple of that towards the other vertices

# Whether the refinement's model holds
MOST_SPARSE = 0.05  # the share of the vertices that may have two edges or fewer
MOST_DISPERSION = 3.0  # of the members' inner edges, over what chance would give
MOST_EXCESS = 0.02  # of triangles, over those of rewired copies
NESTED_EXCESS = 0.1  # from this excess, there may be communities within the communities
LEAST_Z = 2.0  # the deviations from which such an excess counts
REWIRINGS = 2
SAMPLED_VERTICES, SAMPLED_ARCS = 5000, 50_000  # a larger graph is tested on a sample

# The refinement
CANDIDATES = 12  # the communities that a vertex may join: those that it has most edges into
MOST_MEMBERSHIPS = 64  # the moves give no vertex more than this
CLOSE_CHOICE = 2.0  # nats; a vertex with a smaller margin chooses again in each round
SMALLEST_SPLIT, LEAST_SPLIT_EQ = 6, 0.1
ROUNDS = 6  # after each annealing
MOST_ANNEALINGS = 4
LEAST_GAIN = 2e-4  # a round must gain this share of the length with no communities
SETTLED_CHOICE = 6.0  # a vertex whose best change costs this many times the noise is skipped
CHAINS, CHAIN_SWEEPS = 2, 32  # of the sampling, which does not count the first quarter of them
SHARE_TO_STAY, SHARE_TO_JOIN = 0.25, 0.4  # of the counted sweeps in which a membership is held

# What the refinement saves on a large graph
THOROUGH_UP_TO = 30_000  # edges; on a larger graph the least hopeful moves are not tried
CHANGED_SHARE = 0.2  # a community is then tried again once this share of it has changed
ARCS_A_SWEEP, FEWEST_SWEEPS = 150_000, 8  # a graph with more arcs gets proportionally fewer sweeps
