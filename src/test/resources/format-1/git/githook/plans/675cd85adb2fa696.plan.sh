# Succeeds when the plan beside it has nothing to do for $hook.
unchanged pom.xml f840f3d1a4c70e36-pom.xml &&
[ ! -e ./.commitlintrc ] &&
[ ! -e ./.commitlintrc.json ] &&
[ ! -e ./.commitlintrc.yaml ] &&
[ ! -e ./.commitlintrc.yml ] &&
case $hook in
    pre-commit) false ;;
    commit-msg) plain_message "$1" ,build,chore,ci,docs,feat,fix,perf,refactor,revert,style,test, ,api,web,-, 72 100 ;;
    *) true ;;
esac
