# One user's Facebook friends; the truth is that user's circles.
name: facebook_0
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_0/0.edges
  sha256: 88630d87ec4fd88d4401727c25ca2992456b2f4498eebc5d7e7563933b53d704
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/0.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_0/0.circles
    sha256: 1646eaac56cd9d9c0cb97d8ed3243b647f0de00f45c71719e79cf676801bd56d
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/0.circles
