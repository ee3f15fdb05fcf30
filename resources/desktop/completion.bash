# shellcheck shell=bash
# Completes inlay's commands, options and their words. All are read from its --help, so they cannot go out of date.

_inlay() {
    local program=$1 current=$2 previous=$3 commands command=() help words=
    help=$("$program" --help 2>/dev/null) || return
    commands=$(sed -n '/^Subcommands:/,/^$/s/^  \([a-z]\+\).*/\1/p' <<<"$help")
    if ((COMP_CWORD > 1)) && grep -qxF -- "${COMP_WORDS[1]}" <<<"$commands"; then
        command=("${COMP_WORDS[1]}")
        help=$("$program" "${command[@]}" --help 2>/dev/null)
    fi

    if [[ $previous =~ ^--[a-z-]+$ ]]; then
        words=$(sed -n "s/^  $previous [A-Z]\+ .*: \(\([a-z-]\+, \)\+[a-z-]\+\)\$/\1/p" <<<"$help" | tr -d ,)
    fi
    if [[ -z $words && $current == -* ]]; then
        words=$(sed -n 's/^  \(-[-a-z,]*\).*/\1/p' <<<"$help" | tr , ' ')
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$current")
    if [[ -z $words ]] && ((COMP_CWORD == 1)); then
        compopt -o filenames 2>/dev/null
        mapfile -t COMPREPLY < <(compgen -W "$commands" -- "$current"; compgen -f -- "$current")
    fi
}

complete -o default -F _inlay inlay
