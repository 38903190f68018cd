# The cases. Each proves that every contender really does the work, then times them in one hyperfine run.
# shellcheck shell=sh disable=SC2154 # run and peers.sh set the variables

# measure <runs> <options> <a name and a command for each contender>
# The contenders take turns, so that a machine whose speed drifts treats them alike.
turns=5
measure() {
    options="--runs $1 $2"
    shift 2
    [ "$turns" = 1 ] || set -- "$@" "$@" "$@" "$@" "$@"
    # shellcheck disable=SC2086 # the options are meant to be split
    hyperfine --shell=none --style=basic --export-json "$work/times.json" $options "$@"
}

# ratio <title> <ours> <baseline or -> <peer>...
ratio() {
    python3 "$bench/ratio.py" "$work/times.json" "$@" >>"$work/report"
}

# time_commits <runs> <shell text that stages a change> <repository>...
time_commits() {
    runs=$1
    printf '%s\n' "cd \"\$1\"; $2; git add -A" >"$work/change"
    shift 2
    for each; do
        shift
        set -- "$@" -n "$each" --prepare "sh '$work/change' '$work/$each'" "git -C '$work/$each' commit -q -m 'fix(core): handle a timeout'"
    done
    measure "$runs" '--warmup 1' "$@"
}

bench_commits() {
    managers='githook lefthook prek husky'
    with_job none
    for manager in $managers; do
        with_job "$manager"
        touch .git/prove A.java
        git add A.java
        ! git commit -q -m 'bad' >/dev/null 2>&1 || fail "$manager accepted a bad message"
        git commit -q -m 'fix: good' >/dev/null 2>&1 || fail "$manager refused a good message"
        grep -q A.java .git/proof || fail "$manager did not run the job"
        rm .git/prove
    done
    # shellcheck disable=SC2086 # the list is meant to be split
    time_commits 8 'echo x >>notes.md' none $managers
    ratio 'Valid message, no file matches (overhead)' githook none lefthook prek husky
    # shellcheck disable=SC2086
    time_commits 8 'echo x >>A.java' none $managers
    ratio 'Valid message, one file for an empty job (overhead)' githook none lefthook prek husky

    cd "$work/githook" || exit
    echo 'class Bare { public static void main(String[] a) { System.out.println(a.length); } }' >"$work/Bare.java"
    javac -d "$work/bare" "$work/Bare.java"
    jar cf "$work/bare.jar" -C "$work/bare" .
    echo 'fix(兼容性): 字符兼容优化' >"$work/chinese"
    echo 'faet(core): Add retry' >"$work/rejected"
    measure 8 '--warmup 1 --ignore-failure' \
        -n 'githook, Chinese' ".git/hooks/commit-msg '$work/chinese'" \
        -n 'githook, rejected' ".git/hooks/commit-msg '$work/rejected'" \
        -n 'bare JVM' "java -cp '$work/bare.jar' Bare" \
        -n commitlint "'$node_bin/commitlint' -x @commitlint/config-conventional --edit '$work/chinese'"
    ratio 'Full validator' 'githook, Chinese' - 'bare JVM' commitlint
    ratio 'Full validator' 'githook, rejected' - 'bare JVM' commitlint
}

bench_format() {
    repository githook
    pom demo "$(our_build '<hooks><pre-commit><format><glob>*.java</glob>
        <tool>com.google.googlejavaformat:google-java-format:1.28.0</tool><args>--replace {files}</args>
        </format></pre-commit></hooks>')" >pom.xml
    repository git-code-format
    pom demo "$(build com.cosium.code git-code-format-maven-plugin 5.3 install-hooks '<dependencies><dependency>
        <groupId>com.cosium.code</groupId><artifactId>google-java-format</artifactId><version>5.3</version>
        </dependency></dependencies>')" >pom.xml
    mkdir .mvn
    cp "$bench/../../.mvn/jvm.config" .mvn
    change='mkdir -p src/main/java; echo "class A {   int x$$; }" >src/main/java/A.java'
    for formatter in githook git-code-format; do
        cd "$work/$formatter" || exit
        start_history
        mvn -B -q compile
        sh -c "$change; git add -A; git commit -q -m 'fix: a'" >/dev/null 2>&1
        git show HEAD:src/main/java/A.java | grep -q '^  int x' || fail "$formatter did not format the file"
    done
    time_commits 4 "$change" githook git-code-format
    ratio 'Format one Java file (whole commit)' githook - git-code-format
}

