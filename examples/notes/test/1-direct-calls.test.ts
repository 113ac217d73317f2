// Step 1. A var and a handler are plain functions: call them with what they need.
import { call, createRequest } from '@withvars/testing'
import { afterAll, expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { Feed } from '../src/feed.ts'
import { openDatabase, storeOn } from '../src/store.ts'
import { createVars, user } from '../src/vars.ts'
import { empty } from './database.ts'

const db = await openDatabase(await empty())
afterAll(() => db.close())

const store = storeOn(db)
const note = await store.create('ada', { title: 'Milk', text: 'Two litres' })
const vars = createVars(db)
const api = createApi(db, new Feed())
const req = createRequest()

test('user is the name in the token', () => {
  expect(user.read(req, { authorization: 'Bearer ada' })).toBe('ada')
  expect(() => user.read(req, { authorization: '' })).toThrow('Say who you are')
})

test('note is looked up by its id', async () => {
  expect(await vars.note.read(req, { store, id: note.id })).toEqual(note)
  const id = crypto.randomUUID()
  await expect(vars.note.read(req, { store, id })).rejects.toMatchObject({ status: 404 })
})

test('owner lets nobody else in', async () => {
  await expect(vars.owner.read(req, { user: 'ada', id: note.id })).resolves.toBeUndefined()
  await expect(vars.owner.read(req, { user: 'bob', id: note.id })).rejects.toThrow('not yours')
})

test('list finds notes by title', async () => {
  const response = await call(api.list, { store, search: 'Mi', limit: 20 })
  expect(await response.json()).toEqual([note])
})

test('create gives the note an owner', async () => {
  const draft = { title: 'Eggs', text: '' }
  const response = await call(api.create, { store, user: 'bob', draft })
  expect(response.status).toBe(201)
  expect(await response.json()).toMatchObject({ owner: 'bob', title: 'Eggs' })
})

test('an HttpError is a response', async () => {
  const response = await call(api.readVersion, { store, id: note.id, note, version: 2 })
  expect(response.status).toBe(404)
})

test('the feed goes on after the last event that a client saw', async () => {
  const own = createApi(db, new Feed())
  const draft = { title: 'Tea', text: '' }
  const { id } = await (await call(own.create, { store, user: 'ada', draft })).json()
  const reader = (await call(own.changes, { after: 1 })).body.getReader()
  await call(own.remove, { store, id })
  const { value } = await reader.read()
  expect(new TextDecoder().decode(value)).toBe(`event: deleted\nid: 2\ndata: {"id":"${id}"}\n\n`)
  await reader.cancel()
})
