executor: slurm
jobs: 100
retries: 2
latency-wait: 60
default-resources:
  runtime: 60 # minutes
  mem_mb: 1000
  # slurm_account: ...
  # slurm_partition: ...
# Keeps quotes in paths out of sbatch's command line.
slurm-pass-command-as-script: true
