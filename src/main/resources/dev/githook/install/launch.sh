# Sourced by every hook of githook-maven-plugin: starts Java, unless there is nothing to do.
# shellcheck shell=sh disable=SC2154,SC2195 # the hook sets $hook and $common; install fills in the values between the @ signs
# shellcheck source=/dev/null
state=$common/githook
java=@JAVA@ jar=@JAR@ archive=@ARCHIVE@

# A push to a path on this machine brings the pusher's variables along, so servers have no switches.
case $hook in
    @SERVER_HOOKS@) switchable='' ;;
    *) switchable=1 ;;
esac
[ -z "$switchable" ] || [ "${GITHOOK-}" != 0 ] || exit 0

if [ -z "${GIT_DIR-}" ] && [ -d .git ]; then own=.git; else own=$(git rev-parse --git-dir) || exit; fi

read_settings() {
    [ -n "${settings+set}" ] || settings=$(git config --get-regexp \
        '^(githook\.(enabled|keepwarm|skipjob)|core\.comment(char|string)|commit\.cleanup|i18n\.commitencoding|hook\..*\.event)$')
    return 0
}
unset settings

for plans in "$own/githook/plans" "$state/plans" "$common"/worktrees/*/githook/plans; do
    [ ! -d "$plans" ] || break
done

# $idle stays set while it is certain that Java would have nothing to do or say.
idle=1 needed_hooks=''
[ "${GITHOOK_DEBUG:-0}" = 0 ] || idle=''
# Git gives pre-commit no arguments. A user names files with them.
[ "$hook" != pre-commit ] || [ $# = 0 ] || idle=''
for journal in "$own/githook/journal" "$state"/journal-*; do
    [ ! -e "$journal" ] || [ "$hook" = post-index-change ] || idle=''
done
if [ -s "$state/shortcuts.sh" ]; then
    . "$state/shortcuts.sh"
    for plan in "$plans"/*.plan; do
        # A plan's shortcut sets this variable as its last step, so one that is empty or cut off leads to Java.
        plan_is_idle=''
        if [ -f "$plan.sh" ]; then . "$plan.sh"; fi
        [ -n "$plan_is_idle" ] || idle=''
    done
else
    idle=''
fi

# Sets $lost to a file of ours whose loss switches a check off.
find_lost_file() {
    lost=''
    set -- "$plans"/*.plan
    [ -f "$1" ] || lost='the plan in .git/githook'
    for shortcut in "$plans"/*.plan.sh; do
        if [ -f "$shortcut" ] && [ ! -f "${shortcut%.sh}" ]; then lost='a plan in .git/githook'; fi
    done
    # A hook that is gone cannot say so itself. The hooks of a commit speak for it.
    for other in $needed_hooks; do
        case $hook:$other in
            commit-msg:* | pre-commit:commit-msg) [ -s "${0%/*}/$other" ] || lost="the $other hook" ;;
        esac
    done
}
find_lost_file
if [ -n "$idle" ] && [ -z "$lost" ]; then exit 0; fi

read_settings
case $switchable:$settings in
    1:*githook.enabled*) [ "$(git config --bool githook.enabled)" != false ] || exit 0 ;;
esac
if [ -n "$lost" ]; then
    printf '%s\n' "githook: $lost is missing or empty, so its checks do not run. To bring it back, run: mvn githook:install" >&2
fi

has_jobs() {
    grep -qsx "hook=$hook" "$plans"/*.plan
}
main=dev.githook.run.HookMain
case $hook in
    commit-msg)
        main=dev.githook.install.AddPrePushMain
        ;;
    post-rewrite)
        main=dev.githook.install.AddPrePushMain
        has_jobs || ! grep -qs '^# githook-maven-plugin ' "${0%/*}/pre-push" || exit 0
        ;;
    post-checkout | post-merge | post-applypatch | post-index-change)
        # Such a script may be there only to run a chained hook.
        has_jobs || exit 0
        ;;
esac

is_recent() {
    case $("$1" -version 2>&1) in
        *'version "1'[789][.\"-]* | *'version "'[2-9][0-9][.\"-]*) ;;
        *) return 1 ;;
    esac
}
if [ ! -x "$java" ]; then
    archive=none
    if [ -n "${JAVA_HOME-}" ] && is_recent "$JAVA_HOME/bin/java"; then
        java=$JAVA_HOME/bin/java
    elif is_recent java; then
        java=java
    else
        printf '%s\n' "githook: $hook needs Java 17 or later. $java is gone, and JAVA_HOME and PATH have none." \
            'Run "mvn githook:install" in a terminal, or set JAVA_HOME. GITHOOK=0 skips the checks.' >&2
        exit 1
    fi
fi
if [ ! -s "$state/store/$jar" ]; then
    printf '%s\n' "githook: $state/store/$jar is missing or empty. Run \"mvn githook:install\" to bring it back." >&2
    exit 1
fi

# A JVM can crash on a damaged class-data archive, so it gets none that has changed since it was sealed.
archive=$state/archives/$archive sharing=-Xshare:auto
# shellcheck disable=SC3013 # -nt is in POSIX since 2024, and was in every sh before
if [ -f "$archive" ] && [ -f "$archive.seal" ] && [ ! "$archive" -nt "$archive.seal" ]; then
    sharing=-XX:SharedArchiveFile=$archive
fi

terminal=false
[ ! -t 2 ] || terminal=true

# This JVM must be able to open any file name, and takes no options meant for others. Jobs get these variables back.
export GITHOOK_SETTINGS="$settings" GITHOOK_SAVED_LC_ALL="${LC_ALL-}" \
    GITHOOK_SAVED_JAVA_TOOL_OPTIONS="${JAVA_TOOL_OPTIONS-}" GITHOOK_SAVED_JDK_JAVA_OPTIONS="${JDK_JAVA_OPTIONS-}" \
    GITHOOK_SAVED__JAVA_OPTIONS="${_JAVA_OPTIONS-}"
unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
{ export LC_ALL=@LOCALE@; } 2>/dev/null

if [ -n "$switchable" ] && [ -f "$own/githook/warm/hook.next" ] && [ -f "$state/resident.sh" ]; then
    . "$state/resident.sh"
fi

# On Windows, the JVM's launcher reads its arguments in the ANSI code page. Its variables and its directory stay whole.
case @PLATFORM@:$common$own$* in
    windows:*[!\ -~]*)
        native() { CDPATH='' cd -- "$1" && { pwd -W 2>/dev/null || pwd; }; }
        GITHOOK_ARGUMENTS=$(printf '%s\n' "$terminal" "$(native "$own")" "$(native "$common")" "$hook" "$@" "$(native .)")
        export GITHOOK_ARGUMENTS MSYS2_ENV_CONV_EXCL="${MSYS2_ENV_CONV_EXCL:+$MSYS2_ENV_CONV_EXCL;}GITHOOK_ARGUMENTS"
        CDPATH='' cd -- "$state" && exec "$java" @JVM_OPTIONS@ -cp "store/$jar" "$main"
        exit 1
        ;;
esac
exec "$java" @JVM_OPTIONS@ "$sharing" "-XX:ErrorFile=$state/archives/crash.log" -cp "$state/store/$jar" \
    "$main" "$terminal" "$own" "$common" "$hook" "$@"
