import { execFile } from 'node:child_process'
import { existsSync, globSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { delimiter, join } from 'node:path'

export const root = join(import.meta.dirname, '../../..')
export const fixtures = join(import.meta.dirname, 'fixtures')

export const manifestOf = (folder, file = 'package.json') =>
  JSON.parse(readFileSync(join(root, folder, file), 'utf8'))

/** The folders of the public packages. */
export const published = globSync('packages/*/package.json', { cwd: root })
  .map((file) => file.split(/[\\/]/)[1])
  .filter((name) => !manifestOf(`packages/${name}`).private)

export const tarballOf = (name) =>
  join(root, 'tarballs', `withvars-${name}-${manifestOf(`packages/${name}`).version}.tgz`)

/** A user's shell: the machine's own Node, and none of the workspace's ways to find a package. */
export const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(NODE_(PATH|ENV)|npm_(package|lifecycle|config_local)|VITEST)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
  DO_NOT_TRACK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  SCARF_ANALYTICS: 'false',
  DENO_NO_UPDATE_CHECK: '1',
  npm_config_audit: 'false',
  npm_config_fund: 'false',
  npm_config_update_notifier: 'false',
}

/** Gives a command's output, or rejects with it. */
export function run(cwd, command, args, more = {}) {
  return new Promise((resolve, reject) => {
    const options = { cwd, env: { ...env, ...more }, timeout: 600_000 }
    execFile(command, args, options, (error, stdout, stderr) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout + stderr),
    )
  })
}

/** An empty project outside the checkout. */
export function createProject() {
  const folder = mkdtempSync(join(tmpdir(), 'withvars-'))
  writeFileSync(join(folder, 'package.json'), '{ "private": true }')
  return {
    folder,
    run: (...args) => run(folder, ...args),
    install: (specs) => run(folder, 'npm', ['install', ...specs]),
    has: (name) => existsSync(join(folder, 'node_modules', name)),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  }
}
