# The paper's word association network, already thresholded.
name: word_association
kind: file
credit: "Palla, Derenyi, Farkas, Vicsek 2005 (CFinder demo files); Nelson, McEvoy, Schreiber 1998"
file:
  path: paper/word_association.txt
  sha256: 79cadde0ca9b2be3fee9b39a06ba78e6b800487f3c2ac8973018c48d65fba2b6
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/external/CFinder-2.0.6--1448/demo_files/word_association_graph_USF.txt
read:
  comment: "#"  # "% PERCENT" is an edge
