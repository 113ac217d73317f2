import { createServer, type Server } from 'node:http'
import { getRequestListener } from '@hono/node-server'
import { mount, param, withVars } from '@withvars/hono'
import { Hono } from 'hono'
import { bookRoutes, securityHeaders } from '../books.ts'
import { getUser, greet, greetVars } from '../handlers.ts'

const app = new Hono()
app.get('/users/:id', withVars({ id: param.int() }, getUser))
app.get('/hello/:name', withVars(greetVars, greet))
mount(app, bookRoutes, { use: [securityHeaders] })

export const server: Server = createServer(getRequestListener(app.fetch))
