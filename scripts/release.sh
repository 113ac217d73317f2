#!/usr/bin/env bash
# Checks, versions, commits and publishes the public packages. Run it as `pnpm release`.
set -euo pipefail

if [[ "$(git branch --show-current)" != main || -n "$(git status --porcelain)" ]]; then
  echo 'Release from main, with every change committed.' >&2
  exit 1
fi

bash .ci/run
bash scripts/version.sh
pnpm run build
changeset publish
