// The testing kit under real runners, fake timers, HTTP mocks and DOM environments.
import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, fixtures, tarballOf } from './project.ts'

const jest = ['node_modules/jest/bin/jest.js', '--runInBand', '--no-watchman', 'jest.test.js']
const runners = {
  Vitest: ['node_modules/vitest/vitest.mjs', 'run', 'vitest.spec.mjs'],
  Jest: jest,
  'node:test': ['--test-reporter=tap', 'node.mjs'],
}

function projectWith(tools) {
  const project = createProject()
  beforeAll(async () => {
    const ours = ['core', 'express', 'fetch', 'testing'].map(tarballOf)
    await project.install(['--ignore-scripts', ...ours, 'express@5', 'fastify@5', ...tools])
    cpSync(join(fixtures, 'setups'), project.folder, { recursive: true })
  })
  afterAll(project.remove)
  return async (args, setUp = {}) => {
    const output = await project.run(process.execPath, args, { ...setUp, NO_COLOR: '1' })
    expect(output).toMatch(/# pass 2\n|Tests:? +2 passed/)
  }
}

describe('with current tools', () => {
  const passes = projectWith([
    ...['vitest@5', 'jest@30', 'jsdom@31', 'happy-dom@21'],
    ...['jest-environment-jsdom@30', '@happy-dom/jest-environment@21'],
    ...['nock@14', 'nock15@npm:nock@15', 'msw@2', 'msw3@npm:msw@3'],
  ])

  describe.each(['before', 'after'])('set up %s the import', (WHEN) => {
    test.each(Object.entries(runners))('fake timers in %s', (_name, args) =>
      passes(args, { WHEN, TIMERS: 'fake' }),
    )
    test.each(['nock', 'msw', 'nock15', 'msw3'])('%s', (MOCK) =>
      passes(runners['node:test'], { WHEN, MOCK }),
    )
  })

  test.each(['Vitest', 'Jest'])('nock in %s', (name) => passes(runners[name], { MOCK: 'nock' }))

  test.each(['jsdom', 'happy-dom'])('%s in Vitest', (name) =>
    passes([...runners.Vitest, `--environment=${name}`]),
  )

  test('happy-dom in Jest', () => passes([...jest, '--env=@happy-dom/jest-environment']))

  test('jsdom in Jest is refused, with the fix', () =>
    passes([...jest, '--env=jsdom'], {
      REFUSAL: 'The jsdom test .* has no .*@jest-environment node',
    }))
})

describe('with the oldest Jest', () => {
  const passes = projectWith(['jest@28'])
  test('the kit works', () => passes(jest))
})
