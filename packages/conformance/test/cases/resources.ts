import { AsyncLocalStorage } from 'node:async_hooks'
import { from, HttpError, param, redirect } from '@withvars/core'
import { expect } from 'vitest'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const ok = (_req, res) => res.json('ok')
const mustNotRun = () => expect.unreachable('The handler ran')
const fails = (error) => () => Promise.reject(error)
const storage = new AsyncLocalStorage()
const json = (body) => ({ body, headers: { 'content-type': 'application/json' } })

/** Middleware that sends what happened, which each var notes in `req.state.log`, in a header. */
async function logging(req, res, next) {
  req.state.log = []
  await next().catch((error) => res.status(error.status ?? 500).text(error.message))
  res.header('x-log', req.state.log.join(', '))
}
const logged = (status, log) => (reply) =>
  expect([reply.status, reply.headers.get('x-log')]).toEqual([status, log])
const options = { use: [logging] }

const noted = (name, needs = {}) => from.request(needs, (req) => void req.state.log.push(name))
const resource = (name, needs = {}) =>
  from.resource(needs, async (req, _vars, use) => {
    const { log } = req.state
    log.push(`open ${name}`)
    const used = await use(name).catch((error) => log.push(`undo ${name}`) && Promise.reject(error))
    log.push(`close ${name} ${used.status}`)
    return used
  })
const a = resource('a')
const catching = (then) => ({ a: from.resource((_req, use) => use(1).catch(then)) })

export const resourceCases = [
  {
    name: 'resources open once and last, and close in reverse before middleware goes on',
    schema: { b: resource('b', { a, user: noted('user') }), a, again: a, other: noted('other') },
    options,
    handler: (_req, res, vars) => res.status(201).json(vars),
    check(reply) {
      logged(201, 'user, other, open a, open b, close b 201, close a 201')(reply)
      expect(reply.json()).toEqual({ a: 'a', again: 'a', b: 'b' })
    },
  },
  {
    name: 'a resource opens just before a var that needs it',
    schema: {
      b: resource('b'),
      first: noted('first'),
      row: noted('row', { a }),
      last: noted('last'),
    },
    options,
    handler: ok,
    check: logged(200, 'first, open a, row, last, open b, close b 200, close a 200'),
  },
  {
    name: 'an invalid body opens no resource',
    schema: { a, body: from.json(z.number()) },
    request: json('{}'),
    options,
    handler: mustNotRun,
    check: logged(422, ''),
  },
  {
    name: "a resource's own guard comes before the body",
    schema: {
      a: resource('a', { user: from.request(fails(new HttpError(401))) }),
      body: from.json(z.number()),
    },
    request: json('{}'),
    options,
    handler: mustNotRun,
    check: logged(401, ''),
  },
  ...Object.entries({
    'an HttpError': [fails(new HttpError(409)), 409],
    'a failed response schema': [(_req, res) => res.json('text'), 500],
    'no response': [() => {}, 500],
    'a redirect': [() => redirect('/'), 500],
  }).map(([name, [handler, status]]) => ({
    name: `a resource sees ${name} as a rejection`,
    schema: { a },
    options: { ...options, responses: { 200: z.number() } },
    handler,
    check: logged(status, 'open a, undo a'),
  })),
  {
    name: 'a later resource that fails to open undoes the earlier one',
    schema: { a, b: from.resource(fails(new Error('pool'))) },
    options,
    handler: mustNotRun,
    check: logged(500, 'open a, undo a'),
  },
  {
    name: 'a failure to close replaces the response',
    schema: { a: from.resource((_req, use) => use(1).then(fails(new Error('commit')))) },
    handler: (_req, res) => res.status(201).json('saved'),
    throws: /^commit$/,
  },
  {
    name: 'a failure stands though the resource catches it',
    schema: catching(() => {}),
    handler: fails(new HttpError(409, 'Taken')),
    check: refuses(409, /^Taken$/),
  },
  {
    name: 'a resource may throw an HttpError in its place',
    schema: catching(fails(new HttpError(409, 'Taken'))),
    handler: fails(new Error('unique')),
    check: refuses(409, /^Taken$/),
  },
  {
    name: 'or an error that has it as its cause',
    schema: catching((cause) => Promise.reject(new Error('wrapped', { cause }))),
    handler: fails(new Error('unique')),
    throws: /^wrapped$/,
  },
  {
    name: 'a failure to close does not hide the error before it',
    schema: catching(fails(new Error('rollback'))),
    handler: fails(new Error('unique')),
    throws: /^unique.*rollback$/,
  },
  ...Object.entries({
    never: [async () => {}, /without calling use/],
    twice: [(_req, use) => use(1).then(() => use(2).catch(() => {})), /twice.*retried/],
    'with no await': [async (_req, use) => void use(1), /return await use/],
  }).map(([name, [open, throws]]) => ({
    name: `calling use ${name} is the app's error`,
    schema: { a: from.resource(open) },
    handler: async (_req, res) => res.json(await 'ok'),
    throws,
  })),
  {
    name: 'the rest of the request runs in the context of use',
    schema: {
      a: from.resource(async (_req, use) => storage.run(await 'tx', use, 1)),
      b: from.resource(async (_req, use) => use(await storage.getStore())),
    },
    handler: async (_req, res, { b }) => res.json([await b, storage.getStore()]),
    check: answers(['tx', 'tx']),
  },
  {
    name: 'a stream reads from a resource that is still open',
    schema: {
      db: from.resource(async (_req, use) => {
        const db = { isOpen: true }
        return use(db).finally(() => Object.assign(db, { isOpen: false }))
      }),
    },
    handler(_req, res, { db }) {
      async function* rows() {
        for (const _ of [1, 2])
          yield `${await new Promise((done) => setTimeout(() => done(db.isOpen)))} `
      }
      res.stream(rows())
    },
    check: (reply) => expect(reply.text).toBe('true true '),
  },
]

