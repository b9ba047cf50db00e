# Sensor readings, each linked to its 10 nearest; the truth is the activities.
name: hhar
kind: file
credit: "graph from SDCN's repository"
suite: test
family: groups
weighted: false
file:
  path: real/hhar/hhar10_graph.txt
  sha256: 0180cac69e014807c584c8b890c02263ce8b0a4ead7d4349ef682f4afc001f48
  url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/graph/hhar10_graph.txt
truth:
  credit: "graph from SDCN's repository"
  file:
    path: real/hhar/hhar_label.txt
    sha256: 5a88e22e6aa7fc975dedf551eb32cf394f3181ebaa921567f85e6b09b8a8df67
    url: https://raw.githubusercontent.com/bdy9527/SDCN/da6bb007b7d07362ac04db3e146b4944e2acb883/data/hhar_label.txt
