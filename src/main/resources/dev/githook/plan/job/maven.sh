# Starts Maven with its arguments intact. The launcher of Maven 4.0.0-rc-5 puts each between double quotes and hands
# them to eval, where a file name would become shell code.
# shellcheck shell=sh disable=SC2016 # the probe is for the launcher to expand
is_special() {
    case $1 in *[\$\`\"]* | *\\[!.x]* | *\\) ;; *) return 1 ;; esac
}

if is_special "$*" && @MAVEN@ --version '-Dprobe=$(echo evaluated >&2)' 2>&1 </dev/null | grep -qx evaluated; then
    for argument; do
        shift
        # The dot keeps line ends at the end.
        escaped=$(printf '%s.\n' "$argument" | LC_ALL=C sed 's/[\\$`"]/\\&/g')
        set -- "$@" "${escaped%.}"
    done
fi
exec @MAVEN@ "$@"
