# One user's Facebook friends; the truth is that user's circles.
name: facebook_348
kind: file
credit: "McAuley, Leskovec 2012"
family: circles
weighted: false
file:
  path: real/facebook_348/348.edges
  sha256: fd48b3a16047b27a8905dfc15acb84f498a58701ba2398b1f6945ba4b22fbb49
  url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/348.edges
truth:
  credit: "McAuley, Leskovec 2012"
  format: circles
  file:
    path: real/facebook_348/348.circles
    sha256: b77e3d37f32e3d26514fb1c2d97f71fd4b907c4996f66e623897089badbfb4e6
    url: https://raw.githubusercontent.com/yebiro/Link-Prediction-on-Social-Networks/ddedaeba47795a8e0e9d04e393b7d55a0cae9237/data/facebook/348.circles
