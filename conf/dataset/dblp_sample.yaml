# A sample of co-authors; the truth is their journals and conferences.
name: dblp_sample
kind: file
credit: "Yang, Leskovec 2012; subset of CommunityGAN"
suite: test
family: groups
weighted: false
file:
  path: real/dblp_sample/com-dblp_train.txt
  sha256: 10f635d93ef7dbc910313c6bd7b8006448cce7e3765c512bbfb44472c498e9d5
  url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-dblp_train.txt
truth:
  credit: "Yang, Leskovec 2012; subset of CommunityGAN"
  file:
    path: real/dblp_sample/com-dblp.sampled.cmty.txt
    sha256: b044cf30540bde48055cb08a1a325151840d0c77f6b4f3543c718ac8df1af5b1
    url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-dblp.sampled.cmty.txt
