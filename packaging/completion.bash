# shellcheck shell=bash
# Completion for rtjvm, rtjvm-compare and rtjvm-plan. Options and choices come from --help.

_rtjvm_complete() {
    local word=$2 option=$3 help choices
    help=$("$1" --help 2>/dev/null)
    # Bash makes three words of --gc=value.
    if [[ $word == = ]]; then
        word=
    elif [[ $option == = ]]; then
        option=${COMP_WORDS[COMP_CWORD - 2]}
    fi

    if [[ $word == -* ]]; then
        choices=$(grep '^  -' <<<"$help" | sed -E 's/^ +//; s/  .*//; s/SIZE|name=value//g' |
            grep -oE -- '(^|[ ,])--?[A-Za-z][A-Za-z:-]*' | tr -d ' ,')
    elif [[ $option == --* ]]; then
        choices=$(grep -E -- "^  ${option}[ ,]" <<<"$help" | grep -oE '([a-z-]+\|)+[a-z-]+' | tr '|' ' ')
    fi
    # With no reply, Bash offers file names.
    mapfile -t COMPREPLY < <(compgen -W "${choices-}" -- "$word")
}

complete -o default -F _rtjvm_complete rtjvm rtjvm-compare rtjvm-plan
