import type { PGlite } from '@electric-sql/pglite'
import { from, group, HttpError, type Middleware, param, route } from '@withvars/core'
import type { Feed } from './feed.ts'
import { csrf } from './middleware.ts'
import { draftSchema, type Store, storeOn } from './store.ts'
import { createVars } from './vars.ts'
import { type HomeView, homePage, loginPage, notePage } from './views.ts'

export function createPages(db: PGlite, feed: Feed, secure: boolean) {
  const { store, note, visitor } = createVars(db)
  const token = from.request((req) => req.state.csrf ?? '')
  const forms = group({ use: [csrf(secure)] })
  const members = forms.group({ guards: [visitor] })

  async function renderHome(store: Store, view: Omit<HomeView, 'links'>): Promise<string> {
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
      res.status(error.status).html(await renderHome(storeOn(db), view))
    }
  }

  const loginForm = forms.route('GET /login', { token }, (_req, res, { token }) =>
    res.html(loginPage(token)),
  )

  /** This demo takes any name. A real app checks a password, and lets its sessions expire. */
  const login = forms.route(
    'POST /login',
    { store, form: from.form({ name: param.match(/\w{1,30}/) }) },
    async (_req, res, { store, form }) => {
      const sid = await store.startSession(form.name)
      // Not redirect(), which throws, and so would roll the session back.
      res.cookie('sid', sid, { httpOnly: true, sameSite: 'lax', secure }).redirect('/', 303)
    },
  )

  const home = members.route('GET /', { store, token }, async (_req, res, { store, token }) =>
    res.html(await renderHome(store, { csrf: token })),
  )

  const submit = members.route(
    'POST /notes',
    { store, visitor, draft: from.form(draftSchema) },
    async (_req, res, { store, visitor, draft }) => {
      const { id } = await store.create(visitor, draft)
      res.after(() => feed.add('saved', { id }))
      res.redirect(show.url({ id }), 303)
    },
    { use: [showErrors] },
  )

  const show = route(
    'GET /notes/:id',
    { note },
    (_req, res, vars) => res.html(notePage(vars.note)),
    {
      invalidStatus: 404,
    },
  )

  return { loginForm, login, home, submit, show }
}
