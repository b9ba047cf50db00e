# BigCLAM (Yang and Leskovec 2013), as CDlib has it. That version needs memory for all pairs of
# vertices, and cannot choose the number of communities: set or tune method.dimensions.
name: bigclam
_target_: eagle_exp.harness.external.CDLIB
algorithm: big_clam
dimensions: 8                  # the number of communities
iterations: 50
learning_rate: 0.005
affiliation_method: threshold  # the paper's rule; CDlib's default, argmax, gives no overlap
recurse: false
seed: ${seed}
