# Git LFS uploads its files in pre-push. It cannot install its own hook where ours is, and does not say so.
# Without the upload, a push passes and the next clone fails. So no switch of ours turns it off.
# shellcheck shell=sh disable=SC2034,SC2154 # this text becomes a part of hook.sh

has_lfs_objects() {
    lfs_storage=$(git config --path lfs.storage) || lfs_storage=lfs
    lfs_objects=$(CDPATH='' cd -- "$common" && ls -A -- "$lfs_storage/objects" 2>/dev/null)
    [ -n "$lfs_objects" ]
}

has_lfs_files() {
    [ -n "$(GIT_LITERAL_PATHSPECS=0 git ls-files -- ':(attr:filter=lfs)' 2>/dev/null | head -n 1)" ]
}

# A chained hook or a job may run the upload itself. To find out, they get a stand-in for git-lfs that takes a note.
watch_for_upload() {
    command -v git-lfs >"$lfs_watch/real-program" || return
    cat >"$lfs_watch/git-lfs" <<'STAND_IN' || return
#!/bin/sh
IFS= read -r git_lfs <"${0%/*}/real-program"
[ "${1-}" = pre-push ] || exec "$git_lfs" "$@"
"$git_lfs" "$@" || exit
case $* in *--dry-run*) ;; *) : >"${0%/*}/uploaded" ;; esac
STAND_IN
    chmod +x "$lfs_watch/git-lfs"
}

# The upload comes last, so that a push which a check refuses uploads nothing.
run_hook_and_upload() {
    lfs_watch=$(CDPATH='' cd -- "$common" && pwd)/githook-lfs.$$
    trap 'rm -rf "$lfs_watch"' EXIT
    trap 'exit 130' HUP INT TERM
    rm -rf "$lfs_watch" && mkdir "$lfs_watch" && watch_for_upload && cat >"$lfs_watch/input" || return
    (PATH=$lfs_watch:$PATH && run_hook "$@") <"$lfs_watch/input" || return
    [ -e "$lfs_watch/uploaded" ] || git lfs pre-push "$@" <"$lfs_watch/input"
}

if command -v git-lfs >/dev/null && { has_lfs_objects || has_lfs_files; }; then
    run_hook_and_upload "$@" || status=$?
elif ! command -v git-lfs >/dev/null && has_lfs_objects; then
    printf '%s\n' 'githook: this repository has files in Git LFS, and git-lfs is not on the PATH to upload them.' \
        "Install git-lfs. If the repository no longer uses LFS, move the directory $lfs_storage out of $common." >&2
    status=1
else
    run_hook "$@"
fi
