# One user's friends; the truth is that user's circles.
name: circles_3059
kind: file
credit: "Kaggle, Learning Social Circles"
family: circles
weighted: false
file:
  path: real/circles_3059/3059.egonet
  sha256: 9f631c8c7f3fa5c66e7348baddc0670282c91ba221ece9c6911fb70b2a443993
  url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/egonets/3059.egonet
read:
  format: adjlist
truth:
  credit: "Kaggle, Learning Social Circles"
  format: cfinder
  file:
    path: real/circles_3059/3059.circles
    sha256: ceda0a144717ab75991ad980430bf7a67bd72dd63e2b691ba76f48f9cb95b506
    url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/Training/3059.circles
