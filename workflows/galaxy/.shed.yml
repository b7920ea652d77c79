name: wscs
owner: wscs
description: Shortest sequence that holds a site of each of two motifs
long_description: |
  wscs solves the Weighted Shortest Common Supersequence problem exactly for pairs of position weight
  matrices, such as those of JASPAR, MEME, TRANSFAC, HOMER and HOCOMOCO.
categories:
  - Sequence Analysis
  - Synthetic Biology
type: unrestricted
