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
{ same_bytes ./pom.xml 085ac93e7ce44759-pom.xml || same_ids b2e1d6cff058cc328c6eb4f54a63e5a9019e8eae ./pom.xml; } &&
case $hook in
    pre-commit) none_staged '*' '*.java' '*.properties' ;;
    commit-msg) plain_message "$1" ,build,chore,ci,docs,feat,fix,perf,refactor,revert,style,test, ',*,-,' 100 100 ;;
    *) true ;;
esac
