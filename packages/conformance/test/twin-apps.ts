// One app for each framework, built as real ones are. Each route is there twice, behind the same
// middleware: written by hand under /hand, and moved with `inherit` under /moved.
import { createServer } from 'node:http'
import { bodyParser } from '@koa/bodyparser'
import Router15 from '@koa/router'
import { from, group, param, route } from '@withvars/core'
import * as onExpress from '@withvars/express'
import * as onFastify from '@withvars/fastify'
import { jsonSchema } from '@withvars/json-schema'
import * as onKoa from '@withvars/koa'
import express5 from 'express'
import { rateLimit } from 'express-rate-limit'
import expressSession from 'express-session'
import { body } from 'express-validator'
import express4 from 'express4'
import Koa3 from 'koa'
import koaJwt from 'koa-jwt'
import koaRateLimit from 'koa-ratelimit'
import Router13 from 'koa-router13'
import koaSession from 'koa-session'
import Koa2 from 'koa2'
import { Passport } from 'passport'
import { ExtractJwt, Strategy } from 'passport-jwt'
import xss from 'xss'
import { z } from 'zod'

export const SECRET = 'a secret of thirty-two characters'
export const LIMIT = 2000
export const LOGINS = 3

/** Escapes markup and drops `role`, in place and at any depth. */
function sanitise(value) {
  if (typeof value === 'string') return xss(value)
  if (typeof value !== 'object' || value === null) return value
  delete value.role
  for (const key of Object.keys(value)) value[key] = sanitise(value[key])
  return value
}

/** What each app does to a response on its way out. */
function wrap(value) {
  if (typeof value !== 'object') return value
  const { userId: _, ...data } = value
  return { data }
}

const text = z.string().optional()
const Meta = z.object({ name: text, role: text })
const tags = z.array(z.string()).optional()
const Note = z.object({ title: z.string().max(3000), role: text, tags, meta: Meta.optional() })
const Search = z.object({ title: text, role: text, tags, meta: Meta.optional() })
const Patch = {
  type: 'object',
  required: ['title'],
  properties: { title: { type: 'string', maxLength: 20 }, stars: { type: 'integer', default: 0 } },
}

/** A form or a query has no way to tell one tag from a list of one. */
function withList(given) {
  return typeof given?.tags === 'string' ? { ...given, tags: [given.tags] } : given
}

const saw = (seen) => ({ seen, userId: 7 })

/** The routes written by hand: each gives a status and a value. */
const byHand = {
  note(given) {
    const { data } = Note.safeParse(withList(given))
    return data ? [200, saw(data)] : [422, {}]
  },
  search(given) {
    const { data } = Search.safeParse(withList(given))
    return data ? [200, saw(data)] : [400, {}]
  },
}

const show = (_req, res, { seen }) => res.json(saw(seen))

/** `userOf` and `sessionOf` read the framework's own objects. */
function movedRoutes({ members, limited, userOf, sessionOf }) {
  const guarded = group(members)
  const user = from.request((req) => userOf(req.native))
  const vars = {
    title: from.query(text),
    role: from.query(text),
    tags: from.query(tags),
    meta: from.queryObject('meta', Meta.optional()),
  }
  return [
    guarded.route('POST /body', { seen: from.body(Note) }, show),
    guarded.route('POST /json', { seen: from.json(Note) }, show),
    guarded.route('POST /form', { seen: from.form(Note) }, show),
    guarded.route('POST /read', async (req, res) => res.json(saw(await req.json(Note)))),
    guarded.route('GET /me', { user }, (_req, res, { user }) => res.json(saw(user.sub))),
    route('GET /object', { seen: from.queryObject(Search) }, show),
    route('GET /vars', vars, (_req, res, seen) => res.json(saw(seen))),
    route('GET /visits/:step', { step: param.int() }, (req, res, { step }) =>
      res.json(saw(visit(sessionOf(req.native), step))),
    ),
    route('POST /login', (_req, res) => res.json(saw('in')), limited),
  ]
}

function visit(session, step) {
  session.visits = (session.visits ?? 0) + Number(step)
  return session.visits
}

const BODIES = ['/body', '/json', '/form', '/read']
const QUERIES = ['/object', '/vars']

function expressApp(express) {
  const app = express().set('env', 'test')
  const passport = new Passport()
  const jwtFromRequest = ExtractJwt.fromAuthHeaderAsBearerToken()
  passport.use(
    new Strategy({ secretOrKey: SECRET, jwtFromRequest }, (user, done) => done(null, user)),
  )
  const member = passport.authenticate('jwt', { session: false })
  const limiter = () => rateLimit({ limit: LOGINS })

  app.use(express.json({ limit: LIMIT }), express.urlencoded({ extended: true, limit: LIMIT }))
  app.use(express.text({ limit: LIMIT }))
  app.use(expressSession({ secret: SECRET, resave: false, saveUninitialized: false }))
  app.use(body('title').optional().trim(), (req, res, next) => {
    req.body = sanitise(req.body)
    // Express 5 parses the query anew each time that it is read.
    Object.defineProperty(req, 'query', { value: sanitise(req.query) })
    const { json } = res
    res.json = (value) => json.call(res, wrap(value))
    next()
  })

  const respond = (res, [status, value]) => res.status(status).json(value)
  const hand = express.Router()
  hand.post(BODIES, member, (req, res) => respond(res, byHand.note(req.body)))
  hand.get(QUERIES, (req, res) => respond(res, byHand.search(req.query)))
  hand.get('/me', member, (req, res) => res.json(saw(req.user.sub)))
  hand.get('/visits/:step', (req, res) => res.json(saw(visit(req.session, req.params.step))))
  hand.post('/login', limiter(), (_req, res) => res.json(saw('in')))
  app.use('/hand', hand)

  const routes = movedRoutes({
    members: { before: [member] },
    limited: { before: [limiter()] },
    userOf: ({ req }) => req.user,
    sessionOf: ({ req }) => req.session,
  })
  onExpress.mount(app, routes, { prefix: '/moved', inherit: true })
  return { server: createServer(app) }
}

