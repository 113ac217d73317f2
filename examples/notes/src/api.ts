import { from, group, HttpError, param } from '@withvars/core'
import { draftSchema, type NoteStore, noteSchema } from './store.ts'
import { createVars, user } from './vars.ts'

const api = group({ prefix: '/api/notes', openapi: { tags: ['Notes'] } })

export function createApi(store: NoteStore) {
  const { note, ownNote } = createVars(store)
  const draft = from.json(draftSchema)
  const oneNote = { responses: { 200: noteSchema } }

  const list = api.route(
    'GET /',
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

  const create = api.route(
    'POST /',
    { user, draft },
    async (_req, res, vars) => {
      const created = await store.create(vars.user, vars.draft)
      res.status(201).header('location', read.url(created)).json(created)
    },
    { responses: { 201: noteSchema } },
  )

  const read = api.route('GET /:id', { note }, (_req, res, vars) => res.json(vars.note), oneNote)

  const readVersion = api.route(
    'GET /:id/versions/:version',
    { note, version: param.int({ min: 1 }) },
    async (_req, res, vars) => {
      const earlier = await store.get(vars.note.id, vars.version)
      if (!earlier) throw new HttpError(404, 'No such version')
      res.json(earlier)
    },
    oneNote,
  )

  const update = api.route(
    'PUT /:id',
    { note: ownNote, draft },
    async (_req, res, vars) => res.json(await store.update(vars.note, vars.draft)),
    oneNote,
  )

  const remove = api.route(
    'DELETE /:id',
    { note: ownNote },
    async (_req, res, vars) => {
      await store.delete(vars.note.id)
      res.status(204).end()
    },
    { responses: { 204: null } },
  )

  const changes = api.route(
    'GET /changes',
    { after: from.header('last-event-id', param.optional(param.int({ min: 0 }))) },
    (req, res, { after }) => res.events(store.changes.follow(after, req.signal)),
    { responses: { 200: null }, openapi: { summary: 'Follow changes, as server-sent events' } },
  )

  return { list, create, read, readVersion, update, remove, changes }
}
