# One user's Facebook friends; the truth is that user's circles.
name: facebook_1912
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_1912/1912.edges
  sha256: 4f8692142881f1be9018c6a5f1c03602e9fac03adebcb55598c3e37b4740389f
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/1912.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_1912/1912.circles
    sha256: 5a117ef9372ebbd29fe95daafadf9172255e7eee76bb4a150e586c7520594f57
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/1912.circles
