# The paper's co-authorship network, already thresholded.
name: cond_mat
kind: file
credit: "Palla, Derenyi, Farkas, Vicsek 2005 (CFinder demo files); arXiv cond-mat"
file:
  path: paper/cond_mat.txt
  sha256: e0beafe971a7e28d344daed78974e24af9cdf1ee33d95616f16803930f21a1a1
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/external/CFinder-2.0.6--1448/demo_files/co-authorship_graph_cond-mat_small.txt
