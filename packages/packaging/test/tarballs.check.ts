import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { frameworks, testConsumer, tools } from './consumer.ts'
import { createProject, tarballOf } from './project.ts'

describe.each(Object.entries(frameworks))('@withvars/%s from its tarball', (adapter, packages) => {
  const project = createProject()
  const ours = new Set(['core', 'fetch', 'testing', 'openapi', 'json-schema', adapter])
  beforeAll(() => project.install([...[...ours].map(tarballOf), ...packages, ...tools]))
  afterAll(project.remove)

  test('brings in no other framework', () => {
    expect(Object.keys(frameworks).filter(project.has)).toEqual(
      adapter === 'fetch' ? [] : [adapter],
    )
  })

  testConsumer(project, adapter)
})
