# One user's Facebook friends; the truth is that user's circles.
name: facebook_107
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_107/107.edges
  sha256: e3ecc900ccaf3c40c872c90d8d3e051ee817500c3bd9242498e8ce85523a8369
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/107.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_107/107.circles
    sha256: 3f35fc0c1caa29353b4949df92e71b9c327b0323095e4c57ed85c77c3ffdfec7
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/107.circles
