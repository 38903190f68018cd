#!/bin/sh
# Written from the POM by "mvn githook:install". Edit the POM, not this file.
# shellcheck disable=SC2050,SC3013 # install fills in the values between the @ signs; every sh has -ef and -nt
hook=@HOOK@ input=@INPUT@ former=@FORMER@

common=${0%/hooks/*}
[ -d "$common/githook" ] || common=$(git rev-parse --git-common-dir) || exit

# JGit, which Eclipse uses, leaves the name of the message file empty if that file is outside the work tree.
[ "$hook" != commit-msg ] || [ -n "${1-}" ] || [ -z "${GIT_DIR-}" ] || set -- "$GIT_DIR/COMMIT_EDITMSG"

if [ "$0" -nt "$common/githook/launch.sh" ] && [ "$(tail -n 1 "$0")" != "exit \"\$status\"" ]; then
    printf '%s\n' "githook: warning: text was added to the end of $0, where it does not run. Make it a job in the POM." >&2
fi
# The hook that was here before runs first: the newest backup that is not a copy of this script.
# Where that one calls this script in turn, the next older backup runs, and nothing else.
chained='' nested='' status=0
is_running() { [ "$1" = "${GITHOOK_CHAINED-}" ] || [ "$1" -ef "${GITHOOK_CHAINED-}" ]; }
for backup in "$common"/@DIRECTORY@/"$hook".*Z.bak; do
    [ -e "$backup" ] || [ -L "$backup" ] || continue
    backup=$(CDPATH='' cd -P -- "${backup%/*}" && pwd)/${backup##*/}
    ! is_running "$backup" || { nested=1; break; }
    grep -qs '^# githook-maven-plugin ' "$backup" || chained=$backup
done
if [ -n "$former" ] && [ -x "$former/$hook" ] && [ -z "$nested" ]; then
    if is_running "$former/$hook"; then nested=1; else chained=$former/$hook; fi
fi

# With named files, there is no commit for a chained hook to check.
[ "$hook" != pre-commit ] || [ $# = 0 ] || chained=''
# shellcheck source=/dev/null
[ -z "$chained" ] || [ ! -f "$common/githook/chain.sh" ] || . "$common/githook/chain.sh"

if [ -x "$chained" ]; then
    # A backup runs from a directory of links, where it has its old name and its old neighbours.
    hooks=${chained%/*} view=$common/githook-chain.$$ program=$chained
    close_view() {
        for file in "$view"/*; do
            [ -L "$file" ] || [ ! -e "$file" ] || [ "$file" = "$program" ] || mv -f "$file" "$hooks/"
        done
        rm -rf "$view"
    }
    rm -rf "$view" && mkdir "$view" || exit
    trap 'close_view; exit 130' HUP INT TERM
    interpreter=''
    if [ "${chained##*/}" != "$hook" ]; then
        program=$view/$hook
        if ln -s "$chained" "$program" 2>/dev/null && [ -L "$program" ]; then
            ln -s "$hooks"/* "$hooks"/.[!.]* "$view/" 2>/dev/null
            [ ! -L "$chained" ] || { rm -f "$program" && cp -P "$chained" "$program"; }
        else
            # Git for Windows has no ln, or one that copies. A shell can be told the old name; any other hook is copied.
            IFS= read -r line <"$chained"
            case $line in
                '#!'*[/\ ]sh | '#!'*[/\ ]bash | '#!'*[/\ ]sh\ -* | '#!'*[/\ ]bash\ -*) interpreter=${line#??} ;;
                *) [ -e "$program" ] || cp "$chained" "$program" 2>/dev/null || program=$chained ;;
            esac
        fi
    fi
    run_chained() {
        # shellcheck disable=SC2016,SC2086 # the interpreter may have options, and expands the variable itself
        if [ -z "$interpreter" ]; then
            GITHOOK_CHAINED=$chained "$program" "$@"
        else
            GITHOOK_CHAINED=$chained $interpreter -c '. "$GITHOOK_CHAINED"' "$hooks/$hook" "$@"
        fi
    }
    if [ "$input" = lines ]; then
        cat >"$view/.input" || exit
        run_chained "$@" <"$view/.input" || status=$?
        exec <"$view/.input"
    else
        run_chained "$@" || status=$?
    fi
    close_view
    trap - HUP INT TERM
    [ "$input" != protocol ] || exit "$status"
fi
[ -z "$nested" ] || exit "$status"

# shellcheck source=/dev/null
if [ ! -f "$common/githook/launch.sh" ]; then
    printf '%s\n' "githook: $hook is skipped, as $common/githook is gone." \
        'Run "mvn githook:install" to bring it back, or "mvn githook:uninstall" to remove this hook.' >&2
elif [ "$status" = 0 ]; then
    . "$common/githook/launch.sh"
elif [ "${hook#post-}" != "$hook" ]; then
    (. "$common/githook/launch.sh")
fi
exit "$status"
