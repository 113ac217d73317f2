import type { Server } from 'node:http'
import { mount, param, withVars } from '@withvars/fastify'
import Fastify from 'fastify'
import { bookRoutes, securityHeaders } from '../books.ts'
import { getUser, greet, greetVars } from '../handlers.ts'

const app = Fastify()
app.get('/users/:id', withVars({ id: param.int() }, getUser))
app.get('/hello/:name', withVars(greetVars, greet))
mount(app, bookRoutes, { use: [securityHeaders] })

await app.ready()
export const server: Server = app.server
