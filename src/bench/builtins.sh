# The cases for the built-in jobs. Sourced by run, after cases.sh.
# shellcheck shell=sh disable=SC2154,SC2034 # run sets the variables, and cases.sh reads $turns

spotless='<plugin><groupId>com.diffplug.spotless</groupId><artifactId>spotless-maven-plugin</artifactId><version>2.46.1</version>
    <configuration><java><googleJavaFormat><version>1.28.0</version></googleJavaFormat></java></configuration></plugin>'

# with_spotless <name> <modules> <our configuration>: the sources go into the directory that the link "module" names
with_spotless() {
    reactor "$1" "$2" "$(our_build "$3" | tr '\n' ' ' | sed "s|</plugins>|$(echo "$spotless" | tr '\n' ' ')&|")" jar
    if [ "$2" = 1 ]; then ln -s . module; else ln -s "m$2" module; fi
    mkdir -p module/src/main/java
    echo target >>.gitignore
    start_history
    sh -c "$(java_files 1); git add -A; git commit -q -m 'fix: a'" >/dev/null 2>&1
    git show HEAD | grep -q '^+  private int x' || fail "$1 did not format the file"
}

# java_files <count>: shell text that writes so many files, of 100 lines when formatted
java_files() {
    echo "for i in \$(seq $1); do { echo \"class A\$i {   private int x\$\$;\"; seq -f 'int m%g(int a){return a+1;}' 25; echo '}'; } >module/src/main/java/A\$i.java; done"
}

bench_spotless() {
    built_in='<hooks><pre-commit><spotless/></pre-commit></hooks>'
    with_spotless maven 1 '<hooks><pre-commit><format><glob>*.java</glob><maven>-q -o spotless:apply -DspotlessFiles={files:regex}</maven></format></pre-commit></hooks>'
    with_spotless cold 1 "$built_in"
    with_spotless cold-50 50 "$built_in"
    with_spotless warm 1 "<keepWarm>5</keepWarm>$built_in"
    sleep 10
    time_commits 2 "$(java_files 1)" maven cold cold-50 warm
    ratio 'Spotless, one file (whole commit)' cold - maven
    ratio 'Spotless, one file (whole commit)' warm - maven
    ratio 'Spotless, one file in 50 modules (whole commit)' cold-50 - cold
    printf '%s\n' "cd \"\$1\"; $(java_files 1); [ \$# = 1 ] || git add -A" >"$work/change"
    measure 4 '--warmup 1' \
        -n 'named' --prepare "sh '$work/change' '$work/warm'" "git -C '$work/warm' hook run pre-commit -- src/main/java/A1.java" \
        -n 'warm commit' --prepare "sh '$work/change' '$work/warm' staged" "git -C '$work/warm' commit -q -m 'fix: a'"
    ratio 'Spotless, one named file with keepWarm' named - 'warm commit'
    cd "$work/warm" || exit
    for count in 100 200 300 400 500; do
        for _ in $(seq 100); do sh -c "$(java_files 1); git add -A; git commit -q -m 'fix: a'" >/dev/null 2>&1; done
        mvn -B -o githook:status >"$work/status"
        sed -n "s/.*keepWarm */After $count commits, /p" "$work/status" | grep 'is loaded in' >>"$work/report" || fail 'nothing was warm'
    done
    turns=1
    time_commits 3 "$(java_files 200)" maven cold
    turns=5
    ratio 'Spotless, 200 files (whole commit)' cold - maven
}

checks='trailing-whitespace end-of-file-fixer check-merge-conflict check-added-large-files check-xml'

with_checks() {
    repository "$1"
    case $1 in
        githook | warm)
            # shellcheck disable=SC2086 # the list is meant to be split
            pom demo "$(our_build "<hooks><pre-commit>$(printf '<%s/>' $checks secrets)</pre-commit></hooks>")" >pom.xml
            mvn -B -q initialize
            [ "$1" = githook ] || git config githook.keepWarm 5
            ;;
        prek)
            # shellcheck disable=SC2086
            { printf 'repos:\n  - repo: builtin\n    hooks:\n'; printf '      - id: %s\n' $checks detect-private-key; } >.pre-commit-config.yaml
            export PREK_HOME="$work/prek-home"
            "$(native prek)" install >/dev/null
            ;;
        pre-commit)
            printf 'repos:\n  - repo: local\n    hooks:\n' >.pre-commit-config.yaml
            for id in $checks detect-private-key; do
                [ "$id" = check-xml ] && types=xml || types=text
                echo "      - {id: $id, name: $id, language: system, entry: python3 $bench/check.py $id, types: [$types]}"
            done >>.pre-commit-config.yaml
            export PRE_COMMIT_HOME="$work/pre-commit-home"
            pre-commit install >/dev/null
            ;;
    esac
    start_history
    echo '<a>' >broken.xml
    git add broken.xml
    ! git commit -q -m 'fix: a' >/dev/null 2>&1 || fail "$1 accepted broken XML"
    git rm -qf broken.xml
    echo 'a  ' >space.txt
    git add space.txt
    git commit -q -m 'fix: a' >/dev/null 2>&1 || :
    [ "$(cat space.txt)" = a ] || fail "$1 left a space"
}

