// Step 1. A handler is a function: give it a request, a recorder and its vars.
import { createRecorder, createRequest } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApi } from '../src/api.ts'
import { createFakeStore, ID, note, UNKNOWN } from './fake-store.ts'

const draft = { title: 'Eggs', text: '' }

test.each([
  { name: 'list', status: 200, body: [note] },
  { name: 'read', vars: { id: ID }, status: 200, body: note },
  { name: 'readVersion', vars: { id: ID, version: 1 }, status: 200, body: note },
  { name: 'create', json: draft, status: 201, body: { ...note, ...draft } },
  { name: 'update', vars: { id: ID }, json: draft, status: 200, body: { ...note, ...draft } },
])('$name answers $status', async ({ name, vars, json, status, body }) => {
  const res = createRecorder()
  await createApi(createFakeStore())[name].handler(createRequest('/', { json }), res, vars)

  const response = res.result()
  expect(response.status).toBe(status)
  expect(await response.json()).toEqual(body)
})

// In a direct call, an HttpError is thrown like any other error.
test.each([
  { name: 'read', vars: { id: UNKNOWN }, status: 404 },
  { name: 'readVersion', vars: { id: ID, version: 2 }, status: 404 },
  { name: 'remove', vars: { id: UNKNOWN }, status: 404 },
  { name: 'create', json: { title: ' ' }, status: 422 },
])('$name throws a $status and writes nothing', async ({ name, vars, json, status }) => {
  const store = createFakeStore()
  const call = createApi(store)[name].handler(createRequest('/', { json }), createRecorder(), vars)

  await expect(call).rejects.toMatchObject({ status })
  expect(store.writes).toEqual([])
})
