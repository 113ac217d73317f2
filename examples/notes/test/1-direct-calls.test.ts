// Step 1. A handler is a function: give it a request, a recorder and its vars.
import { createRecorder, createRequest } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { createPages } from '../src/pages.ts'
import { createFakeStore, ID, note, UNKNOWN } from './fake-store.ts'

const draft = { title: 'Eggs', text: '' }

test.each([
  { name: 'list', vars: { search: 'Mi', limit: 20 }, status: 200, body: [note] },
  { name: 'list', vars: { search: 'Eggs', limit: 20 }, status: 200, body: [] },
  { name: 'read', vars: { id: ID }, status: 200, body: note },
  { name: 'readVersion', vars: { id: ID, version: 1 }, status: 200, body: note },
  { name: 'create', vars: { draft }, status: 201, body: { ...note, ...draft } },
  { name: 'update', vars: { id: ID, draft }, status: 200, body: { ...note, ...draft } },
])('$name answers $status', async ({ name, vars, status, body }) => {
  const res = createRecorder()
  await createApi(createFakeStore())[name].handler(createRequest(), res, vars)

  const response = res.result()
  expect(response.status).toBe(status)
  expect(await response.json()).toEqual(body)
})

// In a direct call, an HttpError is thrown like any other error.
test.each([
  { name: 'read', vars: { id: UNKNOWN }, status: 404 },
  { name: 'readVersion', vars: { id: ID, version: 2 }, status: 404 },
  { name: 'remove', vars: { id: UNKNOWN }, status: 404 },
  { name: 'update', vars: { id: UNKNOWN, draft }, status: 404 },
])('$name throws a $status and writes nothing', async ({ name, vars, status }) => {
  const store = createFakeStore()
  const call = createApi(store)[name].handler(createRequest(), createRecorder(), vars)

  await expect(call).rejects.toMatchObject({ status })
  expect(store.writes).toEqual([])
})

test('the form shows a bad draft again, with what is wrong', async () => {
  const res = createRecorder()
  const vars = { csrf: 'token', draft: { title: ' ', text: 'Kept' } }
  await createPages(createFakeStore(), false).submit.handler(createRequest(), res, vars)
  expect(res.statusCode).toBe(422)
  expect(await res.result().text()).toMatch(/Give the note a title.*Kept/s)
})
