# Checks that let a hook end without starting Java. Each succeeds only where Java would have nothing to do or say;
# failing means no more than "ask Java".
# shellcheck shell=sh disable=SC2154 # launch.sh sets $state and $settings

# same_bytes <file> <its copy in the store>
# For one file, cmp is faster than git. Git for Windows may have no cmp, and then same_ids answers.
same_bytes() {
    cmp -s -- "$1" "$state/store/$2" 2>/dev/null
}

# same_ids <the ids of the files at install time, one on each line> <file>...
same_ids() {
    ids=$1
    shift
    [ "$(git hash-object --no-filters -- "$@" 2>/dev/null)" = "$ids" ]
}

# The shortcuts of early plans call this. Like all from format 1, they lead to Java until their worktree is built again.
unchanged() {
    return 1
}

# none_staged <pathspec>...
none_staged() {
    GIT_LITERAL_PATHSPECS=0 GIT_GLOB_PATHSPECS=0 GIT_NOGLOB_PATHSPECS=0 \
        git diff-index --cached --quiet HEAD -- "$@" 2>/dev/null
}

# plain_message <file> <types> <scopes> <longest header> <longest other line>
# The lists read ",a,b,". In the scopes, "-" stands for no scope and "*" for any.
# It is the twin of the Java class Linter for plain, correct messages, and must never accept what Linter would refuse
# or warn of. ShortcutIT holds the two together, so run it after any change here.
plain_message() {
    # A pipe can be read only once, and Java may need it.
    [ -f "$1" ] || return 1
    read_settings
    case $settings in *core.comment* | *commit.cleanup* | *i18n.commitencoding*) return 1 ;; esac
    # Every byte that is not printable ASCII becomes a tab, which no plain line has.
    { LC_ALL=C tr -c '\n -~' '\t' <"$1" | plain_lines "$@"; } 2>/dev/null
}

plain_lines() {
    IFS= read -r line && plain_line "$4" && plain_header "$@" || return 1
    count=0 above=header in_footer=''
    while IFS= read -r line || [ -n "$line" ]; do
        count=$((count + 1))
        [ "$count" -le 500 ] || return 1
        case $line in
            '# ------------------------ >8 ------------------------') return 0 ;;
            '#'*) [ "${GIT_EDITOR-}" != : ] && continue || return 1 ;;
            '') above=blank; continue ;;
            [Bb][Rr][Ee][Aa][Kk]*) return 1 ;;
        esac
        plain_line "$5" || return 1
        case $above:$in_footer:$line in
            header:*) return 1 ;;
            blank::Signed-off-by:\ * | blank::Co-authored-by:\ *) in_footer=1 ;;
            text::*[:#]*) return 1 ;;
        esac
        above=text
    done
}

plain_line() {
    case $line in *'	'* | *' ') return 1 ;; esac
    [ "${#line}" -le "$1" ]
}

plain_header() {
    # Ranges such as a-z follow the locale in some shells.
    lower=abcdefghijklmnopqrstuvwxyz
    prefix=${line%%: *} subject=${line#*: }
    [ "$prefix" != "$line" ] || return 1
    case $subject in *. | *'): '* | *')!: '*) return 1 ;; ["$lower"]*) ;; *) return 1 ;; esac
    type=${prefix%%\(*} scope=-
    if [ "$type" != "$prefix" ]; then
        scope=${prefix#*\(}
        case $scope in ["$lower"]*\)) scope=${scope%\)} ;; *) return 1 ;; esac
    fi
    case $type in '' | *[!"$lower"]*) return 1 ;; esac
    case $scope in *[!"$lower"0123456789-]*) return 1 ;; esac
    case $2 in *",$type,"*) ;; *) return 1 ;; esac
    case $3 in *",$scope,"*) ;; *',*,'*) [ "$scope" != - ] ;; *) return 1 ;; esac
}
