import { from, param, route } from '@withvars/core'
import { found } from './api.ts'
import { csrf } from './middleware.ts'
import { draftSchema, type NoteStore } from './store.ts'
import { type HomeView, homePage, notePage } from './views.ts'

export function createPages(store: NoteStore, secure: boolean) {
  const withCsrf = { use: [csrf(secure)] }

  const token = from.request((req) => req.state.csrf ?? '')
  // Any text is taken, so that the page can show it again beside what is wrong with it.
  const text = param.optional(param.string(), '')

  async function renderHome(view: Omit<HomeView, 'links'>): Promise<string> {
    const links = (await store.list()).map((note) => ({ title: note.title, url: show.url(note) }))
    return homePage({ links, ...view })
  }

  const home = route(
    'GET /',
    { csrf: token },
    async (_req, res, vars) => res.html(await renderHome(vars)),
    withCsrf,
  )

  const submit = route(
    'POST /notes',
    { csrf: token, draft: from.form({ title: text, text }) },
    async (_req, res, vars) => {
      const { data, error } = draftSchema.safeParse(vars.draft)
      if (data) return res.redirect(show.url(await store.create(data)), 303)
      const errors = error.issues.map(({ message }) => message)
      res.status(422).html(await renderHome({ ...vars, errors }))
    },
    withCsrf,
  )

  const show = route(
    'GET /notes/:id',
    { id: param.uuid() },
    async (_req, res, vars) => res.html(notePage(found(await store.get(vars.id)))),
    { invalidStatus: 404 },
  )

  return { home, submit, show }
}
