# One user's Facebook friends; the truth is that user's circles.
name: facebook_1684
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_1684/1684.edges
  sha256: a449bfc76765832ff381dfeddffd6544d52e64c954101b83ec44944735e0ca36
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/1684.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_1684/1684.circles
    sha256: ed8e6de793e556f45e96a0701b9fb538591b0fac66e11f9ad53721d688735eb5
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/1684.circles
