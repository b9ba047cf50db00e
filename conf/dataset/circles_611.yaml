# One user's friends; the truth is that user's circles.
name: circles_611
kind: file
credit: "Kaggle, Learning Social Circles"
family: circles
weighted: false
file:
  path: real/circles_611/611.egonet
  sha256: 9a22ba9da13ab6e59f0eca8870b7b1e9efa7c21845fcaa7255471c7d6ad189e8
  url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/egonets/611.egonet
read:
  format: adjlist
truth:
  credit: "Kaggle, Learning Social Circles"
  format: cfinder
  file:
    path: real/circles_611/611.circles
    sha256: fa274e136fff40463d0d06771fe596181db16868f3c3e5a55d94db88d116c757
    url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/Training/611.circles
