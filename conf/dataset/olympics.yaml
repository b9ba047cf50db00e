# Olympic athletes and organisations that follow each other on Twitter; the truth is 28 classes.
name: olympics
kind: file
credit: "Greene, Cunningham 2013"
family: groups
weighted: false
file:
  path: real/olympics/pp_olympics-follows.mtx
  sha256: b9a3da74ed9f3c3334166c57ed15d35f36f1d099a864e3d1917959923ed323b5
  url: https://raw.githubusercontent.com/HariniA/EDRW/9e7f214af920fcdc1933a5ddf230b1b8791060c9/TwitterOlympics/pp_olympics-follows.mtx
read:
  format: edges
truth:
  credit: "Greene, Cunningham 2013"
  format: labels
  file:
    path: real/olympics/pp_olympics.classes
    sha256: 2dc866fe2c6cbf45cd80971c4f00d733dac472f23a01e03b679361f205853c30
    url: https://raw.githubusercontent.com/HariniA/EDRW/9e7f214af920fcdc1933a5ddf230b1b8791060c9/TwitterOlympics/pp_olympics.classes
