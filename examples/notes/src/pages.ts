import { param, type Route, route, type VarsRequest } from '@withvars/core'
import { found } from './api.ts'
import { csrf } from './middleware.ts'
import { draftSchema, type NoteStore } from './store.ts'
import { type HomeView, homePage, notePage } from './views.ts'

export function createPages(store: NoteStore, secure: boolean): Route[] {
  const withCsrf = { use: [csrf(secure)] }

  async function renderHome(req: VarsRequest, form?: Partial<HomeView>): Promise<string> {
    const links = (await store.list()).map((note) => ({ title: note.title, url: show.url(note) }))
    return homePage({ links, csrf: req.state.csrf ?? '', ...form })
  }

  const home = route('GET /', async (req, res) => res.html(await renderHome(req)), withCsrf)

  const submit = route(
    'POST /notes',
    async (req, res) => {
      const form = await req.form()
      const draft = { title: `${form.get('title') ?? ''}`, text: `${form.get('text') ?? ''}` }
      const { data, error } = draftSchema.safeParse(draft)
      if (data) return res.redirect(show.url(await store.create(data)), 303)
      const errors = error.issues.map(({ message }) => message)
      res.status(422).html(await renderHome(req, { draft, errors }))
    },
    withCsrf,
  )

  const show = route(
    'GET /notes/:id',
    { id: param.uuid() },
    async (_req, res, vars) => res.html(notePage(found(await store.get(vars.id)))),
    { invalidStatus: 404 },
  )

  return [home, submit, show]
}
