# Fetches the peers, and sets a repository up for each. Sourced by run.
# shellcheck shell=sh disable=SC2154 # run sets $work and $version

[ -d "$work/node_modules" ] || (cd "$work" && echo '{}' >package.json && npm install --silent --ignore-scripts \
    lefthook@2.2.4 @j178/prek@0.5.3 husky@9.1.7 lint-staged@17.6.3 @commitlint/cli@21.3.0 \
    @commitlint/config-conventional@21 conventional-changelog@8.1.3 conventional-changelog-angular@9 git-cliff@2.14.2)
node_bin=$work/node_modules/.bin

# The binary itself, so that a native peer does not pay for its Node launcher.
native() {
    find "$work/node_modules" -type f -name "$1" -size +1000k | head -n 1
}

fail() {
    echo "The benchmark stops: $1" >&2
    exit 1
}

# repository <name>: a fresh one, as the current directory
repository() {
    rm -rf "${work:?}/$1"
    git init -q -b main "$work/$1"
    cd "$work/$1" || exit
    echo node_modules >.gitignore
    ln -s "$work/node_modules" node_modules
}

start_history() {
    git add -A
    git -c core.hooksPath=/dev/null commit -q -m 'chore: start'
}

# pom <artifact id> <content>
pom() {
    printf '<project><modelVersion>4.0.0</modelVersion><groupId>com.example</groupId><artifactId>%s</artifactId>' "$1"
    printf '<version>1</version>%s</project>\n' "$2"
}

# build <group> <artifact> <version> <goal> <more>
build() {
    printf '<build><plugins><plugin><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version>' "$1" "$2" "$3"
    printf '<executions><execution><goals><goal>%s</goal></goals></execution></executions>%s</plugin></plugins></build>' "$4" "$5"
}

our_build() {
    build dev.githook githook-maven-plugin "$version" install "<configuration>$1</configuration>"
}

# Each manager checks the message and runs "./job" on staged *.java files.
with_job() {
    repository "$1"
    # shellcheck disable=SC2016 # it is the job that expands this
    printf '#!/bin/sh\n[ ! -e .git/prove ] || echo "$@" >.git/proof\n' >job
    # shellcheck disable=SC2016
    printf '#!/bin/sh\nexec grep -qE "^(feat|fix|docs)(\\(.+\\))?: .+" "$1"\n' >check
    chmod +x job check
    "set_up_$1"
    start_history
}

set_up_none() {
    :
}

set_up_githook() {
    pom demo "$(our_build '<hooks><pre-commit><job><glob>*.java</glob><run>./job {files}</run></job></pre-commit></hooks>')" >pom.xml
    mvn -B -q initialize
}

set_up_lefthook() {
    cat >lefthook.yml <<'YAML'
pre-commit:
  jobs:
    - {glob: "*.java", run: "./job {staged_files}"}
commit-msg:
  jobs:
    - {run: "./check {1}"}
YAML
    LEFTHOOK_BIN=$(native lefthook)
    export LEFTHOOK_BIN
    "$LEFTHOOK_BIN" install >/dev/null
}

set_up_prek() {
    cat >.pre-commit-config.yaml <<'YAML'
repos:
  - repo: local
    hooks:
      - {id: job, name: job, language: system, entry: ./job, files: '\.java$', stages: [pre-commit]}
      - {id: check, name: check, language: system, entry: ./check, stages: [commit-msg]}
YAML
    export PREK_HOME="$work/prek-home"
    "$(native prek)" install -t pre-commit -t commit-msg >/dev/null
}

set_up_husky() {
    echo '{"lint-staged": {"*.java": "./job"}, "commitlint": {"extends": ["@commitlint/config-conventional"]}}' >package.json
    "$node_bin/husky" >/dev/null
    echo lint-staged >.husky/pre-commit
    # shellcheck disable=SC2016
    echo 'commitlint --edit "$1"' >.husky/commit-msg
}
