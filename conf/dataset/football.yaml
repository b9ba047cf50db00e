# College football games; the truth is the conferences.
name: football
kind: file
credit: "Girvan, Newman 2002"
family: groups
weighted: false
file:
  path: classic/football.gml
  sha256: 48bc58e19bf674cc9064e60fe7128f0b95a908e684fed575178f1388ac34e949
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/football.gml
truth:
  attribute: value
