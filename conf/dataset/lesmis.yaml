# Characters of Les Miserables, weighted.
name: lesmis
kind: file
credit: "Knuth 1993"
file:
  path: classic/lesmis.gml
  sha256: 900f818c57e4112264fa53afba00bac128c50184a064d4b834abccb1ea4cbc37
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/weighted/lesmis.gml
