// Step 3. A client runs routes with their patterns and schemas, and opens no port.
// `with` says who is logged in. All else runs for real.
import { createClient } from '@withvars/testing'
import { afterAll, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { createApi } from '../src/api.ts'
import { Feed } from '../src/feed.ts'
import { openDatabase } from '../src/store.ts'
import { user } from '../src/vars.ts'
import { empty } from './database.ts'

const db = await openDatabase(await empty())
beforeEach(() => db.exec('delete from notes'))
afterAll(() => db.close())

const createApp = (feed = new Feed()) => Object.values(createApi(db, feed))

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

test('text that Postgres cannot keep is a validation error', async () => {
  await using client = createClient(createApp()).with(user, 'ada')
  expect((await client.post('/api/notes', { json: { title: 'a\0' } })).status).toBe(422)
  expect((await client.post('/api/notes', { json: { title: '\ud800' } })).status).toBe(422)
  expect((await client.get('/api/notes?q=%00')).status).toBe(400)
})

test('a write that fails half way saves nothing, and the feed is not told', async () => {
  await db.exec("alter table versions add constraint no_tea check (title <> 'Tea')")
  onTestFinished(() => db.exec('alter table versions drop constraint no_tea'))
  const feed = new Feed()
  const add = vi.spyOn(feed, 'add')
  const client = createClient(createApp(feed)).with(user, 'ada')

  await expect(client.post('/api/notes', { json: { title: 'Tea' } })).rejects.toThrow('no_tea')
  const { id } = await (await client.post('/api/notes', { json: { title: 'Milk' } })).json()
  await client.close()
  expect((await db.query('select id from notes')).rows).toEqual([{ id }])
  expect(add.mock.calls).toEqual([['saved', { id }]])
})

test('a slow upload does not hold the database', async () => {
  await using client = createClient(createApp()).with(user, 'ada')
  const created = await client.post('/api/notes', { json: { title: 'Milk' } })
  const url = created.headers.get('location')

  using query = vi.spyOn(db, 'query')
  const { readable, writable } = new TextEncoderStream()
  const writer = writable.getWriter()
  const headers = { 'content-type': 'application/json' }
  const updating = client.put(url, { headers, body: readable, duplex: 'half' })
  await writer.write('{"title":')
  // The guard has looked the note up, and the route waits for the rest of the body.
  await vi.waitFor(() => expect(query).toHaveResolved(), 10_000)

  expect(await (await client.get(url)).json()).toMatchObject({ title: 'Milk' })
  await writer.write('"Tea"}')
  await writer.close()
  expect(await (await updating).json()).toMatchObject({ title: 'Tea' })
})
