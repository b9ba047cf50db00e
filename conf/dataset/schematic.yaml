# The network of the paper's Figure 1: the union of these cliques.
name: schematic
kind: cliques
credit: "Shen, Cheng, Cai, Hu 2009"
cliques:
  - [1, 2, 3, 4, 5, 6]
  - [3, 7, 8, 13]
  - [7, 8, 9, 10]
  - [7, 8, 10, 13]
  - [7, 8, 12, 13]
  - [8, 11, 12, 13]
  - [10, 14, 15, 16, 17]
  - [11, 12, 16, 17]
  - [12, 14, 16, 17]
  - [17, 18, 19]
  - [18, 19, 22, 23]
  - [18, 20, 21, 23]
  - [18, 20, 22, 23]
  - [4, 23]
  - [5, 22]
