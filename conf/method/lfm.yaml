# Local fitness maximisation (Lancichinetti, Fortunato and Kertész 2009), as CDlib has it.
name: lfm
_target_: eagle_exp.harness.external.CDLIB
algorithm: lfm
alpha: 1.0  # the exponent of the fitness; larger values give smaller communities
recurse: false
seed: ${seed}
weighted: ${weighted}
