# Friendships between pupils; the truth is their classes.
name: high_school
kind: file
credit: "SocioPatterns high school 2013"
family: groups
weighted: false
file:
  path: real/high_school/Friendship-network_data_2013.csv.gz
  sha256: 22b2c9d09bfca93a18962698918ad58dce683952dc4fce4c69a9fc03d3c11713
  url: https://raw.githubusercontent.com/nveldt/HyperModularity.jl/71515db80150e59eaf211103bccedceac0ef4e29/data/contact-datasets/raw-high-school/Friendship-network_data_2013.csv.gz
truth:
  credit: "SocioPatterns high school 2013"
  format: pairs
  columns: [1, 2]
  file:
    path: real/high_school/metadata_2013.txt
    sha256: b960986186214d2dede8496a6d5c270805d150b88a0b76419815f1b5ccca4dd8
    url: https://raw.githubusercontent.com/nveldt/HyperModularity.jl/71515db80150e59eaf211103bccedceac0ef4e29/data/contact-datasets/raw-high-school/metadata_2013.txt
