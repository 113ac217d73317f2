// Each statement must fail to compile, with an error that holds the text in the comment above it.
import { from, type Handler, param, route, withVars } from '@withvars/core'
import * as onExpress from '@withvars/express'
import { z } from 'zod'

const ok = () => {}
const wantsId: Handler<{ id: number }> = ok
const show = route('GET /users/:id', { id: param.int() }, wantsId)

// error: This handler wants vars that are not plain text, so withVars needs a schema that gives them
withVars(wantsId)

// error: This handler wants vars that are not plain text, so withVars needs a schema that gives them
onExpress.withVars(wantsId)

// error: Type 'string' is not assignable to type 'number'
withVars({ id: param.uuid() }, wantsId)

// error: Property 'id' is missing
withVars({ userId: param.int() }, wantsId)

// error: Property 'name' does not exist on type '{ id: number; }'
withVars({ id: param.int() }, (_req, _res, vars) => vars.name)

// error: The schema has the key 'userId', but 'GET /users/:id' has no such var
route('GET /users/:id', { userId: param.int() }, ok)

// error: The schema has the key 'userId', but 'GET /users/:id' has no such var
route('GET /users/:id', z.object({ id: z.string(), userId: z.string() }), ok)

// error: The var 'page' is optional in 'GET /:page?', so wrap its schema in param.optional()
route('GET /:page?', { page: param.int() }, ok)

// error: Property 'id' is missing in type '{ name: string; }' but required in type '{ id: number; }'
route('GET /users/:name', wantsId)

// error: Property 'id' is missing in type '{ name: string; }' but required in type '{ id: number; }'
route('GET /users/:name', { name: param.string() }, wantsId)

// error: Type 'string' is not assignable to type 'number'
route('GET /users/:id', wantsId)

// error: `GET /${string}`
route('/users/:id', ok)

// error: Property 'id' is missing
show.url({})

// error: Type 'string' is not assignable to type 'number'
show.url({ id: '7' })

// error: 'page' does not exist in type '{ id: number; }'
show.url({ id: 7, page: 1 })

// error: Property 'role' does not exist on type 'State'
withVars((req) => req.state.role)

const body = from.json(z.object({}))
const search = route('GET /', { q: from.query(param.string()), key: from.header(z.string()) }, ok)

// error: The var 'id' is in the path 'GET /:id', so it cannot also be a from var
route('GET /:id', { id: from.query(param.int()) }, ok)

// error: The schema has the key 'page', but 'POST /' has no such var
route('POST /', { body, page: param.int() }, ok)

// error: A request has one body, so keep only one from.json() or from.form()
route('POST /', { body, form: from.form({}) }, ok)

// error: A request has one body, so keep only one from.json() or from.form()
withVars({ body, form: from.form({}) }, ok)

// error: The var 'body' reads a body, but 'GET /' has none
route('GET /', { body }, ok)

// error: This schema cannot take text
from.query(z.date())

// error: This schema cannot take text
from.header('x-a', param.optional(z.date()))

// error: This schema cannot take text
from.form({ born: z.date() })

// error: This schema cannot take text
param.list(z.date())

// error: Argument of type 'string' is not assignable to parameter of type 'number'
param.optional(param.int(), '1')

// error: Property 'q' is missing
search.url({})

// error: 'key' does not exist in type '{ q: string; }'
search.url({ q: 'a', key: 'b' })

const responses = { 200: z.object({ id: z.number() }), 201: z.string() }

// error: Type 'string' is not assignable to type 'number'
route('GET /:id', (_req, res, vars) => res.json({ id: vars.id }), { responses })

// error: Argument of type 'number' is not assignable to parameter of type 'string'
route('GET /:id', { id: param.int() }, (_req, res) => res.status(201).json(1), { responses })
