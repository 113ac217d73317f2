import { createRecorder, createRequest } from '@withvars/testing'
import { expect, test } from 'vitest'
import { getUser, greet } from './handlers.ts'

test('getUser answers with the id', async () => {
  const res = createRecorder()
  await getUser(createRequest('/users/42'), res, { id: 42 })
  expect(await res.result().json()).toEqual({ id: 42 })
})

test('getUser refuses an unknown user', () => {
  expect(() => getUser(createRequest(), createRecorder(), { id: 1001 })).toThrow('No such user')
})

test.each([
  ['/', 'Hello, Zoë!'],
  ['/?greeting=Hi', 'Hi, Zoë!'],
])('greet reads %s', async (url, text) => {
  const res = createRecorder()
  await greet(createRequest(url), res, { name: 'Zoë' })
  expect(await res.result().text()).toBe(text)
})
