import { from, HttpError, type Middleware, route } from '@withvars/core'
import { csrf } from './middleware.ts'
import { draftSchema, type NoteStore } from './store.ts'
import { createVars } from './vars.ts'
import { type HomeView, homePage, notePage } from './views.ts'

export function createPages(store: NoteStore, secure: boolean) {
  const { note } = createVars(store)

  async function renderHome(view: Omit<HomeView, 'links'>): Promise<string> {
    const links = (await store.list()).map((each) => ({ title: each.title, url: show.url(each) }))
    return homePage({ links, ...view })
  }

  /** Shows an invalid form again, with each error beside its field. */
  const showErrors: Middleware = async (req, res, next) => {
    try {
      await next()
    } catch (error) {
      if (!(error instanceof HttpError && error.issues)) throw error
      const view = { csrf: req.state.csrf ?? '', sent: await req.form(), issues: error.issues }
      res.status(error.status).html(await renderHome(view))
    }
  }

  const home = route(
    'GET /',
    { csrf: from.request((req) => req.state.csrf ?? '') },
    async (_req, res, vars) => res.html(await renderHome(vars)),
    { use: [csrf(secure)] },
  )

  const submit = route(
    'POST /notes',
    { draft: from.form(draftSchema) },
    async (_req, res, { draft }) => res.redirect(show.url(await store.create('guest', draft)), 303),
    { use: [csrf(secure), showErrors] },
  )

  const show = route(
    'GET /notes/:id',
    { note },
    (_req, res, vars) => res.html(notePage(vars.note)),
    {
      invalidStatus: 404,
    },
  )

  return { home, submit, show }
}
