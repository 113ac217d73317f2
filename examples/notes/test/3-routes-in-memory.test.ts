// Step 3. A client runs routes with their patterns and schemas, and opens no port.
// `with` says who is logged in. All else runs for real.
import { createClient } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { createMemoryStore } from '../src/store.ts'
import { user } from '../src/vars.ts'

const createApp = () => Object.values(createApi(createMemoryStore()))

test('a note is created, updated and deleted by its owner', async () => {
  await using client = createClient(createApp())
  const [ada, bob] = [client.with(user, 'ada'), client.with(user, 'bob')]

  const created = await ada.post('/api/notes', { json: { title: 'Milk' } })
  const url = created.headers.get('location')
  expect((await client.delete(url)).status).toBe(401)
  expect((await bob.delete(url)).status).toBe(403)

  await ada.put(url, { json: { title: 'Oat milk' } })
  expect(await (await client.get(url)).json()).toMatchObject({ version: 2, title: 'Oat milk' })
  expect(await (await client.get(`${url}/versions/1`)).json()).toMatchObject({ title: 'Milk' })

  expect((await ada.delete(url)).status).toBe(204)
  expect((await client.get(url)).status).toBe(404)
})

test('an id that is no UUID is a 400 that names it', async () => {
  await using client = createClient(createApp())
  const response = await client.get('/api/notes/42')
  expect(await response.json()).toMatchObject({ status: 400, issues: [{ path: ['id'] }] })
})

test('a draft with no title is a 422, and writes nothing', async () => {
  await using client = createClient(createApp()).with(user, 'ada')
  expect((await client.post('/api/notes', { json: { title: ' ' } })).status).toBe(422)
  expect(await (await client.get('/api/notes')).json()).toEqual([])
})