# reactor <name> <modules> <build> [the packaging of the modules]
reactor() {
    repository "$1"
    modules=''
    for i in $(seq 2 "$2"); do
        mkdir "m$i"
        pom "m$i" '<parent><groupId>com.example</groupId><artifactId>root</artifactId><version>1</version></parent>'"<packaging>${4:-pom}</packaging>" >"m$i/pom.xml"
        modules="$modules<module>m$i</module>"
    done
    [ "$2" = 1 ] && packaging=${4:-pom} || packaging=pom
    pom root "<packaging>$packaging</packaging><modules>$modules</modules>$3" >pom.xml
    printf '#!/bin/sh\n' >hook
    chmod +x hook
    mvn -B -q compile
    [ -z "$3" ] || [ -x .git/hooks/commit-msg ] || fail "$1 installed no hook"
}

bench_install() {
    for count in 1 100; do
        reactor none "$count" ''
        reactor git-build-hook "$count" "$(build com.rudikershaw.gitbuildhook git-build-hook-maven-plugin 3.5.0 install \
            "<configuration><installHooks><commit-msg>$work/git-build-hook/hook</commit-msg></installHooks></configuration>")"
        reactor githook "$count" "$(our_build '')"
        : >"$work/trace"
        GIT_TRACE="$work/trace" mvn -B -q compile
        calls=$(wc -l <"$work/trace")
        maven='mvn -B -q -o compile -f'
        measure 8 '' -n none "$maven '$work/none'" -n githook "$maven '$work/githook'" -n git-build-hook "$maven '$work/git-build-hook'"
        ratio "Install with nothing to change, $count module(s), $calls git calls (overhead)" githook none git-build-hook
    done
}

bench_history() {
    for count in 3500 35000; do
        repository history
        if [ "$count" = 35000 ] && [ -n "${BENCH_HISTORY-}" ]; then
            git fetch -q --tags --update-head-ok "$BENCH_HISTORY" HEAD:main
        else
            python3 "$bench/history.py" "$count" | git fast-import --quiet
        fi
        # The peers take minutes for the long history.
        [ "$count" = 3500 ] || turns=1
        root=$(git rev-list --max-parents=0 HEAD)
        total=$(git rev-list --count "$root..HEAD")
        maven="env MAVEN_OPTS=-Xmx256m mvn -B -o $plugin"
        check="$maven:validate-commit-msg -Dgithook.from=$root"
        $check | grep -q "checked $total commits" || fail 'githook did not check the range'
        "$node_bin/commitlint" -x @commitlint/config-conventional --from "$root" | grep -c 'found [1-9]' >/dev/null || fail 'commitlint found nothing'
        measure 1 --ignore-failure -n githook "$check" -n commitlint "'$node_bin/commitlint' -x @commitlint/config-conventional --from $root"
        ratio "Check $total commits" githook - commitlint
        measure 1 '' --prepare 'rm -f ours.md' -n githook "$maven:changelog -Dgithook.all -Dgithook.output=ours.md" \
            --prepare 'rm -f node.md' -n conventional-changelog "'$node_bin/conventional-changelog' -p angular -r 0 -o node.md" \
            --prepare 'rm -f cliff.md' -n git-cliff "'$(native git-cliff)' -o cliff.md"
        for file in ours.md node.md cliff.md; do
            [ "$(grep -c '^[*-] ' "$file")" -gt $((total / 10)) ] || fail "$file lacks entries"
        done
        ratio "Changelog of $total commits" githook - conventional-changelog git-cliff
    done
    turns=5
}
