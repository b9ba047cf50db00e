# The network of `dolphins`, with its two groups as the truth.
name: dolphins_split
kind: file
credit: "Lusseau et al. 2003"
family: groups
weighted: false
file:
  path: real/dolphins_split/dolphins.gml
  sha256: efa96aea5b34537993c3b1ae3841e1273da4d006732b5df5ada3e06f861f4435
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/gml_graphs/dolphins.gml
truth:
  attribute: gt
