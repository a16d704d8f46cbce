# shellcheck shell=bash
# What the launchers of the download and of a checkout share: it sets java and options, and defines fail and start.

fail() {
  echo "despeckle: $*" >&2
  exit 1
}

# In an ASCII locale, or one that is not installed, neither Java nor Maven can open a file with an accent in its name.
case $(locale charmap 2>&1) in
  *ANSI_X3.4* | *ASCII* | *locale:*) { export LC_ALL=C.UTF-8; } 2>/dev/null ;;
esac

# Takes this Java if it is 17 or later. Asking for the full version starts no virtual machine.
try_java() {
  [[ -x $1 && $("$1" -fullversion 2>&1 </dev/null) =~ version\ \"(1[7-9]|[2-9][0-9]) ]] && java=$1
}

try_snap() {
  [[ -n $1 ]] && { try_java "$1/jre/bin/java" || try_java "$1/.install4j/jre.bundle/Contents/Home/bin/java"; }
}

find_java() {
  local folder folders
  try_java "${JAVA_HOME:+$JAVA_HOME/bin/java}" || try_java "$(command -v java)" || try_snap "$SNAP_HOME" && return
  # SNAP's installer puts its bin folder on the path.
  IFS=: read -ra folders <<<"$PATH"
  for folder in "${folders[@]}"; do
    [[ -e $folder/gpt ]] && try_snap "$folder/.." && return
  done
  for folder in "$HOME" "$HOME/Applications" /Applications /opt /usr/local; do
    try_snap "$folder/esa-snap" && return
  done
  return 1
}

find_java || fail "found no Java 17 or later. Set SNAP_HOME to the folder of SNAP 12 or later, or JAVA_HOME to a Java."

options=(-XX:-UsePerfData)
[[ "$JAVA_OPTS $JAVA_TOOL_OPTIONS $JDK_JAVA_OPTIONS $_JAVA_OPTIONS" =~ \+Use[A-Za-z1]*GC ]] ||
  options+=(-XX:+UseParallelGC)
# Huge pages save most of the page faults. Java warns if it is asked for them where there are none.
huge=/sys/kernel/mm/transparent_hugepage/enabled
[[ ! -r $huge || $(<$huge) == *'[never]'* ]] || options+=(-XX:+UseTransparentHugePages)
[[ -t 2 && $TERM != dumb ]] && terminal=true || terminal=false
options+=("-Ddespeckle.terminal=$terminal")
[[ -z $TMPDIR ]] || options+=("-Djava.io.tmpdir=$TMPDIR")

# start ARGUMENT...: becomes Java.
start() {
  set -f
  # shellcheck disable=SC2086 # JAVA_OPTS holds several words
  exec "$java" "${options[@]}" $JAVA_OPTS "$@"
}
