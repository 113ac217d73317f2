import { createClient, createRecorder, createRequest } from '@withvars/testing'
import { expect, test, vi } from 'vitest'
import { loadBook, securityHeaders, showBook, showChapter } from './books.ts'

const book = { title: 'Fake', chapters: ['One'] }
const fakeStore = { get: (slug) => (slug === 'fake' ? book : undefined) }

test('securityHeaders sets its headers and goes on', async () => {
  const res = createRecorder()
  await securityHeaders(createRequest(), res, async () => res.end())
  expect(res.result().headers.get('x-frame-options')).toBe('DENY')
})

test('loadBook puts the book in the state', async () => {
  const req = createRequest('/', { params: { slug: 'fake' } })
  const next = vi.fn()
  await loadBook(fakeStore)(req, createRecorder(), next)
  expect(req.state.book).toBe(book)
  expect(next).toHaveBeenCalledOnce()
})

test('loadBook stops at an unknown book', async () => {
  const req = createRequest('/', { params: { slug: 'other' } })
  const next = vi.fn()
  await expect(loadBook(fakeStore)(req, createRecorder(), next)).rejects.toThrow('No such book')
  expect(next).not.toHaveBeenCalled()
})

test("showBook's handler reads the store that it was given", async () => {
  const res = createRecorder()
  await showBook(fakeStore).handler(createRequest(), res, { slug: 'fake' })
  expect(await res.result().json()).toEqual(book)
})

test.each([
  ['/books/fake/1', 200],
  ['/books/fake/2', 404],
  ['/books/fake/0', 400],
])('showChapter, with its schema and middleware, answers %s with a %i', async (url, status) => {
  await using client = createClient([showChapter(fakeStore)])
  expect((await client.get(url)).status).toBe(status)
})
