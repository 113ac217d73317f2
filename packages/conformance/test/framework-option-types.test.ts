import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { at, compile, versions } from './compilers.ts'

const adapters = ['express', 'koa', 'hono', 'fastify']

// Each is a program of its own, since an inline `before` is typed only where there is one framework.
describe.each(adapters)('with only the %s adapter', (adapter) => {
  test.each(versions)("TypeScript %s gives routes the framework's own option types", (version) => {
    const scratch = at('../.scratch/one-adapter')
    const config = {
      extends: at('../../../tsconfig.base.json'),
      files: [at(`../types/one-adapter/${adapter}.ts`)],
    }
    mkdirSync(scratch, { recursive: true })
    writeFileSync(join(scratch, `${adapter}.json`), JSON.stringify(config))
    expect(compile(version, scratch, `${adapter}.json`)).toMatchObject({ stdout: '', status: 0 })
  })
})

test("an adapter's ESM and CommonJS declarations can be in one program", () => {
  const scratch = at('../.scratch/both-formats')
  const files = ['app.mts', 'app.cts']
  const code = adapters.map((name) => `export * as ${name} from '@withvars/${name}'`).join('\n')
  const compilerOptions = { strict: true, noEmit: true, module: 'nodenext', types: ['node'] }
  mkdirSync(scratch, { recursive: true })
  for (const file of files) writeFileSync(join(scratch, file), code)
  writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ files, compilerOptions }))
  expect(compile('7', scratch, 'tsconfig.json')).toMatchObject({ stdout: '', status: 0 })
})
