# Prints the ids of the processes that have the text $1 in their environment, and of their children. Under Git for
# Windows, only the MSYS runtime knows these: Windows sees no tree, since each exec starts a new process there.
# shellcheck shell=sh
marked=" $(grep -laF -- "$1" /proc/[0-9]*/environ 2>/dev/null | tr '\n' ' ') "
for process in /proc/[0-9]*; do
    id=${process##*/} parent=none
    { read -r parent <"$process/ppid"; read -r id <"$process/winpid"; } 2>/dev/null
    case $marked in *" $process/environ "* | *" /proc/$parent/environ "*) echo "$id" ;; esac
done
