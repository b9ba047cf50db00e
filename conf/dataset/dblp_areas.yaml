# Co-authors; the truth is their areas of research.
name: dblp_areas
kind: file
credit: "DBLP, as in MLGNC"
suite: test
family: groups
weighted: false
file:
  path: real/dblp_areas/dblp.edgelist
  sha256: 0473d2c379efa56245f9e468f31084951b8873bfc6726c68d45594d6a6b0e2c4
  url: https://raw.githubusercontent.com/Tianqi-py/MLGNC/e7f609fbc226cff5d4ec2a8eed114a4c2177b51f/data/dblp/dblp.edgelist
truth:
  credit: "DBLP, as in MLGNC"
  file:
    path: real/dblp_areas/labels.txt
    sha256: 87047188907764bdbc7286fc672551014578d81ff3a0179da2f5588266fe2361
    url: https://raw.githubusercontent.com/Tianqi-py/MLGNC/e7f609fbc226cff5d4ec2a8eed114a4c2177b51f/data/dblp/labels.txt
