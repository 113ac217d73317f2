#!/usr/bin/env bash
# Checks, versions, commits and publishes the public packages. Run it as `pnpm release`.
set -euo pipefail

if [[ "$(git branch --show-current)" != main || -n "$(git status --porcelain)" ]]; then
  echo 'Release from main, with every change committed.' >&2
  exit 1
fi

bash .ci/run

# After a publish that failed, the changesets are already applied.
if compgen -G '.changeset/*.md' >/dev/null; then
  changeset version
  version=$(node -p "require('./packages/core/package.json').version")
  # Changesets leaves out the root package, which git installs use.
  npm pkg set "version=$version"
  # Changesets calls Biome by a name that pnpm cannot run, so its own formatting is off.
  biome format --write
  git add --all
  git commit --message "Release $version"
fi

pnpm run build
changeset publish
