$schema: https://json-schema.org/draft/2020-12/schema
description: Settings of the wscs workflow. Paths are relative to the working directory.
type: object
additionalProperties: false
required: [motifs]
properties:
  motifs:
    description: Motif file. On its own, every pair within it is solved.
    type: string
    minLength: 1
  against:
    description: Second motif file. Each motif of the first is paired with each of these.
    type: string
    minLength: 1
  pairs:
    description: File with two ids or names a line. Only these pairs are solved.
    type: string
    minLength: 1
  background:
    description: MEME background file.
    type: string
    minLength: 1
  command:
    description: The wscs command. A curve gives a TSV and no FASTA.
    enum: [solve, lcs, consensus, curve]
    default: solve
  extra:
    description: Further options, such as the threshold, as one string or a list of words.
    type: [string, array]
    items:
      type: [string, number]
    default: ""
  output:
    description: The results are this path with .fasta and .tsv added.
    type: string
    pattern: "^[^{}]*[^{}/]$"
    default: results/wscs
  shards:
    description: Number of jobs to spread the pairs over.
    type: integer
    minimum: 1
    default: 4
  threads:
    description: Threads of each job.
    type: integer
    minimum: 1
    default: 1
  mem_mb:
    description: Memory of each job, in MB. It doubles with each retry.
    type: integer
    minimum: 1
    default: 2000
  allow_limit:
    description: Finish even if some pairs hit the memory limit. The TSV marks them.
    type: boolean
    default: false
