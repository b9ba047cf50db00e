# Links between web sites; the truth is their countries.
name: eurosis
kind: file
credit: "EuroSiS web mapping study (Gephi)"
family: groups
weighted: false
file:
  path: real/eurosis/eurosis.gml
  sha256: 608555036f43f823d6e3fac7c6c17789f0e04f1e510764788c7bfeb1d9796de6
  url: https://raw.githubusercontent.com/vlivashkin/community-graphs/e282fe406e8b0c7b09a1d0c59af95632b8757b31/gml_graphs/eurosis.gml
truth:
  attribute: gt
