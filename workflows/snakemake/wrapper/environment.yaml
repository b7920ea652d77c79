channels:
  - conda-forge
  - bioconda
  - nodefaults
dependencies:
  - wscs =0.1.0
