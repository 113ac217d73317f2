import { call, createClient, createRecorder, createRequest } from '@withvars/testing'
import { expect, test } from 'vitest'
import { securityHeaders, showBook, showChapter } from './books.ts'

const book = { title: 'Fake', chapters: ['One'] }
const fakeStore = { get: (slug) => (slug === 'fake' ? book : undefined) }

test('securityHeaders sets its headers and goes on', async () => {
  const res = createRecorder()
  await securityHeaders(createRequest(), res, async () => res.end())
  expect(res.result().headers.get('x-frame-options')).toBe('DENY')
})

test('showBook answers with the book that it is given', async () => {
  const response = await call(showBook(fakeStore), { slug: 'fake', book })
  expect(await response.json()).toEqual(book)
})

test.each([
  ['/books/fake/1', 200],
  ['/books/other/1', 404],
  ['/books/fake/2', 404],
  ['/books/fake/0', 400],
])('showChapter, with its schema, answers %s with a %i', async (url, status) => {
  await using client = createClient([showChapter(fakeStore)])
  expect((await client.get(url)).status).toBe(status)
})
