import { cpSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { fixtures } from './project.ts'

/** What a user of each adapter installs beside it. Hono 5 does not run on Node 20. */
export const frameworks = {
  express: ['express@5', '@types/express@5'],
  koa: ['koa@3', '@koa/router@15', '@types/koa@3'],
  hono: ['hono@4'],
  fastify: ['fastify@5'],
  fetch: [],
}

export const tools = ['jest@30', '@types/node@20', 'typescript@7', 'typescript5@npm:typescript@5.9']

const nodes = { "the machine's Node": 'node', 'Node 24': process.execPath }

const runners = {
  'node:test with import': ['--test-reporter=tap', 'import.mjs'],
  'node:test with require': ['--test-reporter=tap', 'require.cjs'],
  'Jest with require': ['node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman'],
}

const compilers = [
  ['typescript', 'nodenext', 'nodenext', ['app.mts', 'app.cts']],
  ['typescript', 'preserve', 'bundler', ['app.ts']],
  ['typescript5', 'nodenext', 'nodenext', ['app.mts', 'app.cts']],
  ['typescript5', 'commonjs', 'node10', ['app.ts']],
]

/** Uses one adapter as a user would, in a project that has it. `rename` rewrites the imports. */
export function testConsumer(project, adapter, rename = (code) => code) {
  const read = (fixture) => rename(readFileSync(join(fixtures, fixture), 'utf8'))
  const write = (file, text) => writeFileSync(join(project.folder, file), text)

  for (const [node, command] of Object.entries(nodes)) {
    test.each(Object.entries(runners))(`runs on ${node}, under %s`, async (_name, args) => {
      cpSync(join(fixtures, 'app'), project.folder, { recursive: true })
      write('suite.cjs', read('app/suite.cjs'))
      const output = await project.run(command, args, { ADAPTER: adapter, NO_COLOR: '1' })
      expect(output).toMatch(/# pass 7\n|Tests: +7 passed/)
    })
  }

  test.each(compilers)(
    'compiles with %s, as %s resolved by %s, without skipLibCheck',
    async (compiler, module, moduleResolution, files) => {
      const code = `${read('types/routes.ts')}\n${read(`types/${adapter}.ts`)}`
      for (const file of files) write(file, code)
      const compilerOptions = {
        strict: true,
        noEmit: true,
        declaration: true,
        esModuleInterop: true,
        types: ['node'],
        target: 'es2022',
        module,
        moduleResolution,
      }
      write('tsconfig.json', JSON.stringify({ compilerOptions, files }))
      const args = [`node_modules/${compiler}/bin/tsc`, '--listFiles', '--pretty', 'false']
      const output = await project.run(process.execPath, args).catch(({ message }) => message)
      expect(output).toMatch(/withvars\/.*dist\/.*\.d\.[cm]ts$/m)
      // A framework's own declarations may have errors, which are not ours to mend.
      expect(output.match(/^(?!node_modules\/(?!@?withvars)).*error TS.*/gm)).toBeNull()
    },
  )
}
