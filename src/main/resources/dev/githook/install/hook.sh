#!/bin/sh
# Written from the POM by "mvn githook:install". Edit the POM, not this file.
# It runs the hook that was here before, if there was one, and then the checks of the POM.
# shellcheck disable=SC2050,SC3013 # install fills in the values between the @ signs; every sh has -ef and -nt
# shellcheck disable=SC2317 # the line that calls run_hook is filled in too
# shellcheck source=/dev/null
hook=@HOOK@ input=@INPUT@ previous_hooks=@FORMER@

run_hook() {
    warn_of_added_text
    find_chained_hook
    # With named files, there is no commit for a chained hook to check.
    if [ "$hook" = pre-commit ] && [ $# != 0 ]; then chained=''; fi
    # chain.sh leaves out what the POM's jobs have replaced.
    if [ -n "$chained" ] && [ -f "$common/githook/chain.sh" ]; then . "$common/githook/chain.sh"; fi

    if [ -x "$chained" ]; then
        run_chained_hook "$@"
        # Only one program can exchange messages with git.
        if [ "$input" = protocol ]; then return "$status"; fi
    fi
    if [ -z "$is_nested" ]; then run_checks "$@"; fi
    return "$status"
}

run_checks() {
    if [ ! -f "$common/githook/launch.sh" ]; then
        printf '%s\n' "githook: $hook is skipped, as $common/githook is gone." \
            'Run "mvn githook:install" to bring it back, or "mvn githook:uninstall" to remove this hook.' >&2
    elif [ "$status" = 0 ]; then
        launch "$@"
    elif [ "${hook#post-}" != "$hook" ]; then
        # The chained hook has failed, but a post- hook cannot stop git. So its jobs still run.
        (launch "$@")
    fi
}

# launch.sh never returns: it exits, or Java takes its place. If it does return, it is empty or cut off.
launch() {
    . "$common/githook/launch.sh"
    printf '%s\n' "githook: $common/githook/launch.sh is damaged, so $hook cannot run. To repair it, run: mvn githook:install" >&2
    exit 1
}

warn_of_added_text() {
    if [ "$0" -nt "$common/githook/launch.sh" ] && [ "$(tail -n 1 "$0")" != "exit \"\$status\"" ]; then
        printf '%s\n' "githook: warning: text was added to the end of $0, where it does not run. Make it a job in the POM." >&2
    fi
}

# Sets $chained to the hook that was here before: the newest backup that is not a copy of this script.
# That hook may call this script in turn. Then $is_nested is set, and only the next older backup runs.
find_chained_hook() {
    chained='' is_nested=''
    for backup in "$common"/@DIRECTORY@/"$hook".*Z.bak; do
        [ -e "$backup" ] || [ -L "$backup" ] || continue
        backup=$(CDPATH='' cd -P -- "${backup%/*}" && pwd)/${backup##*/}
        if is_running "$backup"; then
            is_nested=1
            return
        fi
        grep -qs '^# githook-maven-plugin ' "$backup" || chained=$backup
    done
    # After a take-over, the hook in the directory that git used before wins.
    if [ -n "$previous_hooks" ] && [ -x "$previous_hooks/$hook" ]; then
        if is_running "$previous_hooks/$hook"; then is_nested=1; else chained=$previous_hooks/$hook; fi
    fi
}

is_running() {
    [ "$1" = "${GITHOOK_CHAINED-}" ] || [ "$1" -ef "${GITHOOK_CHAINED-}" ]
}

# Sets $status to the chained hook's exit code.
run_chained_hook() {
    open_view
    trap 'close_view; exit 130' HUP INT TERM
    if [ "$input" = lines ]; then
        # Both the chained hook and the checks need git's input.
        cat >"$view/.input" || exit
        start_chained_hook "$@" <"$view/.input" || status=$?
        exec <"$view/.input"
    else
        start_chained_hook "$@" || status=$?
    fi
    close_view
    trap - HUP INT TERM
}

start_chained_hook() {
    # shellcheck disable=SC2016,SC2086 # the interpreter may have options, and expands the variable itself
    if [ -z "$interpreter" ]; then
        GITHOOK_CHAINED=$chained "$program" "$@"
    else
        GITHOOK_CHAINED=$chained $interpreter -c '. "$GITHOOK_CHAINED"' "$hooks/$hook" "$@"
    fi
}

# A backup has a new name, but a hook may look at its own name and at the files beside it. So it runs from the view: a
# temporary directory of links, where it has its old name and its old neighbours. Sets $program and $interpreter.
open_view() {
    hooks=${chained%/*} view=$common/githook-chain.$$ program=$chained interpreter=''
    rm -rf "$view" && mkdir "$view" || exit
    [ "${chained##*/}" != "$hook" ] || return 0
    program=$view/$hook
    if ln -s "$chained" "$program" 2>/dev/null && [ -L "$program" ]; then
        ln -s "$hooks"/* "$hooks"/.[!.]* "$view/" 2>/dev/null
        if [ -L "$chained" ]; then rm -f "$program" && cp -P "$chained" "$program"; fi
        return 0
    fi
    # Git for Windows has no ln, or one that copies. A shell can be told the old name; any other hook is copied.
    IFS= read -r first_line <"$chained"
    case $first_line in
        '#!'*[/\ ]sh | '#!'*[/\ ]bash | '#!'*[/\ ]sh\ -* | '#!'*[/\ ]bash\ -*) interpreter=${first_line#??} ;;
        *) [ -e "$program" ] || cp "$chained" "$program" 2>/dev/null || program=$chained ;;
    esac
}

# Files that the chained hook has written beside itself move to the real hooks directory.
close_view() {
    for file in "$view"/*; do
        if [ -e "$file" ] && [ ! -L "$file" ] && [ "$file" != "$program" ]; then mv -f "$file" "$hooks/"; fi
    done
    rm -rf "$view"
}

# $common is the git directory that all worktrees share.
common=${0%/hooks/*} status=0
[ -d "$common/githook" ] || common=$(git rev-parse --git-common-dir) || exit

# JGit, which Eclipse uses, leaves the name of the message file empty if that file is outside the work tree.
if [ "$hook" = commit-msg ] && [ -z "${1-}" ] && [ -n "${GIT_DIR-}" ]; then set -- "$GIT_DIR/COMMIT_EDITMSG"; fi

@RUN@
exit "$status"
