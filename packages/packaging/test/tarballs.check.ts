import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { frameworks, testConsumer, tools } from './consumer.ts'
import { createProject, tarballOf } from './project.ts'

describe.each(Object.entries(frameworks))('@withvars/%s from its tarball', (adapter, packages) => {
  const project = createProject()
  const ours = new Set(['core', 'fetch', 'testing', adapter])
  beforeAll(() => project.install([...[...ours].map(tarballOf), ...packages, ...tools]))
  afterAll(project.remove)

  test('brings in no other framework', () => {
    const has = (name) => existsSync(join(project.folder, 'node_modules', name))
    expect(Object.keys(frameworks).filter(has)).toEqual(adapter === 'fetch' ? [] : [adapter])
  })

  testConsumer(project, adapter)
})
