#!/usr/bin/env bash
# Versions a copy of the working tree as a release would, and publishes nothing. Run it as
# `pnpm check:release`.
set -euo pipefail

source=$PWD
copy=$(mktemp -d)
trap 'rm -rf "$copy"' EXIT

git ls-files --cached --others --exclude-standard | while read -r file; do
  if [[ -e "$file" ]]; then echo "$file"; fi
done | tar -cf - -T - | tar -xf - -C "$copy"
cd "$copy"

export GIT_{AUTHOR,COMMITTER}_NAME=rehearsal GIT_{AUTHOR,COMMITTER}_EMAIL=rehearsal@example.invalid
export GIT_CONFIG_GLOBAL=/dev/null
git init --quiet --initial-branch main
# Changesets and Biome find their own parts through this link.
ln -s "$source/node_modules" node_modules
echo /node_modules >>.git/info/exclude
git add --all
git commit --quiet --message 'Before the release'

bash scripts/version.sh

node - <<'JS'
const assert = require('node:assert/strict')
const { readdirSync, readFileSync } = require('node:fs')

const { version } = require('./package.json')
for (const folder of readdirSync('packages')) {
  const manifest = require(`./packages/${folder}/package.json`)
  if (manifest.private) continue
  assert.equal(manifest.version, version, `${manifest.name} is not at ${version}`)
  const changelog = readFileSync(`packages/${folder}/CHANGELOG.md`, 'utf8')
  assert(changelog.includes(`## ${version}\n`), `${manifest.name} has no notes for ${version}`)
}
console.log(`Version ${version} can be released.`)
JS
