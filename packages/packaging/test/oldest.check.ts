// The adapters on the oldest release of each major version that their peer ranges allow.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, fixtures, manifestOf, tarballOf } from './project.ts'

const adapters = ['express', 'koa', 'hono', 'fastify']
const { peerDependencies } = manifestOf('.')
const floors = [...adapters, '@koa/router'].map((name) => [
  name,
  peerDependencies[name].match(/[\d.]+/g),
])
const lineUps = [0, 1, 2].map((major) =>
  floors.map(([name, all]) => `${name}@${all[major] ?? all.at(-1)}`),
)

test.each(lineUps.map((specs) => [specs.join(', '), specs]))('%s', async (_title, specs) => {
  const project = createProject()
  onTestFinished(project.remove)
  await project.install([...['core', 'fetch', 'testing', ...adapters].map(tarballOf), ...specs])
  cpSync(join(fixtures, 'oldest.mjs'), join(project.folder, 'oldest.mjs'))
  expect(await project.run(process.execPath, ['--test-reporter=tap', 'oldest.mjs'])).toContain(
    '# pass 4\n',
  )
})
