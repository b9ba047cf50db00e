# Books on politics that were bought together; the truth is their leaning.
name: polbooks
kind: file
credit: "Krebs"
family: groups
weighted: false
file:
  path: classic/polbooks.gml
  sha256: 29e2439036fa4e13b478a9d4ceda78b5ab4d4d8252882a7f2b6036b028e34848
  url: https://raw.githubusercontent.com/yangkuoone/WeiCLAM/cc1551386893cb810d6abb7cd0fe6d294e9550b0/data/polbooks.gml
truth:
  attribute: value
