# Citations between papers; the truth is their topics.
name: cora
kind: file
credit: "Sen et al. 2008"
family: groups
weighted: false
file:
  path: real/cora/cora.gml
  sha256: f2b96b1b0cceef8584767ba3ddc0317bff20221392ed19d1067e82c1549255f5
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/gml_graphs/cora/cora.gml
truth:
  attribute: gt
