// Step 5. The app's OpenAPI document gives a typed client, which calls the app in memory.
import { spawnSync } from 'node:child_process'
import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { createClient } from '@withvars/testing'
import generate, { astToString } from 'openapi-typescript'
import { afterAll, expect, test } from 'vitest'
import { createApp } from '../src/app.ts'
import { openDatabase } from '../src/store.ts'
import { empty } from './database.ts'
import { useClient } from './use-client.ts'

const root = join(import.meta.dirname, '..')
const db = await openDatabase(await empty())
afterAll(() => db.close())

test('a generated client compiles, and calls the app', async () => {
  await using client = createClient(await createApp('express', db))
  const document = await (await client.get('/openapi.json')).json()
  // Otherwise a field with a default would be required in a request.
  const types = await generate(document, { defaultNonNullable: false })
  mkdirSync(join(root, '.scratch'), { recursive: true })
  writeFileSync(join(root, '.scratch/notes.d.ts'), astToString(types))

  const flags = ['--noEmit', '--strict', '--skipLibCheck', '--module', 'nodenext']
  const args = ['node_modules/typescript/bin/tsc', ...flags, 'test/use-client.ts']
  const compiled = spawnSync(process.execPath, args, { cwd: root, encoding: 'utf8' })
  expect(compiled).toMatchObject({ stdout: '', status: 0 })
  expect(await useClient(client.fetch)).toEqual(['MILK', 1, ['title']])
})

test('the docs page has all its files here', async () => {
  await using client = createClient(await createApp('fastify', db))
  const page = await (await client.get('/docs')).text()
  const files = page.match(/(?<=(?:src|href)=")(?!data:)[^"]+/g)
  const statuses = await Promise.all(files.map(async (url) => (await client.head(url)).status))
  expect([files.every((url) => url.startsWith('/docs/')), statuses]).toEqual([
    true,
    [200, 200, 200],
  ])
})
