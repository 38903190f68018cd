# Sourced by launch.sh when keepWarm has left a resident JVM: hands the hook to it, and exits with its verdict.
# It returns only if the resident has not accepted the request, and so has done nothing.
# shellcheck shell=sh disable=SC2154,SC3067 # launch.sh sets the variables; every sh has -O

# The resident has made two named pipes for the next request. Whoever creates the claim file may use them.
claim() {
    [ -O "$own/githook/warm" ] && read -r slot <"$own/githook/warm/hook.next" || return 1
    slot=$own/githook/warm/$slot
    set -C
    true >"$slot.claim" && [ -p "$slot.in" ] && [ -p "$slot.out" ]
    claimed=$?
    set +C
    return "$claimed"
} 2>/dev/null

send_request() {
    umask
    printf '%s\0' "$java" "$jar" "$$" "$PPID" "$#" "$@" "$terminal" "$own" "$common" "$hook" "$PWD"
    env -0
    printf '\0'
}

send_input() {
    cat <&9 && printf '\0'
}

# Runs a function that writes to the resident. It runs in the background: a write blocks once the pipe is full, and
# this script must go on reading in order to notice a resident that hangs.
send() {
    [ -n "$stopped" ] || { "$@" >&8 2>/dev/null & }
}

# Puts a line of this script's own among the resident's, in a second. It fails when the talk is over.
say_later() {
    sleep 1 && kill -0 $$ && [ -p "$slot.out" ] && echo "$1" 1<>"$slot.out"
}

in_background() {
    (
        exec 7<&- 8>&- 9>&-
        trap '' HUP INT
        "$@"
    ) </dev/null >/dev/null 2>&1 &
}

tick() {
    while say_later tick; do :; done
}

converse() {
    stage=greeting silent=0 stopped=''
    # Closing the pipe tells the resident to stop and undo. This waits for that, as a JVM of its own would.
    trap 'exec 8>&-; stopped=1 woken=1' HUP INT TERM
    # A reader of the output that has left changes no verdict.
    trap '' PIPE
    echo hello >&8
    # From here on only the resident reads the request, so a write fails at once if the resident has died.
    exec 9>&-
    while woken='' line=''; IFS= read -r line <&7 || [ -n "$woken" ]; do
        case $line in
            tick) silent=$((silent + 1)) ;;
            deadline) [ "$silent" -lt 9 ] || kill -9 "$resident" 2>/dev/null; continue ;;
            *) silent=0 ;;
        esac
        case $stage:$line in
            greeting:tick) export GITHOOK_RESIDENT_IS_LATE=1; break ;;
            greeting:ready\ *) stage=asked resident=${line#ready }; send send_request "$@" ;;
            asked:declined) break ;;
            asked:accepted) stage=running ;;
            running:input) send send_input 9<&0 ;;
            running:line\ *) printf '%s\n' "${line#line }" >&2 ;;
            running:part\ *) printf '%s' "${line#part }" >&2 ;;
            running:passed) [ -n "$stopped" ] || exit 0 ;;
            running:failed) exit 1 ;;
        esac
        # A resident that works says so twice a second. It gets one more, since ticks pile up behind a slow reader of the output.
        [ "$silent" != 9 ] || in_background say_later deadline
    done
    [ -z "$stopped" ] || exit 130
    trap - HUP INT TERM PIPE
    if [ "$stage" = running ]; then
        printf '%s\n' "githook: the resident JVM ended or hung during $hook, so nothing is checked. Try again: that also puts your files back." >&2
        exit 1
    fi
}

if claim; then
    # Opening a named pipe waits until its other end is open. So descriptor 9 opens both ends of each pipe first.
    # Answers arrive on 7, and the request leaves on 8. If the resident is gone, a read ends at once, and if it hangs,
    # the ticks arrive.
    # This must stay a plain "exec". Behind "command", it destroys the state of bash 3.2, which is the sh of macOS.
    # shellcheck disable=SC2094
    exec 9<>"$slot.out" 7<"$slot.out" 9<>"$slot.in" 8>"$slot.in"
    in_background tick
    converse "$@"
    exec 7<&- 8>&-
fi
