# The same co-authorships at a lower threshold.
name: cond_mat_large
kind: file
credit: "Palla, Derenyi, Farkas, Vicsek 2005 (CFinder demo files); arXiv cond-mat"
file:
  path: paper/cond_mat_large.txt
  sha256: 1958e61891b89c58476a30e472b745fd513de4a37d1c51c1419bf1aba6831de9
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/external/CFinder-2.0.6--1448/demo_files/co-authorship_graph_cond-mat_large.txt
