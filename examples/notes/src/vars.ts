// What the routes need, as vars. Each is a plain function with a test of its own.
import type { PGlite } from '@electric-sql/pglite'
import { from, HttpError, param, redirect } from '@withvars/core'
import { z } from 'zod'
import { type Note, storeOn } from './store.ts'

/** This demo takes any name for a token: `Authorization: Bearer ada`. A real app looks it up. */
export const user = from.request(
  { authorization: from.header(param.optional(param.string(), '')) },
  (_req, { authorization }) => {
    const [, name] = /^bearer (\w+)$/i.exec(authorization) ?? []
    if (name) return name
    throw new HttpError(401, 'Say who you are', { headers: { 'www-authenticate': 'Bearer' } })
  },
  { openapi: { security: [{ bearer: [] }], responses: { 401: {} } } },
)

export function found(note: Note | undefined): Note {
  if (!note) throw new HttpError(404, 'No such note')
  return note
}

export function createVars(db: PGlite) {
  const id = param.uuid()

  /** The request's transaction. It commits before the response is sent, and a throw rolls it back. */
  const store = from.resource((_req, use) => db.transaction((tx) => use(storeOn(tx))))

  const note = from.request(
    { store, id },
    async (_req, { store, id }) => found(await store.get(id)),
    { openapi: { responses: { 404: {} } } },
  )

  // These two run before the body is read. If they needed `store`, the transaction would open then,
  // and one slow upload would hold PGlite's only connection.
  const owner = from.request(
    { user, id },
    async (_req, { user, id }) => {
      const note = found(await storeOn(db).get(id))
      if (note.owner !== user) throw new HttpError(403, 'The note is not yours')
    },
    { openapi: { responses: { 403: {}, 404: {} } } },
  )

  /** The name of whoever has logged in to the pages. */
  const visitor = from.request(
    { sid: from.cookie(z.uuid().optional().catch(undefined)) },
    async (_req, { sid }) => {
      const session = sid ? await storeOn(db).session(sid) : undefined
      return session?.name ?? redirect('/login', 303)
    },
  )

  return { id, store, note, owner, visitor }
}
