# Facebook friendships at one university. It is dense, and serves to measure speed.
name: rice
kind: file
credit: "Facebook100"
file:
  path: real/rice/Rice31.mat
  sha256: ec7e4b35c6db6a23ca55e5a30bfe1b899c0b5c97e1b5a9abf16f3b8aa08c2537
  url: https://raw.githubusercontent.com/sisaman/pyg-datasets/9a92bf1e84f73b7b24dd745eb14f13e4d1979769/datasets/facebook100/Rice31.mat
