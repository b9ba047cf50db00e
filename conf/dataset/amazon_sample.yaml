# Products that were bought together; the truth is groups of products. The graph appears to be
# sampled around those groups.
name: amazon_sample
kind: file
credit: "Yang, Leskovec 2012; subset of CommunityGAN"
family: groups
weighted: false
file:
  path: real/amazon_sample/com-amazon_train.txt
  sha256: 637065ec518fc6a96937542cc101455f665a2603acaeecebc4fec30c9c045a30
  url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-amazon_train.txt
truth:
  credit: "Yang, Leskovec 2012; subset of CommunityGAN"
  format: lines
  file:
    path: real/amazon_sample/com-amazon.sampled.cmty.txt
    sha256: 27d9d58edd4ea89972fbb5ec943a0820a6acd2e3972b36132d7be5f953da3c30
    url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-amazon.sampled.cmty.txt
