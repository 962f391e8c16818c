#!/bin/sh
# Runs Maven 3.9, which Tycho needs. Any other installed Maven is used once,
# to unpack the pinned version from whichever repository it is configured for.
set -eu
version=3.9.16
home="${XDG_CACHE_HOME:-$HOME/.cache}/h200/apache-maven-$version"

if [ ! -x "$home/bin/mvn" ]; then
  case "$(mvn -B -v)" in
    *"Apache Maven 3.9."*) exec mvn "$@" ;;
  esac
  mkdir -p "$(dirname "$home")"
  tmp=$(mktemp -d "$home.XXXXXX")
  # Run outside the project, so that the old Maven never loads Tycho.
  (cd "$tmp" &&
    mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy \
      -Dartifact="org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
    tar xzf "apache-maven-$version-bin.tar.gz" &&
    mv "apache-maven-$version" "$(dirname "$home")") || { rm -rf "$tmp"; exit 1; }
  rm -rf "$tmp"
fi
exec "$home/bin/mvn" "$@"
