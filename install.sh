#!/bin/sh
# Installs mdm from an unpacked release, or from a checkout. That it builds first, and on Debian it
# installs a JDK and Maven if they are missing.
set -eu

usage() {
  echo "Usage: ./install.sh [--prefix DIR] [--uninstall]    (DIR defaults to ~/.local)"
}

fail() {
  printf 'error: %s\n  help: %s\n' "$1" "$2" >&2
  exit 2
}

prefix=${HOME:-}/.local
uninstall=
while [ $# -gt 0 ]; do
  case $1 in
    --prefix)
      [ $# -gt 1 ] || fail "--prefix needs a folder" "$(usage)"
      prefix=$2
      shift
      ;;
    --prefix=*) prefix=${1#*=} ;;
    --uninstall) uninstall=yes ;;
    -h | --help) usage && exit 0 ;;
    *) fail "unknown argument '$1'" "$(usage)" ;;
  esac
  shift
done
# shellcheck disable=SC2088 # a tilde after --prefix= reaches us unexpanded
case $prefix in
  '') fail "--prefix is empty" "$(usage)" ;;
  *:*) fail "Java cannot run from a path with a colon in it: $prefix" "choose another --prefix" ;;
  '~/'*) prefix=$HOME/${prefix#??} ;;
  /*) ;;
  *) prefix=$PWD/$prefix ;;
esac

mdm=$prefix/bin/mdm
lib=$prefix/lib/mdm
bash_completion=$prefix/share/bash-completion/completions/mdm
zsh_completion=$prefix/share/zsh/site-functions/_mdm
fish_completion=$prefix/share/fish/vendor_completions.d/mdm.fish

if [ -e "$mdm" ] && ! grep -q 'The mdm launcher' "$mdm"; then
  fail "$mdm is some other program" "move it aside, or choose another --prefix"
fi

if [ -n "$uninstall" ]; then
  rm -rf "$mdm" "$lib" "$bash_completion" "$zsh_completion" "$fish_completion"
  echo "Removed mdm from $prefix. Your skills, settings and templates are untouched."
  exit 0
fi

case $0 in */*) here=${0%/*} ;; *) here=. ;; esac
here=$(CDPATH='' cd -- "$here" && pwd -P)
get_java="install one (apt install default-jdk-headless, dnf install java-latest-openjdk-devel, brew install openjdk), or set JAVA_HOME"
if [ -f "$here/pom.xml" ]; then
  "$here/src/dist/provide" "${JAVA_HOME:+$JAVA_HOME/bin/}javac:default-jdk-headless" mvn:maven || true
fi
java=
if [ ! -d "$here/lib/mdm/runtime" ]; then
  java=${JAVA_HOME:+$JAVA_HOME/bin/}java
  java=$(command -v "$java") || fail "no Java found; mdm needs a JDK, version 17 or later" "$get_java"
  version=$("$java" -version 2>&1 | sed -n 's/.* version "\([0-9]*\).*/\1/p')
  [ "${version:-0}" -ge 17 ] || fail "$java is not Java 17 or later" "$get_java"
fi

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
release=$here
if [ -f "$here/pom.xml" ]; then
  command -v "${JAVA_HOME:+$JAVA_HOME/bin/}javac" >/dev/null || fail "building needs a JDK, and this Java has no javac" "$get_java"
  command -v mvn >/dev/null || fail "building needs Maven, and there is no mvn on PATH" "install it (apt install maven, dnf install maven, brew install maven)"
  echo "Building mdm..."
  rm -f "$here"/target/quick/mdm-*.tar.gz
  (cd "$here" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package) >"$scratch/build.log" 2>&1 || {
    cat "$scratch/build.log" >&2
    fail "the build failed" "see Maven's messages above; the first build needs to download its libraries"
  }
  mkdir "$scratch/release"
  tar -xzf "$here"/target/quick/mdm-*.tar.gz -C "$scratch/release" --strip-components 1
  release=$scratch/release
fi

mkdir -p "$prefix/bin" "$prefix/lib" "${bash_completion%/*}" "${zsh_completion%/*}" "${fish_completion%/*}" ||
  fail "cannot write to $prefix" "choose another --prefix"
# The old install stays until the new one is whole.
rm -rf "$lib.new"
cp -R "$release/lib/mdm" "$lib.new"
cp "$release/bin/mdm" "$mdm.new"
rm -rf "$lib"
mv "$lib.new" "$lib"
mv -f "$mdm.new" "$mdm"
[ -z "$java" ] || "$lib/build-archive" "$java" "$lib/archive" >/dev/null 2>&1 ||
  echo "This Java made no class-data archive, so mdm will start more slowly." >&2

# The first run sees none of the user's own skills or settings.
run() {
  HOME=$scratch CLAUDE_CONFIG_DIR=$scratch/claude MDM_MANAGED_DIR=$scratch/managed MDM_NO_ARCHIVE=1 "$mdm" "$@"
}
run completion bash >"$bash_completion"
run completion zsh >"$zsh_completion"
run completion fish >"$fish_completion"
echo "Installed $mdm. Checking the sample library with it:"
run -C "$lib" validate --strict --no-git --dir skills-sample

case :$PATH: in
  *:"$prefix/bin":*) ;;
  *) echo "To run it as mdm, add this to your shell's profile: export PATH=\"$prefix/bin:\$PATH\"" ;;
esac
case ${SHELL:-} in
  */zsh) echo "For Tab completion, add this to ~/.zshrc before compinit: fpath+=(\"${zsh_completion%/*}\")" ;;
esac
