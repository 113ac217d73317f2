#!/usr/bin/env bash
# Applies the changesets and commits the new version. A release and its rehearsal both run this.
set -euo pipefail

# After a publish that failed, the changesets are already applied.
compgen -G '.changeset/*.md' >/dev/null || exit 0

changeset version
version=$(node -p "require('./packages/core/package.json').version")
# Changesets leaves out the root package, which git installs use.
npm pkg set "version=$version"
# Changesets calls Biome by a name that pnpm cannot run, so its own formatting is off.
biome format --write
git add --all
git commit --quiet --message "Release $version"
