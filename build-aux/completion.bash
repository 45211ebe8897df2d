# Completion of horo's command line, for bash. It is installed as bash-completion/completions/horo.
# shellcheck shell=bash

# The options that a command lists in its --help. A user's script is never run to ask it.
_horo_options() {
    "$@" --help 2>/dev/null | grep -oE -- '(^| )--[a-z-]+'
}

_horo_names() {
    "$1" -e 'for name, module in pairs(horo) do
      print(name)
      for key in pairs(type(module) == "table" and module or {}) do print(key, name .. "." .. key) end
    end' 2>/dev/null
}

# The first word before the cursor that is neither an option nor its value.
_horo_command() {
    local index
    for ((index = 1; index < COMP_CWORD; index++)); do
        case ${COMP_WORDS[index]} in
        -e | --threads | =) [[ ${COMP_WORDS[index + 1]-} == = ]] || ((++index)) ;;
        -?*) ;;
        *) printf '%s' "${COMP_WORDS[index]}" && return ;;
        esac
    done
}

# Takes the program, the word at the cursor and the word before. With no reply, bash offers files.
_horo() {
    local program=${1/#\~\//$HOME/} word=$2 option=$3 common="--threads --quiet --help" choices='' kinds=()
    [[ $option != = ]] || option=${COMP_WORDS[COMP_CWORD - 2]}
    case $option:$(_horo_command):$word in
    --out:*) kinds=(-d) ;;
    --threads:*) choices=$(seq "$(getconf _NPROCESSORS_ONLN)") ;;
    --language:tweets:*) choices="english italian none" ;;
    --date-order:tweets:*) choices="dmy mdy ymd" ;;
    -e::*) ;;
    *::-*) choices="-e -i --version $common" ;;
    *::*) choices="compare help info reproduce tweets" kinds=(-o plusdirs -f -X '!*.lua') ;;
    *:compare:-*) choices=$(_horo_options "$program" compare) ;;
    *:help:-*) choices="--definitions $common" ;;
    *:help:*) choices=$(_horo_names "$program") ;;
    *:info:-*) choices=$common ;;
    *:reproduce:-*) choices="--full --download --out $common" ;;
    *:reproduce:*) choices="hyperbolic greedy decay communities kmeans timedep" ;;
    *:tweets:-*) choices=$(_horo_options "$program" tweets) ;;
    esac
    mapfile -t COMPREPLY < <({
        compgen -W "$choices" -- "$word"
        ((${#kinds[@]} == 0)) || compgen "${kinds[@]}" -- "$word"
    } | sort -u)
}

complete -o default -o filenames -F _horo horo
