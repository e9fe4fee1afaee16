#!/bin/sh
# Usage: ./release.sh [TARBALL [FOLDER]]
# Builds mdm with its own Java for this platform, as an archive and as an npm tarball, in FOLDER
# (default target/release). TARBALL is the plain one, which is built if it is not given.
set -eu

fail() {
  printf 'error: %s\n  help: %s\n' "$1" "$2" >&2
  exit 2
}

here=$(CDPATH='' cd -- "$(dirname "$0")" && pwd -P)
jdk=
for home in "${JAVA_HOME:-}" /usr/lib/jvm/* /Library/Java/JavaVirtualMachines/*/Contents/Home; do
  if [ -z "$jdk" ] && [ -x "$home/bin/jlink" ] && grep -q '^JAVA_VERSION="25' "$home/release" 2>/dev/null; then
    jdk=$home/bin
  fi
done
[ -n "$jdk" ] || fail "found no JDK 25" "install one, and set JAVA_HOME to it"

if [ $# -eq 0 ]; then
  rm -f "$here"/target/quick/mdm-*.tar.gz
  (cd "$here" && mvn --batch-mode --quiet -Dquick -Dmaven.test.skip=true package)
  set -- "$here"/target/quick/mdm-*.tar.gz
fi
out=${2:-$here/target/release}
version=${1##*/mdm-}
version=${version%.tar.gz}
os=$(uname -s | tr '[:upper:]' '[:lower:]')
cpu=$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')
name=mdm-$version-$os-$cpu

work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$out" "$work/$name" "$work/module" "$work/scratch"
tar -xzf "$1" -C "$work/$name" --strip-components 1
lib=$work/$name/lib/mdm

(cd "$work/module" && "$jdk/jar" -xf "$lib/mdm.jar")
rm "$lib/mdm.jar" "$lib/build-archive"
"$jdk/javac" -nowarn --module-version "$version" --patch-module "mdm=$work/module" -d "$work/module" "$here/src/dist/module-info.java"
# The archive compresses better than jlink does, and classes that are stored plain load sooner.
"$jdk/jlink" --module-path "$work/module" --add-modules mdm --no-header-files --no-man-pages --output "$work/runtime"
# npm drops symbolic links.
cp -RL "$work/runtime" "$lib/runtime"
chmod -R u+w "$lib/runtime"

# Adapters are machine code for this processor, which the user's may not be.
LC_ALL=C.UTF-8 "$lib/runtime/bin/java" -XX:AOTCacheOutput="$lib/mdm.aot" -XX:+UnlockDiagnosticVMOptions -XX:-AOTAdapterCaching \
  -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -XX:-UsePerfData -Xmx1g -Dfile.encoding=UTF-8 -Dmdm.templates="$lib/templates" \
  --module mdm/mdm.startup.Rehearsal "$work/scratch" >"$work/log" 2>&1 || true
[ -s "$lib/mdm.aot" ] || fail "Java made no AOT cache: $(tail -5 "$work/log")" "use a JDK 25 of the HotSpot kind"
chmod a+r "$lib/mdm.aot"
tar -czf "$out/$name.tar.gz" -C "$work" "$name"

mv "$work/$name" "$work/package"
rm "$work/package/install.sh"
cat >"$work/package/package.json" <<JSON
{
  "name": "mdm",
  "version": "$version",
  "description": "Looks after a library of agent skills",
  "private": true,
  "bin": {"mdm": "bin/mdm"},
  "os": ["$os"],
  "cpu": ["$cpu"]
}
JSON
tar -czf "$out/$name.tgz" -C "$work" package
ls -lh "$out/$name.tar.gz" "$out/$name.tgz"