bench_checks() {
    for manager in githook warm prek pre-commit; do
        with_checks "$manager"
    done
    time_commits 4 "python3 '$bench/files.py' 20" githook warm prek pre-commit
    ratio 'Six checks on 20 files (whole commit)' githook - prek pre-commit
    ratio 'Six checks on 20 files (whole commit)' warm - prek
    sed -i.old 's/-Xmx1g/-Xmx256m/' "$work/githook/.git/githook/launch.sh"
    turns=1
    for count in 1000 5000; do
        time_commits 3 "python3 '$bench/files.py' $count" githook prek
        ratio "Six checks on $count files (whole commit, 256 MB heap)" githook - prek
    done
    turns=5
}

checkstyle='<plugin><artifactId>maven-checkstyle-plugin</artifactId><version>3.6.0</version>
    <configuration><configLocation>google_checks.xml</configLocation></configuration></plugin>'

# with_findings <name> <text that starts each method's name>: Google's rules refuse a name that starts with a capital
with_findings() {
    repository "$1"
    strict=$(echo "$checkstyle" | tr '\n' ' ' | sed 's|<configuration>|&<violationSeverity>warning</violationSeverity>|')
    pom demo "$(our_build '<hooks><pre-commit><checkstyle><findings>new</findings></checkstyle></pre-commit></hooks>' |
        sed "s|</plugins>|$strict&|")" >pom.xml
    python3 "$bench/sources.py" . 1 "$2"
    start_history
    mvn -B -q initialize
    echo 'import java.util.*;' >src/main/java/Bad.java
    git add -A
    ! git commit -q -m 'fix: a' >/dev/null 2>&1 || fail "$1 passed a new finding"
    git rm -qf src/main/java/Bad.java
}

bench_findings() {
    with_findings clean good
    with_findings old Bad
    mvn -B -o checkstyle:check | grep -q 'You have 24 Checkstyle violations' || fail 'the old file has no findings'
    time_commits 4 "echo '// A remark.' >>src/main/java/shop/Item0.java" old clean
    ratio 'Checkstyle with only new findings, one file with 24 old ones (whole commit)' old - clean
}

# fresh_clone: shell text that gives the directory "ci" a checkout of the branch with no earlier build
fresh_clone() {
    echo "rm -rf '$work/ci' && git clone -q -b topic '$work/branch' '$work/ci'"
}

bench_branch() {
    repository branch
    modules=''
    for i in $(seq 50); do
        mkdir -p "m$i"
        pom "m$i" '<parent><groupId>com.example</groupId><artifactId>root</artifactId><version>1</version></parent>' >"m$i/pom.xml"
        python3 "$bench/sources.py" "m$i" 20 old
        modules="$modules<module>m$i</module>"
    done
    plugins=$(echo "$spotless$checkstyle" | tr '\n' ' ')
    pom root "<packaging>pom</packaging><modules>$modules</modules>$(our_build '<hooks><pre-commit><spotless/><checkstyle/></pre-commit></hooks>' |
        tr '\n' ' ' | sed "s|</plugins>|$plugins&|")" >pom.xml
    start_history
    git switch -q -c topic
    for i in 1 11 21 31 41; do
        python3 "$bench/sources.py" "m$i" 4 new
    done
    git commit -q -a -m 'fix: change 20 files'
    git switch -q main

    sh -c "$(fresh_clone)"
    cd "$work/ci" || exit
    mvn -B githook:check | grep -c 'ok  *\(spotless\|checkstyle\)  *20 files' | grep -q '[24]' || fail 'githook:check did not check the 20 files'
    mvn -B -q spotless:check checkstyle:check >/dev/null || fail 'the build refuses the branch'
    cd "$work" || exit
    turns=1
    measure 3 '' \
        -n githook --prepare "sh -c \"$(fresh_clone)\"" "mvn -B -o -f '$work/ci' githook:check" \
        -n maven --prepare "sh -c \"$(fresh_clone)\"" "mvn -B -o -f '$work/ci' spotless:check checkstyle:check"
    turns=5
    ratio 'A branch with 20 files in 5 of 50 modules' githook - maven
}