const res = from.response()
const redirected = (status, cookies) => (reply) => {
  const own = reply.headers.getSetCookie().filter((each) => !each.startsWith('host'))
  expect([reply.status, reply.headers.get('location'), reply.text]).toEqual([
    status,
    '/log%20in',
    '',
  ])
  expect(own).toEqual(cookies)
}

export const varPowerCases = [
  {
    name: "a var's headers outlive a throw, and the handler's do not",
    schema: { a: from.request({ res }, (_req, { res }) => res.header('x-var', '1')) },
    handler: (_req, res) => res.header('x-handler', '1') && Promise.reject(new HttpError(404)),
    check: ({ headers }) =>
      expect([headers.get('x-var'), headers.get('x-handler')]).toEqual(['1', null]),
  },
  {
    name: 'a var keeps its headers when it throws',
    schema: {
      a: from.request(
        { res },
        (_req, { res }) => res.header('x-var', '1') && Promise.reject(new HttpError(401)),
      ),
    },
    handler: mustNotRun,
    check: (reply) => expect([reply.status, reply.headers.get('x-var')]).toEqual([401, '1']),
  },
  ...Object.entries({ var: from.request, resource: from.resource }).map(([name, make]) => ({
    name: `a ${name} that has responded ends the request, and meets the schema`,
    schema: { a: make({ res }, async (_req, { res }) => res.json({ id: 1, hash: 'x' })) },
    options: { responses: { 200: z.object({ id: z.number() }) } },
    handler: mustNotRun,
    check: answers({ id: 1 }),
  })),
  {
    name: 'so does a status of 300 or above',
    schema: { a: from.request({ res }, (_req, { res }) => void res.status(403)) },
    handler: mustNotRun,
    check: (reply) => expect(reply.status).toBe(403),
  },
  {
    name: 'a var may redirect, whatever the errors option',
    schema: { user: from.request(() => redirect('/log in')) },
    options: { errors: 'throw' },
    handler: mustNotRun,
    check: redirected(302, []),
  },
  {
    name: 'middleware may redirect',
    options: { use: [() => redirect('/log in', 307)] },
    handler: mustNotRun,
    check: redirected(307, []),
  },
  {
    name: "a handler's redirect keeps its cookies",
    options: { use: [(_req, _res, next) => next()] },
    handler: (_req, res) => res.cookie('sid', '1') && redirect('/log in', 303),
    check: redirected(303, ['sid=1; Path=/']),
  },
  { name: 'a redirect needs a 3xx', handler: () => redirect('/', 200), throws: /from 300 to 399/ },
  (() => {
    const user = noted('user')
    return {
      name: 'guards run first and once, and give no key',
      schema: { first: noted('first'), user, page: from.query(param.int()) },
      query: '?page=2',
      options: { ...options, guards: [noted('role', { user }), user, from.request(() => 'value')] },
      handler: (_req, res, vars) => res.json(vars),
      check(reply) {
        logged(200, 'user, role, first')(reply)
        expect(reply.json()).toEqual({ page: 2 })
      },
    }
  })(),
  ...Object.entries({
    false: [async () => false, { check: refuses(403, /^Forbidden$/) }],
    'an HttpError': [() => new HttpError(402), { check: refuses(402, /^Payment/) }],
    'a Response': [
      () => new Response('no', { status: 401 }),
      { throws: /guard returned a Response/ },
    ],
  }).flatMap(([name, [read, outcome]]) =>
    [undefined, z.object({})].map((schema) => ({
      name: `a guard that returns ${name} lets nobody in${schema ? ', with one object schema' : ''}`,
      schema,
      options: { guards: [from.request(read)] },
      handler: mustNotRun,
      ...outcome,
    })),
  ),
]
