#!/bin/sh
# Installs what the tests need, then lints and tests. Arguments go to Maven.
set -eu
cd "$(dirname "$0")"
src/dist/provide javac:default-jdk-headless mvn:maven git:git python3:python3 tmux:tmux npm:npm \
  chromium:chromium chromedriver:chromium-driver shellcheck:shellcheck pre-commit:pre-commit
shellcheck .ci/run ./*.sh src/dist/action src/dist/mdm src/dist/build-archive src/dist/provide src/test/confined-java
mvn --batch-mode --no-transfer-progress verify "$@"
