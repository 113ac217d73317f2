import { group, route } from '@withvars/hono'
import { bearerAuth } from 'hono/bearer-auth'
import { cors } from 'hono/cors'
import { createMiddleware } from 'hono/factory'

const own = createMiddleware<{ Variables: { user: string } }>((_c, next) => next())
const members = group({ before: [cors(), bearerAuth({ token: 'secret' }), own] })
members.route('GET /', () => {}, {
  before: [async (c, next) => (c.req.path ? next() : c.text('no'))],
})
// @ts-expect-error Hono's context has no such member.
route('GET /', () => {}, { before: [async (c) => c.nothing] })