function koaApp(Koa, Router) {
  const app = Object.assign(new Koa({ keys: [SECRET] }), { silent: true })
  const member = koaJwt({ secret: SECRET })
  const limiter = () => koaRateLimit({ driver: 'memory', db: new Map(), max: LOGINS })

  app.use(bodyParser({ enableTypes: ['json', 'form', 'text'], jsonLimit: LIMIT, formLimit: LIMIT }))
  app.use(koaSession({}, app))
  app.use(async (ctx, next) => {
    ctx.request.body = sanitise(ctx.request.body)
    sanitise(ctx.query)
    await next()
    if (ctx.status === 200) ctx.body = wrap(ctx.body)
  })

  const respond = (ctx, [status, body]) => Object.assign(ctx, { status, body })
  const router = new Router()
  const at = (paths) => paths.map((path) => `/hand${path}`)
  router.post(at(BODIES), member, (ctx) => respond(ctx, byHand.note(ctx.request.body)))
  router.get(at(QUERIES), (ctx) => respond(ctx, byHand.search(ctx.query)))
  router.get('/hand/me', member, (ctx) => respond(ctx, [200, saw(ctx.state.user.sub)]))
  router.get('/hand/visits/:step', (ctx) =>
    respond(ctx, [200, saw(visit(ctx.session, ctx.params.step))]),
  )
  router.post('/hand/login', limiter(), (ctx) => respond(ctx, [200, saw('in')]))

  const routes = movedRoutes({
    members: { before: [member] },
    limited: { before: [limiter()] },
    userOf: (ctx) => ctx.state.user,
    sessionOf: (ctx) => ctx.session,
  })
  onKoa.mount(router, routes, { prefix: '/moved', inherit: true })
  return { server: createServer(app.use(router.routes()).callback()) }
}

async function fastifyApp(module, pluginPrefix) {
  const { default: Fastify } = await import(module)
  const app = Fastify({ bodyLimit: LIMIT, ajv: { customOptions: { removeAdditional: 'all' } } })
  const plugins = {
    formbody: {},
    cookie: {},
    session: { secret: SECRET, cookie: { secure: false }, saveUninitialized: false },
    jwt: { secret: SECRET },
    'rate-limit': { global: false },
  }
  for (const [name, options] of Object.entries(plugins)) {
    await app.register((await import(pluginPrefix + name)).default, options)
  }
  app.addHook('preHandler', async (request) => {
    request.body = sanitise(request.body)
    sanitise(request.query)
  })
  app.addHook('preSerialization', async (_request, _reply, value) => wrap(value))
  const member = { onRequest: async (request) => void (await request.jwtVerify()) }
  const limited = () => ({ config: { rateLimit: { max: LOGINS } } })

  const respond = (reply, [status, value]) => reply.code(status).send(value)
  for (const path of BODIES) {
    app.post(`/hand${path}`, member, ({ body }, reply) => respond(reply, byHand.note(body)))
  }
  for (const path of QUERIES) {
    app.get(`/hand${path}`, ({ query }, reply) => respond(reply, byHand.search(query)))
  }
  app.get('/hand/me', member, async ({ user }) => saw(user.sub))
  app.get('/hand/visits/:step', async ({ session, params }) => saw(visit(session, params.step)))
  app.post('/hand/login', limited(), async () => saw('in'))
  app.post('/hand/patch', { ...member, schema: { body: Patch } }, async ({ body }) => saw(body))

  const routes = movedRoutes({
    members: { routeOptions: member },
    limited: { routeOptions: limited() },
    userOf: ({ request }) => request.user,
    sessionOf: ({ request }) => request.session,
  })
  routes.push(
    route('POST /patch', { seen: from.body(jsonSchema(Patch)) }, show, { routeOptions: member }),
  )
  onFastify.mount(app, routes, { prefix: '/moved', inherit: true })
  await app.ready()
  return app
}

const twin = (name, create, more = []) => ({
  name,
  create,
  bodies: [...BODIES, ...more],
  queries: QUERIES,
})

export const twinApps = [
  twin('Express 4', () => expressApp(express4)),
  twin('Express 5', () => expressApp(express5)),
  twin('Koa 2', () => koaApp(Koa2, Router13)),
  twin('Koa 3', () => koaApp(Koa3, Router15)),
  twin('Fastify 4', () => fastifyApp('fastify4', 'fastify4-'), ['/patch']),
  twin('Fastify 5', () => fastifyApp('fastify', '@fastify/'), ['/patch']),
]
