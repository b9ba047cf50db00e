# Yeast protein interactions. Its gene names differ from those of the known complexes.
name: dip_core
kind: file
credit: "Palla, Derenyi, Farkas, Vicsek 2005 (CFinder demo files); Database of Interacting Proteins"
file:
  path: yeast/dip_core.txt
  sha256: 61384e60e368bd4ad76bf7994f1601c2b5c84b1f2723dffdb9ae2b0579ff6f97
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/external/CFinder-2.0.6--1448/demo_files/protein-protein_graph_DIP_yeast_core.txt
