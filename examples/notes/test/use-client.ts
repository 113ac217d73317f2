// What another team would write against the API. `notes.d.ts` is generated from its document.
import createClient from 'openapi-fetch'
import type { paths } from '../.scratch/notes.d.ts'

export async function useClient(fetch: (request: Request) => Promise<Response>) {
  const api = createClient<paths>({
    baseUrl: 'http://localhost',
    fetch,
    headers: { authorization: 'Bearer ada' },
  })
  const { data: created } = await api.POST('/api/notes', { body: { title: 'Milk' } })
  const path = { id: created?.id ?? '', version: 1 }
  const { data: read } = await api.GET('/api/notes/{id}/versions/{version}', { params: { path } })
  const { data: found } = await api.GET('/api/notes', { params: { query: { q: 'Mi', limit: 5 } } })
  // @ts-expect-error A title is text.
  const { error } = await api.POST('/api/notes', { body: { title: 1 } })
  return [read?.title.toUpperCase(), found?.length, error?.issues?.[0]?.path]
}
