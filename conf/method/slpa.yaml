# Speaker-listener label propagation (Xie, Szymanski and Liu 2011), as CDlib has it and at CDlib's
# defaults. It uses neither weights nor directions.
name: slpa
_target_: eagle_exp.harness.external.CDLIB
algorithm: slpa
t: 21   # rounds
r: 0.1  # a vertex keeps each label that makes up this share of those that it has heard
recurse: false
seed: ${seed}
