import { from, HttpError, param, route } from '@withvars/core'
import { draftSchema, type NoteStore, noteSchema } from './store.ts'

/** The note, or a 404. */
export function found<Value>(note: Value | undefined | false): Value {
  if (!note) throw new HttpError(404, 'No such note')
  return note
}

export function createApi(store: NoteStore) {
  const id = param.uuid()
  const draft = from.json(draftSchema)
  const oneNote = { responses: { 200: noteSchema, 404: null } }

  const list = route(
    'GET /api/notes',
    {
      search: from.query('q', param.optional(param.string(), '')),
      limit: from.query(param.optional(param.int({ min: 1, max: 100 }), 20)),
    },
    async (_req, res, { search, limit }) => {
      const notes = await store.list()
      res.json(notes.filter(({ title }) => title.includes(search)).slice(0, limit))
    },
    { responses: { 200: noteSchema.array() }, openapi: { summary: 'Find notes by title' } },
  )

  const create = route(
    'POST /api/notes',
    { draft },
    async (_req, res, vars) => {
      const note = await store.create(vars.draft)
      res.status(201).header('location', read.url(note)).json(note)
    },
    { responses: { 201: noteSchema } },
  )

  const read = route(
    'GET /api/notes/:id',
    { id },
    async (_req, res, vars) => res.json(found(await store.get(vars.id))),
    oneNote,
  )

  const readVersion = route(
    'GET /api/notes/:id/versions/:version',
    { id, version: param.int({ min: 1 }) },
    async (_req, res, vars) => res.json(found(await store.get(vars.id, vars.version))),
    oneNote,
  )

  const update = route(
    'PUT /api/notes/:id',
    { id, draft },
    async (_req, res, vars) => res.json(found(await store.update(vars.id, vars.draft))),
    oneNote,
  )

  const remove = route(
    'DELETE /api/notes/:id',
    { id },
    async (_req, res, vars) => {
      found(await store.delete(vars.id))
      res.status(204).end()
    },
    { responses: { 204: null, 404: null } },
  )

  return { list, create, read, readVersion, update, remove }
}
