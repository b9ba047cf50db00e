# DEMON (Coscia, Rossetti, Giannotti and Pedreschi 2012), as CDlib has it. It uses neither weights
# nor directions.
name: demon
_target_: eagle_exp.harness.external.CDLIB
algorithm: demon
epsilon: 0.25    # the threshold for merging two local communities, from 0 to 1
min_com_size: 3
recurse: false
seed: ${seed}
