# Weighted human protein interactions. The truth is known complexes, which may not be
# independent of the edges.
name: humap
kind: file
credit: "hu.MAP; CORUM"
family: complexes
weighted: true
file:
  path: real/humap/test_graph.txt
  sha256: 27bcec09e19c82b7bae6551b17e2aad016d1031b6f57a2838cc4ea2d4740c438
  url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/test_graph.txt
truth:
  credit: "hu.MAP; CORUM"
  format: lines
  file:
    path: real/humap/all_complexes.txt
    sha256: c1bdcc64188589ca0178b7efafd6195af158316ca061be01a70abea7e54956f8
    url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/all_complexes.txt
