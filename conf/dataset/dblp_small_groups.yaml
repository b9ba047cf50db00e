# A sample of co-authors; the truth is their journals and conferences.
name: dblp_small_groups
kind: file
credit: "Yang, Leskovec 2012; subset of CLARE 2022"
suite: test
family: groups
weighted: false
file:
  path: real/dblp_small_groups/dblp-1.90.ungraph.txt
  sha256: 8bfe091202809693be777456abad68294c94ec24ceb9584ce2222d6f21cb80a0
  url: https://raw.githubusercontent.com/FDUDSDE/KDD2022CLARE/c011134aa58c9f9138b0415f102e4ea7c9e03bae/dataset/dblp/dblp-1.90.ungraph.txt
truth:
  credit: "Yang, Leskovec 2012; subset of CLARE 2022"
  file:
    path: real/dblp_small_groups/dblp-1.90.cmty.txt
    sha256: d77b3293aa5fa1a2f459a19f62259e9171dfd522ff5544a8824f45cf3ad1cefa
    url: https://raw.githubusercontent.com/FDUDSDE/KDD2022CLARE/c011134aa58c9f9138b0415f102e4ea7c9e03bae/dataset/dblp/dblp-1.90.cmty.txt
