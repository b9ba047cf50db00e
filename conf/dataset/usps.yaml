# Images of digits, each linked to its 10 nearest; the truth is the digits.
name: usps
kind: file
credit: "graph from SDCN's repository"
family: groups
weighted: false
file:
  path: real/usps/usps10_graph.txt
  sha256: db0b1f038f838c1cec153ba48127951a1465f3bf40c7a7a2033ffdc6ca581053
  url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/graph/usps10_graph.txt
truth:
  credit: "graph from SDCN's repository"
  format: labels
  file:
    path: real/usps/usps_label.txt
    sha256: 40e1e201b590cff58953314463591499f72831426073a77483fee648b9c98e91
    url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/data/usps_label.txt
