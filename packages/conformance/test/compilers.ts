import { spawnSync } from 'node:child_process'
import { fileURLToPath } from 'node:url'

export const at = (path) => fileURLToPath(new URL(path, import.meta.url))

const compilers = {
  5.9: at('../node_modules/typescript5/bin/tsc'),
  7: at('../../../node_modules/typescript/bin/tsc'),
}

export const versions = Object.keys(compilers)

/** Runs one version of `tsc` on a project in the folder `cwd`. */
export function compile(version, cwd, project) {
  const args = [compilers[version], '-p', project, '--pretty', 'false']
  return spawnSync(process.execPath, args, { cwd, encoding: 'utf8' })
}
