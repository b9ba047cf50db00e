# One user's Facebook friends; the truth is that user's circles.
name: facebook_686
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_686/686.edges
  sha256: b45891968e56825550cf26627d6691745e0a01df557f7506d41520db64c97193
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/686.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_686/686.circles
    sha256: 66a2407d9f192e6cd50122f8c71f83cc187a3393657ed6ec348a27eebfa3022c
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/686.circles
