// Each statement must fail to compile, and the error's first line must hold the text above it.
import { errorFormat, from, group, type Handler, param, route, withVars } from '@withvars/core'
import { mount } from '@withvars/hono'
import { call, createClient } from '@withvars/testing'
import { Hono } from 'hono'
import { z } from 'zod'

const ok = () => {}
const wantsId: Handler<{ id: number }> = ok
const user = from.request(() => 'ada')
const article = from.request({ user, id: param.int() }, () => 1)
const title = from.request({ article }, () => '')
const body = from.json(z.string())
const org = group({ prefix: '/orgs/:org', vars: { user } })
const guarded = group({ guards: [title] })
const created = { 201: z.string() }
const strict = { responses: created, strictResponses: true as const }

// first: The handler wants the var 'id', but is not given it. Add it to the schema, or rename it
withVars({ userId: param.int() }, wantsId)

// first: The handler wants the var 'id', but is not given it
route('GET /:name', { name: param.string() }, wantsId)

// first: The handler wants the var 'id', but is not given it
org.route('GET /', wantsId)

// first: The schema has the key 'di', but 'GET /:id' has no such var. Rename it, add :di to the path
route('GET /:id', { di: param.int() }, (_req, res) => res.end())

// first: The schema has the key 'di', but 'GET /orgs/:org/:id' has no such var. Rename it
org.route('GET /:id', { di: param.int() }, (_req, res) => res.end())

// first: The schema has the key 'di', but 'GET /' has no such var
group({ vars: { di: param.int() } }).route('GET /', ok)

// first: The var 'title' needs the path var 'id', but 'GET /:slug' has none. Add :id to the path
route('GET /:slug', { title }, ok)

// first: The var 'id' is optional in 'GET /:id?', so wrap its schema
route('GET /:id?', { title }, ok)

// first: Property 'user' does not exist
route('GET /:id', { article }, (_req, _res, vars) => vars.user)

// first: The var 'body' reads the body, which stays with the route
from.request({ body }, ok)

// first: The prefix 'GET /a' must start with a slash
group({ prefix: 'GET /a' })

// first: The prefix '/*rest' has a catch-all
group({ prefix: '/*rest' })

// first: The path var 'org' is in the prefix '/orgs/:org' too
org.group({ prefix: '/:org' })

// first: The path var 'org' is in the prefix '/orgs/:org' too
org.route('GET /:org', ok)

// first: The group already has the var 'user'
org.group({ vars: { user } })

// first: The group already has the var 'user'
org.route('GET /', { user }, ok)

// first: The group's var 'body' reads the body, so remove 'other'
group({ vars: { body } }).route('POST /', { other: body }, ok)

// first: The group has the var 'user', so give this route a schema for each var
org.route('GET /', z.object({}), ok)

// first: 'guard' does not exist
group({ guard: [user] })

// first: The schema has the key 'body', but 'POST /' has no such var. Use from.json() for the body
route('POST /', { body: z.object({ name: z.string() }) }, ok)

// first: but 'PUT /orgs/:org' has no such var. Use from.json() for the body
org.route('PUT /', { body: z.object({ name: z.string() }) }, ok)

// first: This route does not declare a 200. Write res.status(201).json()
org.route('POST /', (_req, res) => res.json('row'), { responses: created })

// first: This route does not declare a 202
route('POST /', (_req, res) => res.status(202).json(''), strict)

// first: Type 'number' is not assignable to type 'string'
errorFormat(z.object({ why: z.string() }), (error) => ({ why: error.status }))

// first: Type 'string' is not assignable to type 'number'
call(wantsId, { id: '7' })

// first: Argument of type 'number' is not assignable to parameter of type 'string'
createClient([]).with(user, 7)

// first: is not assignable to parameter of type 'Source<"request"
createClient([]).with(body, '')

// first: A from var belongs in guards, or in the record of vars
route('GET /', ok, { use: [user] })

// first: A from var belongs in guards, or in the record of vars
route('GET /', { user }, ok, { use: [user] })

// first: A from var belongs in guards, or in the record of vars
org.route('GET /', (_req, res) => res.end(), { use: [(_req, _res, next) => next(), user] })

// first: A from var belongs in guards, or in the record of vars
withVars(ok, { use: [user] })

// first: A from var belongs in guards, or in the record of vars
withVars({ user }, ok, { use: [user] })

// first: A from var belongs in guards, or in the record of vars
group({ use: [user] })

// first: A from var belongs in guards, or in the record of vars
mount(new Hono(), [], { use: [user] })

// first: A guard needs the path var 'id', but 'GET /:slug' has none. Add :id to the path
route('GET /:slug', ok, { guards: [user, title] })

// first: A guard needs the path var 'id', but 'GET /:slug' has none. Add :id to the path
route('GET /:slug', z.object({ slug: z.string() }), ok, { guards: [title] })

// first: A guard needs the path var 'id', but 'GET /:slug' has none. Add :id to the path
group({ guards: [title] }).route('GET /:slug', ok)

// first: A guard needs the path var 'id', but 'GET /:slug' has none. Add :id to the path
guarded.group().route('GET /:slug', { user }, ok)

// first: A guard needs the path var 'id', but 'GET /orgs/:org' has none
org.route('GET /', ok, { guards: [title] })

// first: The var 'id' is optional in 'GET /:id?', so wrap its schema
route('GET /:id?', ok, { guards: [title] })

// first: guards takes only from.request() and from.resource() vars
route('GET /', ok, { guards: [ok] })

// first: guards takes only from.request() and from.resource() vars
route('POST /', { user }, ok, { guards: [from.stream()] })

// first: guards takes only from.request() and from.resource() vars
org.route('GET /', ok, { guards: [from.header(z.string())] })

// first: guards takes only from.request() and from.resource() vars
group({ guards: [body] })

// first: guards takes only from.request() and from.resource() vars
withVars(ok, { guards: [z.string()] })

// first: guards takes only from.request() and from.resource() vars
mount(new Hono(), [], { guards: [ok] })

// first: Property 'user' does not exist
route('GET /', (_req, _res, vars) => vars.user, { guards: [user] })
