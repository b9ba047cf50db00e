# One user's friends; the truth is that user's circles.
name: circles_345
kind: file
credit: "Kaggle, Learning Social Circles"
family: circles
weighted: false
file:
  path: real/circles_345/345.egonet
  sha256: cf70f77dfadafe056e08de164ff4759debc7764fc04ccaccb54594f6e10f472b
  url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/egonets/345.egonet
read:
  format: adjlist
truth:
  credit: "Kaggle, Learning Social Circles"
  format: cfinder
  file:
    path: real/circles_345/345.circles
    sha256: 2d9303c798ebdfae02595d700731b9325799db96e3af921ceda2ca58980f2a09
    url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/Training/345.circles
