import { HttpError, param, route, type TypedRoute } from '@withvars/core'
import { draftSchema, type NoteStore } from './store.ts'

type ById = TypedRoute<{ id: string }>

export type Api = {
  list: TypedRoute<object>
  create: TypedRoute<object>
  read: ById
  readVersion: TypedRoute<{ id: string; version: string }, { id: string; version: number }>
  update: ById
  remove: ById
}

/** The note, or a 404. */
export function found<Value>(note: Value | undefined | false): Value {
  if (!note) throw new HttpError(404, 'No such note')
  return note
}

export function createApi(store: NoteStore): Api {
  const id = param.uuid()

  const list = route('GET /api/notes', async (_req, res) => res.json(await store.list()))

  const create = route('POST /api/notes', async (req, res) => {
    const note = await store.create(await req.json(draftSchema))
    res.status(201).header('location', read.url(note)).json(note)
  })

  const read = route('GET /api/notes/:id', { id }, async (_req, res, vars) => {
    res.json(found(await store.get(vars.id)))
  })

  const readVersion = route(
    'GET /api/notes/:id/versions/:version',
    { id, version: param.int({ min: 1 }) },
    async (_req, res, vars) => res.json(found(await store.get(vars.id, vars.version))),
  )

  const update = route('PUT /api/notes/:id', { id }, async (req, res, vars) => {
    res.json(found(await store.update(vars.id, await req.json(draftSchema))))
  })

  const remove = route('DELETE /api/notes/:id', { id }, async (_req, res, vars) => {
    found(await store.delete(vars.id))
    res.status(204).end()
  })

  return { list, create, read, readVersion, update, remove }
}
