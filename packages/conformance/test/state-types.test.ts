import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { at, compile, versions } from './compilers.ts'

const orders = [
  ['core', 'fetch'],
  ['fetch', 'core'],
  ['fetch', 'hono', 'core', 'fetch'],
]

test.each(versions.flatMap((version) => orders.map((order) => [version, order])))(
  'on TypeScript %s, State merges when it is declared on %j',
  (version, order) => {
    const folder = at(`../.scratch/state/${version}-${order.join('-')}`)
    mkdirSync(folder, { recursive: true })
    const write = (file, text) => writeFileSync(join(folder, file), text) ?? file
    // With no import, these files come before the packages' own declarations.
    const files = order.map((name, index) =>
      write(
        `${index}.ts`,
        `export {}\ndeclare module '@withvars/${name}' { interface State { key${index}: number } }`,
      ),
    )
    const fields = order.map((_, index) => `key${index}: 1`).join()
    const use = `import type { State, VarsRequest } from '@withvars/core'
      import type { State as OnFetch } from '@withvars/fetch'
      import type { State as OnHono } from '@withvars/hono'
      export const all: [State, OnFetch, OnHono, VarsRequest['state']] = [${`{ ${fields} },`.repeat(4)}]
      // @ts-expect-error Only an interface that is still empty would accept this.
      export const none: VarsRequest['state'] = {}`
    const config = {
      extends: at('../../../tsconfig.base.json'),
      files: [...files, write('use.ts', use)],
    }
    write('tsconfig.json', JSON.stringify(config))
    expect(compile(version, folder, 'tsconfig.json')).toMatchObject({ stdout: '', status: 0 })
  },
)
