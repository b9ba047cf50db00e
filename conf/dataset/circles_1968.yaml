# One user's friends; the truth is that user's circles.
name: circles_1968
kind: file
credit: "Kaggle, Learning Social Circles"
family: circles
weighted: false
file:
  path: real/circles_1968/1968.egonet
  sha256: 285dee95b64dd8cac18bbac7643bf7916d8da1812f5309128adb34ae601c955c
  url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/egonets/1968.egonet
read:
  format: adjlist
truth:
  credit: "Kaggle, Learning Social Circles"
  format: cfinder
  file:
    path: real/circles_1968/1968.circles
    sha256: df51a6a34140bca7e8937d28021ab3d6151e14f25d4a0a8cc068d93fcdda3a72
    url: https://raw.githubusercontent.com/mandelbrot/kaggle-learning-social-circles/bf2aef14ea294330f19f28f38cd16b360e616a5b/data/Training/1968.circles
