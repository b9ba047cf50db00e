# One user's Facebook friends; the truth is that user's circles.
name: facebook_414
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: snap/facebook_414.edges
  sha256: 3d35fd3e1affbecfc2bd947d2784adb4c72e7dd4bff3628fda99c2bbbc9834ac
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/414.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: snap/facebook_414.circles
    sha256: fb56078a911e3708f456c136d0f8cf7a69b50ca6a258a2c05b6e316620796751
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/414.circles
