# Human protein interactions; the truth is the known complexes.
name: hi_iii
kind: file
credit: "HI-III; CORUM"
suite: test
family: complexes
weighted: false
file:
  path: real/hi_iii/hi-iii.txt
  sha256: 1e3dfd31ed1b965e1c0aa66303cdbb712e7926c34040c5069b5f7a59d0839437
  url: https://raw.githubusercontent.com/kpisti/L3/ed6b18f281521759bd70c323b802559fba81e789/hi-iii.txt
truth:
  credit: "hu.MAP; CORUM"
  file:
    path: real/humap/all_complexes.txt
    sha256: c1bdcc64188589ca0178b7efafd6195af158316ca061be01a70abea7e54956f8
    url: https://raw.githubusercontent.com/marcottelab/super.complex/cde713afd4d810c433caf57f285148faee277c49/humap/all_complexes.txt
