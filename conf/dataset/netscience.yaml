# Co-authors in network science, weighted.
name: netscience
kind: file
credit: "Newman 2006"
file:
  path: classic/netscience.gml
  sha256: ede685c5746201f51cf0c00b3c5927b1d8803555956e75dc97f973e5ba995708
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/weighted/netscience.gml
