name: wscs
description: >
  For each pair of motifs, find the shortest sequence that holds a site of both: the exact Weighted
  Shortest Common Supersequence.
url: https://arxiv.org/abs/1909.11433
authors:
  - The wscs authors
input:
  - motifs: one motif file (each pair within it) or two (each of the first with each of the second)
  - pairs: two ids or names a line, to solve only these pairs (optional)
  - background: MEME background file (optional)
output:
  - fasta: the sequences, gzipped if the name ends in .gz (optional; not for curve)
  - tsv: a row per pair (optional)
  - svg: a picture of the first pairs (optional)
params:
  - command: solve (default), lcs, consensus or curve
  - extra: further options, as a list, or as a string that is split like a shell's words but not expanded
  - shard: I/N, to do one of N slices of the pairs
  - allow_limit: if true, pairs that hit the memory limit do not fail the job; the TSV marks them
notes: |
  * The rule's threads become --threads, and three quarters of resources.mem_mb become --max-memory.
  * The log receives the command line, then the warnings and errors.
