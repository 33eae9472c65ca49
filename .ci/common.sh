# What the scripts beside this one share. Each starts in an empty folder, removed when it ends.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'cd / && rm -rf "$scratch"' EXIT
cd "$scratch"
unset SOJOURN_PLUGINS

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

# These builds are over before Java's optimising compiler would pay for itself.
maven() {
  MAVEN_OPTS="-XX:TieredStopAtLevel=1 ${MAVEN_OPTS:-}" mvn -B -ntp -q "$@"
}

# expect PATTERN COMMAND...: the command succeeds, and a line of its output matches the pattern.
expect() {
  local pattern=$1 output
  shift
  output=$("$@") || fail "$* exited with $?:"$'\n'"$output"
  grep -Eq -- "$pattern" <<<"$output" || fail "$* did not print '$pattern':"$'\n'"$output"
}

# Unpacks the archive that the build made, and sets SOJOURN to its folder.
unpack() {
  export SOJOURN="$scratch/unpacked here"
  mkdir "$SOJOURN"
  tar -xzf "$root"/cli/app/target/sojourn-*.tar.gz -C "$SOJOURN" --strip-components=1
}

# block LANGUAGE PAGE: prints the first fenced block of that language in a page of the manual.
block() {
  awk -v fence='```'"$1" '$0 == fence {inside = 1; next} inside && /^```/ {exit} inside' "$root/$2"
}
