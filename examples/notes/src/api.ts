import type { PGlite } from '@electric-sql/pglite'
import { from, group, HttpError, param } from '@withvars/core'
import type { Feed } from './feed.ts'
import { draftSchema, noteSchema, storable } from './store.ts'
import { createVars, found, user } from './vars.ts'

export function createApi(db: PGlite, feed: Feed) {
  const { id, store, note, owner } = createVars(db)
  const draft = from.json(draftSchema)
  const oneNote = { responses: { 200: noteSchema } }

  const api = group({ prefix: '/api/notes', openapi: { tags: ['Notes'] } })
  const owned = api.group({ prefix: '/:id', guards: [owner] })

  const list = api.route(
    'GET /',
    {
      store,
      search: from.query('q', storable.default('')),
      limit: from.query(param.optional(param.int({ min: 1, max: 100 }), 20)),
    },
    async (_req, res, { store, search, limit }) => res.json(await store.list(search, limit)),
    { responses: { 200: noteSchema.array() }, openapi: { summary: 'Find notes by title' } },
  )

  const create = api.route(
    'POST /',
    { store, user, draft },
    async (_req, res, { store, user, draft }) => {
      const created = await store.create(user, draft)
      // This runs after the commit, so whoever hears of the note can read it.
      res.after(() => feed.add('saved', { id: created.id }))
      res.status(201).header('location', read.url(created)).json(created)
    },
    { responses: { 201: noteSchema } },
  )

  const read = api.route('GET /:id', { note }, (_req, res, vars) => res.json(vars.note), oneNote)

  const readVersion = api.route(
    'GET /:id/versions/:version',
    { store, note, version: param.int({ min: 1 }) },
    async (_req, res, { store, note, version }) => {
      const earlier = await store.get(note.id, version)
      if (!earlier) throw new HttpError(404, 'No such version')
      res.json(earlier)
    },
    oneNote,
  )

  const update = owned.route(
    'PUT /',
    { store, id, draft },
    async (_req, res, { store, id, draft }) => {
      res.json(found(await store.update(id, draft)))
      res.after(() => feed.add('saved', { id }))
    },
    oneNote,
  )

  const remove = owned.route(
    'DELETE /',
    { store, id },
    async (_req, res, { store, id }) => {
      await store.delete(id)
      res.after(() => feed.add('deleted', { id }))
      res.status(204).end()
    },
    { responses: { 204: null } },
  )

  // It has no `store`, since a stream keeps its transaction open for as long as it runs.
  const changes = api.route(
    'GET /changes',
    { after: from.header('last-event-id', param.optional(param.int({ min: 0 }))) },
    (req, res, { after }) => res.events(feed.follow(after, req.signal)),
    { responses: { 200: null }, openapi: { summary: 'Follow changes, as server-sent events' } },
  )

  return { list, create, read, readVersion, update, remove, changes }
}
