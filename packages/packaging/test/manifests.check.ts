import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { manifestOf, published, root, run, tarballOf } from './project.ts'

const bin = (name) => join(import.meta.dirname, '../node_modules/.bin', name)

describe.each(published)('the tarball of %s', (name) => {
  const tarball = tarballOf(name)

  test('passes publint', async () => {
    expect(await run(root, bin('publint'), [tarball, '--strict'])).toContain('All good')
  })

  test('passes are-the-types-wrong', async () => {
    expect(await run(root, bin('attw'), [tarball])).toContain('No problems found')
  })

  test('holds the build, the README and the licence, and nothing else', async () => {
    const files = (await run(root, 'tar', ['-tzf', tarball])).trim().split('\n')
    const others = files.filter((file) => !/^package\/(dist\/|CHANGELOG)/.test(file)).sort()
    expect(others).toEqual(['package/LICENSE', 'package/README.md', 'package/package.json'])
  })

  test('has no side effects, and shares its version with the others', () => {
    const { version } = manifestOf('.')
    expect(manifestOf(`packages/${name}`)).toMatchObject({ sideEffects: false, version })
    expect(manifestOf('.changeset', 'config.json').fixed[0]).toContain(`@withvars/${name}`)
  })
})

test.each(['dependencies', 'peerDependencies'])('the root package repeats all %s', (field) => {
  const ranges = published
    .flatMap((name) => Object.entries(manifestOf(`packages/${name}`)[field] ?? {}))
    .filter(([name]) => !name.startsWith('@withvars/'))
  expect(manifestOf('.')[field]).toEqual(Object.fromEntries(ranges))
})
