#!/bin/sh
# Runs the Maven that Tycho needs, fetching it once with whichever Maven is installed.
set -eu
version=3.9.16
root=$(dirname -- "$(readlink -f -- "$0")")
maven=$root/.build/apache-maven-$version

if [ ! -x "$maven/bin/mvn" ]; then
  if ! command -v mvn >/dev/null; then
    echo "Building Headwater needs Java 17 and Maven (on Debian: apt-get install openjdk-17-jdk maven)." >&2
    exit 69
  fi
  # Outside the checkout, whose build extension an older Maven cannot load.
  download=$(mktemp -d)
  trap 'rm -rf "$download"' EXIT
  (cd "$download" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
    -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory="$download") >&2
  tar -xzf "$download"/*.tar.gz -C "$download"
  mkdir -p "$root/.build"
  mv "$download/apache-maven-$version" "$maven"
fi
cd "$root"
"$maven/bin/mvn" "$@"
