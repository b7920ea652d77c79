# workflow/schemas/config.schema.yaml describes every setting.
motifs: ../../data/jaspar.jaspar
output: results/wscs
shards: 4
extra: "" # such as --contiguous --pvalue 1e-4
