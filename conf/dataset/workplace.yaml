# Contacts in an office; the truth is the people's departments.
name: workplace
kind: file
credit: "Genois et al. 2015"
suite: test
family: groups
weighted: false
file:
  path: real/workplace/InVS13.dat
  sha256: 6f533c119ebaa4c1cb4d833b50a9c2baa87417bb46c3a6fab934dd1663c66ee0
  url: https://raw.githubusercontent.com/AntonioLonga/Egocentric-Temporal-Motifs-Miner-ETMM/91a9271b58c5dd8105a3bd16efcb110fb7592e61/Datasets/InVS13.dat
truth:
  credit: "Genois et al. 2015"
  file:
    path: real/workplace/metadata_InVS13.dat
    sha256: d68507b6d7ff7474742dcb82bd910db7a27dd3368eeca4eccf4cfda4fe9200d2
    url: https://raw.githubusercontent.com/AntonioLonga/Egocentric-Temporal-Motifs-Miner-ETMM/91a9271b58c5dd8105a3bd16efcb110fb7592e61/Datasets/metadata/metadata_InVS13.dat
