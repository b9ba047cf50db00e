# Human protein interactions; the truth is the known complexes.
name: bioplex
kind: file
credit: "BioPlex 2; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/bioplex/bioplex_2.txt
  sha256: 98120a4efbb159b6008d81a403a826867e4a67579da237a77829d7a1510b9395
  url: https://raw.githubusercontent.com/kpisti/L3/ed6b18f281521759bd70c323b802559fba81e789/bioplex_2.txt
truth:
  credit: "hu.MAP; CORUM"
  file:
    path: real/humap/all_complexes.txt
    sha256: c1bdcc64188589ca0178b7efafd6195af158316ca061be01a70abea7e54956f8
    url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/all_complexes.txt
