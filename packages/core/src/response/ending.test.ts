import { expect, test } from 'vitest'
import { VarsResponse } from './response.ts'

function create() {
  const res = new VarsResponse()
  res.draft.request = { method: 'GET', path: '/', takesResponse: true }
  return { res, ending: res.ending }
}

test('it tells who has responded', () => {
  const { res, ending } = create()
  expect(ending.answerer).toBe('nobody')
  res.status(201)
  expect(ending.answerer).toBe('res')
  // A status goes with another response, but a body is a second one.
  ending.handlerReturned(new Response())
  expect(ending.answerer).toBe('returned')
  res.end()
  expect(ending.answerer).toBe('both')
})

test("a throw takes the response back, but for middleware's headers", () => {
  const { res, ending } = create()
  res.header('x-outer', '1')
  ending.passOn()
  res.header('x-inner', '1').status(201).json('saved')
  ending.discard(new Error())
  expect([ending.answerer, res.getHeader('x-outer'), res.getHeader('x-inner')]).toEqual([
    'nobody',
    '1',
    undefined,
  ])
})

test('a second response throws only while someone can still catch it', () => {
  const { res, ending } = create()
  res.text('first')
  expect(() => res.text('second')).toThrow('Is a return missing?')
  const draft = ending.endWithDraft()
  res.text('late')
  expect(draft.body).toBe('first')
})
