// Routes that take their dependencies from a factory, so that a test can pass a fake.
import {
  HttpError,
  type Middleware,
  param,
  type Route,
  route,
  type TypedRoute,
} from '@withvars/core'

export interface Book {
  title: string
  chapters: string[]
}

export interface BookStore {
  get(slug: string): Book | undefined | Promise<Book | undefined>
}

declare module '@withvars/core' {
  interface State {
    book?: Book
  }
}

export const securityHeaders: Middleware = (_req, res, next) => {
  res.header('x-content-type-options', 'nosniff').header('x-frame-options', 'DENY')
  return next()
}

/** Middleware runs before vars are parsed, so it reads its param as text. */
export const loadBook =
  (store: BookStore): Middleware =>
  async (req, _res, next) => {
    const book = await store.get(req.params.slug ?? '')
    if (!book) throw new HttpError(404, 'No such book')
    req.state.book = book
    await next()
  }

export const showBook = (store: BookStore): TypedRoute<{ slug: string }> =>
  route('GET /books/:slug', async (_req, res, vars) => {
    const book = await store.get(vars.slug)
    if (!book) throw new HttpError(404, 'No such book')
    res.json(book)
  })

export const showChapter = (store: BookStore): Route =>
  route(
    'GET /books/:slug/:chapter',
    { chapter: param.int({ min: 1 }) },
    (req, res, vars) => {
      const title = req.state.book?.chapters[vars.chapter - 1]
      if (!title) throw new HttpError(404, 'No such chapter')
      res.json({ title })
    },
    { use: [loadBook(store)] },
  )

const shelf = new Map([['tides', { title: 'Tides', chapters: ['Ebb', 'Flow'] }]])

export const bookRoutes: Route[] = [showBook(shelf), showChapter(shelf)]
