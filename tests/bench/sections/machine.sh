# shellcheck shell=bash disable=SC2154 # common.sh sets the results
# What the figures were measured on.

origin() { if [[ $1 == "$2" ]]; then echo "the project's"; else echo "external, \`${1##*/}\`"; fi; }

processor=$(lscpu | sed -n 's/^Model name: *//p' | head -n 1)
avx2=$(if grep -qw avx2 /proc/cpuinfo; then echo AVX2; else echo "no AVX2"; fi)
memory=$(awk '$1 == "MemTotal:" { printf "%.0f GiB", $2 / 1048576 }' /proc/meminfo)

header Item Value
row Machine "$processor, $(nproc) cores, $avx2, $memory, $(uname -sm)"
row "Load average at the start" "$(cut -d' ' -f1 /proc/loadavg)"
row Build "$($CC --version | head -n 1), \`$CFLAGS\`"
row Database "\`${JASPAR##*/}\`, $(count "$(grep -c '^>' "$BENCH/motifs.jaspar")") motifs"
row Floor "$(origin "$FLOOR" tests/bench/floor.c)"
row "Instance generator" "$(origin "$GENERATOR" "$BENCH/instance")"
