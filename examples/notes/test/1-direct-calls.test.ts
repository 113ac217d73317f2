// Step 1. A var and a handler are plain functions: call them with what they need.
import { call, createRequest } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { createMemoryStore } from '../src/store.ts'
import { createVars, user } from '../src/vars.ts'

const store = createMemoryStore()
const note = await store.create('ada', { title: 'Milk', text: 'Two litres' })
const vars = createVars(store)
const api = createApi(store)
const req = createRequest()

test('user is the name in the token', () => {
  expect(user.read(req, { authorization: 'Bearer ada' })).toBe('ada')
  expect(() => user.read(req, { authorization: '' })).toThrow('Say who you are')
})

test('note is looked up by its id', async () => {
  expect(await vars.note.read(req, { id: note.id })).toBe(note)
  await expect(vars.note.read(req, { id: 'other' })).rejects.toMatchObject({ status: 404 })
})

test('ownNote is for its owner alone', () => {
  expect(vars.ownNote.read(req, { user: 'ada', note })).toBe(note)
  expect(() => vars.ownNote.read(req, { user: 'bob', note })).toThrow('not yours')
})

test('list finds notes by title', async () => {
  const response = await call(api.list, { search: 'Mi', limit: 20 })
  expect(await response.json()).toEqual([note])
})

test('create gives the note an owner', async () => {
  const response = await call(api.create, { user: 'bob', draft: { title: 'Eggs', text: '' } })
  expect(response.status).toBe(201)
  expect(await response.json()).toMatchObject({ owner: 'bob', title: 'Eggs' })
})

test('an HttpError is a response', async () => {
  const response = await call(api.readVersion, { id: note.id, note, version: 2 })
  expect(response.status).toBe(404)
})

test('the feed goes on after the last event that a client saw', async () => {
  const own = createMemoryStore()
  const { id } = await own.create('ada', { title: 'Tea', text: '' })
  const reader = (await call(createApi(own).changes, { after: 1 })).body.getReader()
  await own.delete(id)
  const { value } = await reader.read()
  expect(new TextDecoder().decode(value)).toBe(`event: deleted\nid: 2\ndata: {"id":"${id}"}\n\n`)
  await reader.cancel()
})
