import { cpSync, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { frameworks, testConsumer, tools } from './consumer.ts'
import { createProject, root, run } from './project.ts'

const repository = createProject()
const project = createProject()

/** A repository of the files as they are now, so that uncommitted work is checked too. */
async function snapshot() {
  const listed = await run(root, 'git', ['ls-files', '-z', '-c', '-o', '--exclude-standard'])
  for (const file of listed.split('\0').filter((each) => each && existsSync(join(root, each)))) {
    cpSync(join(root, file), join(repository.folder, file))
  }
  const author = ['-c', 'user.name=withvars', '-c', 'user.email=', '-c', 'commit.gpgsign=false']
  await repository.run('git', ['init'])
  await repository.run('git', ['add', '--all'])
  await repository.run('git', [...author, 'commit', '--message', 'Snapshot'])
  return `git+${pathToFileURL(repository.folder)}`
}

let broughtIn
beforeAll(async () => {
  await project.install([await snapshot()])
  broughtIn = Object.keys(frameworks).filter(project.has)
  await project.install([...Object.values(frameworks).flat(), ...tools])
})
afterAll(() => {
  repository.remove()
  project.remove()
})

test('the git install brings in no framework', () => {
  expect(broughtIn).toEqual([])
})

describe.each(Object.keys(frameworks))('withvars/%s from the git URL', (adapter) => {
  testConsumer(project, adapter, (code) =>
    code.replaceAll('@withvars/core', 'withvars').replaceAll('@withvars/', 'withvars/'),
  )
})
