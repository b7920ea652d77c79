# Snakemake applies this by itself. One lost shard neither stops the others nor blocks a rerun.
keep-going: true
rerun-incomplete: true
