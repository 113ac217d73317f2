import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

/** Writes a file that git ignores and that can import this package's dependencies. Gives its path. */
export function scratchFile(name: string, content: string): string {
  const folder = join(import.meta.dirname, '../.scratch')
  mkdirSync(folder, { recursive: true })
  writeFileSync(join(folder, name), content)
  return join(folder, name)
}
