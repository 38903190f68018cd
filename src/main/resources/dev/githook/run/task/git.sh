#!/bin/sh
# Stands in for git while "git commit -a" or "--only" runs a job. It hands the index that is being committed to
# commands about this repository, and to no others, such as those of a test that has a repository of its own.
git=@GIT@ git_dir=@GIT_DIR@ index=@INDEX@

is_about_this_repository() (
    while [ $# -gt 0 ]; do
        case $1 in
            -C) CDPATH='' cd -- "${2:-.}" || exit; shift ;;
            -c | --namespace) shift ;;
            --git-dir* | --work-tree* | --bare | init | clone | worktree | submodule) exit 1 ;;
            -*) ;;
            *) break ;;
        esac
        shift
    done
    [ "$("$git" rev-parse --absolute-git-dir)" = "$git_dir" ]
) 2>/dev/null

if [ -z "${GIT_INDEX_FILE-}" ] && is_about_this_repository "$@"; then
    export GIT_INDEX_FILE="$index"
fi
exec "$git" "$@"
