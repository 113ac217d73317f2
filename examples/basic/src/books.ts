// Routes that take their dependencies from a factory, so that a test can pass a fake.
import { from, HttpError, type Middleware, param, route } from '@withvars/core'

export interface Book {
  title: string
  chapters: string[]
}

export interface BookStore {
  get(slug: string): Book | undefined | Promise<Book | undefined>
}

export const securityHeaders: Middleware = (_req, res, next) => {
  res.header('x-content-type-options', 'nosniff').header('x-frame-options', 'DENY')
  return next()
}

const bookIn = (store: BookStore) =>
  from.request({ slug: param.string() }, async (_req, { slug }) => {
    const book = await store.get(slug)
    if (!book) throw new HttpError(404, 'No such book')
    return book
  })

export const showBook = (store: BookStore) =>
  route('GET /books/:slug', { book: bookIn(store) }, (_req, res, vars) => res.json(vars.book))

export const showChapter = (store: BookStore) =>
  route(
    'GET /books/:slug/:chapter',
    { book: bookIn(store), chapter: param.int({ min: 1 }) },
    (_req, res, vars) => {
      const title = vars.book.chapters[vars.chapter - 1]
      if (!title) throw new HttpError(404, 'No such chapter')
      res.json({ title })
    },
  )

const shelf = new Map([['tides', { title: 'Tides', chapters: ['Ebb', 'Flow'] }]])

export const bookRoutes = [showBook(shelf), showChapter(shelf)]
