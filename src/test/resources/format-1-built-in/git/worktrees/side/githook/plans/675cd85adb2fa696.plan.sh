# Succeeds when the plan beside it has nothing to do for $hook.
[ ! -e ./.commitlintrc ] &&
[ ! -e ./.commitlintrc.json ] &&
[ ! -e ./.commitlintrc.yaml ] &&
[ ! -e ./.commitlintrc.yml ] &&
[ ! -e ./.commitlintrc.js ] &&
[ ! -e ./.commitlintrc.cjs ] &&
[ ! -e ./.commitlintrc.mjs ] &&
[ ! -e ./.commitlintrc.ts ] &&
[ ! -e ./.commitlintrc.cts ] &&
[ ! -e ./.commitlintrc.mts ] &&
[ ! -e ./commitlint.config.js ] &&
[ ! -e ./commitlint.config.cjs ] &&
[ ! -e ./commitlint.config.mjs ] &&
[ ! -e ./commitlint.config.ts ] &&
[ ! -e ./commitlint.config.cts ] &&
[ ! -e ./commitlint.config.mts ] &&
{ same_bytes ./pom.xml 1a2f9d882b1ceb64-pom.xml || same_ids d44a69ca0998f52139f617027e0a94483f3e5cf6 ./pom.xml; } &&
case $hook in
    pre-commit) none_staged '*' '*.java' '*.properties' ;;
    commit-msg) plain_message "$1" ,build,chore,ci,docs,feat,fix,perf,refactor,revert,style,test, ',*,-,' 100 100 ;;
    *) true ;;
esac
