# The word network before thresholding, with weights and directions.
name: word_association_directed
kind: file
credit: "Palla, Derenyi, Farkas, Vicsek 2005 (CFinder demo files); Nelson, McEvoy, Schreiber 1998"
file:
  path: paper/word_association_directed.txt
  sha256: e71322d490f9117ab6b4691a0b9a0057764d980d10dde3dbb6b885ff8878d66a
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/external/CFinder-2.0.6--1448/demo_files/word_association_graph_DSF.txt
read:
  comment: "#"  # "% PERCENT" is an edge
