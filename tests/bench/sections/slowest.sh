# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# The database's slowest pair, in the solver alone.

printf '%s\n' "--fold 10" "-z 1000" "-z 1e6" | pair_table "$JASPAR"
