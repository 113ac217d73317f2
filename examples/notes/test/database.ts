// Postgres takes seconds to set up a new database, so tests load a copy of an empty one.
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { PGlite } from '@electric-sql/pglite'

const manifest = new URL('../package.json', import.meta.resolve('@electric-sql/pglite'))
const { version } = JSON.parse(readFileSync(manifest, 'utf8'))
const folder = join(import.meta.dirname, '../.scratch')
const copy = join(folder, `empty-${version}.tar`)

/** PGlite's options for an empty database. */
export async function empty() {
  if (!existsSync(copy)) {
    await using db = await PGlite.create()
    const dump = await db.dumpDataDir('none')
    // Test files run side by side, and none may read half a copy.
    const part = `${copy}.${crypto.randomUUID()}`
    mkdirSync(folder, { recursive: true })
    writeFileSync(part, await dump.bytes())
    renameSync(part, copy)
  }
  return { loadDataDir: new Blob([readFileSync(copy)]) }
}
