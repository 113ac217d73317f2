// Step 3. A client runs routes with their patterns and schemas, and opens no port.
import { createClient } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { createMemoryStore } from '../src/store.ts'
import { createFakeStore, ID } from './fake-store.ts'

test('a note is created, updated and deleted', async () => {
  const api = createApi(createMemoryStore())
  await using client = createClient(Object.values(api))

  const created = await client.post(api.create.url(), { json: { title: 'Milk' } })
  const { id } = await created.json()
  expect(created.headers.get('location')).toBe(api.read.url({ id }))

  await client.put(api.update.url({ id }), { json: { title: 'Oat milk' } })
  const latest = await client.get(api.read.url({ id }))
  expect(await latest.json()).toEqual({ id, version: 2, title: 'Oat milk', text: '' })
  const first = await client.get(api.readVersion.url({ id, version: 1 }))
  expect(await first.json()).toMatchObject({ title: 'Milk' })

  expect((await client.delete(api.remove.url({ id }))).status).toBe(204)
  expect(await (await client.get(api.list.url())).json()).toEqual([])
})

test.each([
  ['/api/notes/42', 'id'],
  [`/api/notes/${ID}/versions/first`, 'version'],
])('%s is a 400 that names %s', async (url, name) => {
  await using client = createClient(Object.values(createApi(createFakeStore())))
  const response = await client.get(url)
  expect(await response.json()).toMatchObject({ status: 400, issues: [{ path: [name] }] })
})

test('a draft with no title is a 422, and writes nothing', async () => {
  const store = createFakeStore()
  await using client = createClient(Object.values(createApi(store)))
  expect((await client.post('/api/notes', { json: { title: ' ' } })).status).toBe(422)
  expect(store.writes).toEqual([])
})
