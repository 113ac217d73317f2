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

test('greet uses the greeting', async () => {
  const res = createRecorder()
  await greet(createRequest(), res, { name: 'Zoë', greeting: 'Hi' })
  expect(await res.result().text()).toBe('Hi, Zoë!')
})
