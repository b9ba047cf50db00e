# A sample of friendships on YouTube; the truth is the users' groups.
name: youtube_sample
kind: file
credit: "Yang, Leskovec 2012; subset of CommunityGAN"
suite: test
family: groups
weighted: false
file:
  path: real/youtube_sample/com-youtube_train.txt
  sha256: 80aa94b328dfe6f2de2fa0c858d12984e9add8c80fadf52c0d080b7e788171e8
  url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-youtube_train.txt
truth:
  credit: "Yang, Leskovec 2012; subset of CommunityGAN"
  file:
    path: real/youtube_sample/com-youtube.sampled.cmty.txt
    sha256: d739d917015ae3fe5ad8845cae56d3e751b6d98c427a44d3ce07957089a76b8c
    url: https://raw.githubusercontent.com/SamJia/CommunityGAN/e5e0c88046344bc3a8b5c09c4f88595c199f587f/data/community_detection/com-youtube.sampled.cmty.txt
