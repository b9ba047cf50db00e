# One user's Facebook friends; the truth is that user's circles.
name: facebook_698
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_698/698.edges
  sha256: 01d4d89c9a61ff2da0688f61757385ba74e5cea06c9b93a7b304061a475e8d9c
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/698.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_698/698.circles
    sha256: 7eccfe195d62223d95892b93f3ab44b09bb098afe58756c49ee65ccb2a729402
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/698.circles
