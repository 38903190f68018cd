# Holds init's translations against the real lefthook, lint-staged and pre-commit. Sourced by run.
# shellcheck shell=sh disable=SC2154 # run sets $work and $plugin

old_lefthook() {
    cat >lefthook.yml <<'YAML'
pre-commit:
  commands:
    a-staged: {glob: "*.up", run: "./upper {staged_files}", stage_fixed: true}
    b-unstaged: {glob: "docs/**/*.md", run: "./upper {staged_files}"}
    c-goes-on:
      run: |
        name=$(git diff --cached --name-only | grep bad)
        test -z "${name}"
    d-rooted: {root: web/, glob: "web/*.js", exclude: ["*.min.js"], run: "! grep -l todo {staged_files}"}
YAML
    LEFTHOOK_BIN=$(native lefthook)
    export LEFTHOOK_BIN
    "$LEFTHOOK_BIN" install >/dev/null
}

old_lint_staged() {
    cat >.lintstagedrc.json <<'JSON'
{"*.up": "./upper", "docs/**/*.md": "./upper", "web/*.js": "sh -c 'cd / && cat \"$@\" >/dev/null && ! grep -l todo \"$@\"' --"}
JSON
    printf '#!/bin/sh\nnode_modules/.bin/lint-staged\n' >.git/hooks/pre-commit
    chmod +x .git/hooks/pre-commit
}

old_pre_commit() {
    cat >.pre-commit-config.yaml <<'YAML'
repos:
  - repo: local
    hooks:
      - {id: upper, name: upper, language: script, entry: upper, types: [markdown], exclude: ^docs/deep/}
      - {id: no-todo, name: no todo, language: pygrep, entry: 'todo[^(]', files: ^web/}
      - {id: no-bad, name: no bad, language: fail, entry: not this name, files: bad}
      - {id: no-names, name: no names, language: system, entry: "sh -c 'name=$#; test ${name} = 0' --", always_run: true, files: ^$}
YAML
    PRE_COMMIT_HOME=$work/pre-commit-home
    export PRE_COMMIT_HOME
    pre-commit install >/dev/null
}

# outcomes <tool>: for each of some commits, its verdict, the committed text and the text in the work tree
outcomes() {
    for file in a.up x/B.UP docs/a.md docs/deep/b.md README.MD bad.txt web/a.js web/deep/b.js web/c.min.js other.js; do
        start=$(git rev-parse HEAD)
        mkdir -p "$(dirname "$file")"
        echo todo >"$file"
        git add "$file"
        # pre-commit stops after a fix, which init says that we do not. Its user stages the fix and commits again.
        if git commit -qm 'feat: add a file' || { [ "$1" = pre_commit ] && git add "$file" && git commit -qm 'feat: add a file'; }; then
            verdict=passes
        else
            verdict=fails
        fi >/dev/null 2>&1
        echo "$file $verdict $(git show "HEAD:$file" 2>/dev/null) $(cat "$file")"
        git reset -q --hard "$start"
    done
}

bench_translation() {
    for tool in lefthook lint_staged pre_commit; do
        repository "translation-$tool"
        pom app '' >pom.xml
        # shellcheck disable=SC2016 # the script expands these
        printf '#!/bin/sh\nfor f; do text=$(tr a-z A-Z <"$f"); echo "$text" >"$f"; done\n' >upper
        chmod +x upper
        "old_$tool"
        start_history
        outcomes "$tool" >"$work/before"
        rm .git/hooks/pre-commit
        mvn -B "$plugin:init" >"$work/init.log"
        grep -q 'You can delete it' "$work/init.log" || fail "init has left an entry to $tool"
        start_history
        outcomes githook >"$work/after"
        diff "$work/before" "$work/after" || fail "a commit ends in another way after the move from $tool"
        echo "The move from $tool: $(wc -l <"$work/after") commits with the same verdict and files, $(grep -c fails "$work/after") of them refused" >>"$work/report"
    done
}
