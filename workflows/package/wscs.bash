# shellcheck shell=bash
# Bash completion for wscs. Commands and options come from the program's own --help.

_wscs_commands() { "$1" --help | awk '/^Commands:/ { on = 1; next } !NF { on = 0 } on { print $1 }'; }

_wscs_options() {
    "$1" "$2" --help 2>/dev/null |
        awk '/^  -/ { if (sub(/,$/, "", $1)) print $2; print $1 }'
}

# The ids and names in the motif files already on the line. They come from a file and will be
# read by the shell, so only those that need no quoting are offered.
_wscs_motifs() {
    local word
    for word in "${COMP_WORDS[@]:2}"; do
        word=${word/#\~\//$HOME/}
        [[ ! -f $word ]] || "$1" list --quiet -- "$word" 2>/dev/null
    done | awk -F'\t' '
        $1 == "index" { for (i = 1; i <= NF; i++) at[$i] = i; next }
        { print $at["unique_id"]; print $at["name"] }' | grep -E '^[[:alnum:]_.-]+$'
}

_wscs() {
    local program=${1/#\~\//$HOME/} current=$2 previous=$3 words='' before=''
    # Bash splits --strand=both into three words.
    [[ $previous != = ]] || previous=${COMP_WORDS[COMP_CWORD - 2]}
    COMPREPLY=()
    if ((COMP_CWORD == 1)) || [[ $previous == help ]]; then
        words="$(_wscs_commands "$program") --help --version"
    else
        case $previous in
        --algorithm) words='auto sqrtz mitm banded dp naive' ;;
        --strand) words='forward both' ;;
        --format) words='auto meme meme-xml jaspar transfac pwm' ;;
        --values) words='auto counts probabilities log-odds log2-odds ln-odds log10-odds centibits' ;;
        --orientation) words='auto positions letters' ;;
        --alphabet) words='auto dna rna protein' ;;
        --id)
            words=$(_wscs_motifs "$program")
            before=${current%"${current##*,}"}
            ;;
        -z | --fold | --rel-score | --pvalue | --pseudocount | --shard | --svg-max | -t | \
            --threads | --max-memory) ;;
        *)
            [[ $current == -* ]] || return 0 # readline then offers files
            words=$(_wscs_options "$program" "${COMP_WORDS[1]}")
            ;;
        esac
    fi
    compopt +o default 2>/dev/null || true
    mapfile -t COMPREPLY < <(compgen -P "$before" -W "$words" -- "${current#"$before"}")
}

complete -o default -F _wscs wscs
