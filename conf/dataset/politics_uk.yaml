# British politicians who follow each other on Twitter; the truth is their parties.
name: politics_uk
kind: file
credit: "Greene, Cunningham 2013"
family: groups
weighted: false
file:
  path: real/politics_uk/politicsuk-follows.mtx
  sha256: f3db133748605f60f86aa8c4e975eab36407ba19dca5a7646d516f48756d9c05
  url: https://raw.githubusercontent.com/wdan/territories/b964022b27a49a383796c22e6ac02d393fe44b0d/territories/data/politicsuk-follows.mtx
read:
  format: edges
  skip: 1  # the size of the matrix
truth:
  credit: "Greene, Cunningham 2013"
  format: cfinder
  file:
    path: real/politics_uk/politicsuk.communities
    sha256: 66de68ccd9a362015dfd37b8b3cc938adeea147bf44b88536add986b65a115da
    url: https://raw.githubusercontent.com/wdan/territories/b964022b27a49a383796c22e6ac02d393fe44b0d/territories/data/politicsuk.communities
