# shellcheck shell=bash
# shellcheck source=tests/cli/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../cli/common.sh"

VENVS=$BUILD/venv
PATH=$(dirname "$WSCS"):$VENVS/snakemake/bin:$PATH

# wait_until SECONDS COMMAND...
wait_until() {
    local deadline=$((SECONDS + $1))
    until "${@:2}"; do
        ((SECONDS < deadline)) || return 1
        sleep 0.5
    done
}

# expect_exit STATUS COMMAND...: as expect_status, but shows the end of a long log.
expect_exit() {
    local status=0
    "${@:2}" >log 2>&1 || status=$?
    [[ $status == "$1" ]] || fail "exit $status, expected $1: ${*:2}: $(tail -n 60 log)"
}

# expect_single_run PREFIX WSCS_ARGUMENT...: PREFIX.fasta and PREFIX.tsv are what one run writes.
expect_single_run() {
    wscs "${@:2}" --quiet --output single.fasta --tsv single.tsv
    [[ -s single.fasta ]] || fail "nothing to compare: wscs ${*:2}"
    cmp -- single.fasta "$1.fasta"
    cmp -- single.tsv "$1.tsv"
}

# Under --fold 1e6, pair W1 W2 needs tens of megabytes and pair M1.2 M2.1 next to nothing.
hard_and_easy_pair() {
    { three_words && random_motifs 2 300 | sed 's/^>R/>W/'; } >motifs
    printf 'W1 W2\nM1.2 M2.1\n' >pairs
}

# stall_shard I/N: puts a wscs on the PATH that notes each shard in ./started, then runs the real
# one. The first run of this shard writes its process id to ./stalled and blocks on a full pipe
# with its outputs half written, so that a test can kill it there.
stall_shard() {
    mkdir bin
    mkfifo pipe
    cat >bin/wscs <<END
#!/bin/bash
shard=\$(grep -oP -- '--shard \K\S+' <<<"\$*")
echo "\$shard" >>"$PWD/started"
if [[ \$shard == $1 && ! -e "$PWD/stalled" ]]; then
    echo \$\$ >"$PWD/stalled"
    exec "$WSCS" "\$@" --show 1<>"$PWD/pipe"
fi
exec "$WSCS" "\$@"
END
    chmod +x bin/wscs
    PATH=$PWD/bin:$PATH
}

is_stalled() { [[ -s stalled ]] && compgen -G 'results/wscs.shards/.wscs-*' >/dev/null; }

started_shards() { sort started | xargs; }
