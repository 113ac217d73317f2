// Runs the recipes of docs/moving.md. docs.test.ts compiles them.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { from, HttpError, param, route } from '@withvars/core'
import { createClient } from '@withvars/testing'
import express from 'express'
import Joi from 'joi'
import jwt from 'jsonwebtoken'
import Koa from 'koa'
import passport from 'passport'
import { ExtractJwt, Strategy } from 'passport-jwt'
import { expect, test } from 'vitest'
import { at } from './compilers.ts'
import { expressHosts } from './hosts/express.ts'
import { honoHosts } from './hosts/hono.ts'
import { echo, start } from './http.ts'

const page = readFileSync(at('../../../docs/moving.md'), 'utf8')
const scratch = at('../.scratch/moving')

function sample(name) {
  const [, code] = new RegExp(`^\`\`\`ts\n(// ${name}\n.*?)^\`\`\`$`, 'ms').exec(page)
  mkdirSync(scratch, { recursive: true })
  writeFileSync(join(scratch, name), code)
  return import(join(scratch, name))
}

test('the first sample takes JSON or a form, and no other type', async () => {
  await using client = createClient((await sample('app.ts')).app)
  const note = { title: 'a' }
  for (const sent of [{ json: note }, { form: note }]) {
    expect(await (await client.put('/notes/1', sent)).json()).toEqual({ id: 1, note })
  }
  const headers = { 'content-type': 'application/vnd.api+json' }
  expect((await client.put('/notes/1', { body: '{"title":"a"}', headers })).status).toBe(415)
})

test('Passport guards the route, and router.param has run', async () => {
  const jwtFromRequest = ExtractJwt.fromAuthHeaderAsBearerToken()
  passport.use(
    new Strategy({ secretOrKey: 'a', jwtFromRequest }, ({ sub }, done) => done(null, sub)),
  )
  await using client = createClient(express().use((await sample('members.ts')).router))
  expect((await client.get('/articles/one')).status).toBe(401)
  const headers = { authorization: `Bearer ${jwt.sign({ sub: 'ada' }, 'a')}` }
  const reply = await client.get('/articles/one', { headers })
  expect(await reply.json()).toEqual({ slug: 'one', user: 'ada', article: { slug: 'one' } })
})

test("the app's error handler gets what ctx.throw throws", async () => {
  const app = new Koa().use((ctx, next) =>
    next().catch(({ status }) => Object.assign(ctx, { status, body: 'the app' })),
  )
  await using client = createClient(app.use((await sample('errors.ts')).router.routes()))
  const reply = await client.put('/locked')
  expect([reply.status, await reply.text()]).toEqual([423, 'the app'])
})

test("a Joi object is optional, and a look-up's 404 comes before the body's 422", async () => {
  const Note = Joi.object({ title: Joi.string().required() })
  const note = from.json(Note.required())
  const found = from.request(() => Promise.reject(new HttpError(404)))
  const routes = [
    route('POST /optional', { note: from.json(Note) }, echo),
    route('POST /required', { note }, echo),
    route('POST /missing', { note, found }, echo),
  ]
  await using app = await start(expressHosts[1], ({ mount }) => mount(routes, { inherit: true }))
  const replies = await Promise.all(routes.map(({ path }) => app.send(path, { method: 'POST' })))
  expect(replies.map(({ status }) => status)).toEqual([200, 422, 404])
})

test.each(honoHosts)("on $name, c.req.query() may differ from a var's value", async (host) => {
  const vars = {
    role: from.query(param.string()),
    ofHono: from.request((req) => req.native.req.query('role')),
  }
  await using app = await start(host, ({ mount }) => mount([route('GET /', vars, echo)]))
  expect((await app.send('/?role=&role=admin')).json()).toEqual({ role: 'admin', ofHono: '' })
})
