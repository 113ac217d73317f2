// What the routes need, as vars. Each is a plain function with a test of its own.
import { from, HttpError, param } from '@withvars/core'
import type { NoteStore } from './store.ts'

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

export function createVars(store: NoteStore) {
  const note = from.request(
    { id: param.uuid() },
    async (_req, { id }) => {
      const found = await store.get(id)
      if (!found) throw new HttpError(404, 'No such note')
      return found
    },
    { openapi: { responses: { 404: {} } } },
  )

  const ownNote = from.request(
    { user, note },
    (_req, vars) => {
      if (vars.note.owner !== vars.user) throw new HttpError(403, 'The note is not yours')
      return vars.note
    },
    { openapi: { responses: { 403: {} } } },
  )

  return { note, ownNote }
}
