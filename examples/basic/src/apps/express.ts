import { createServer, type Server } from 'node:http'
import { mount, param, withVars } from '@withvars/express'
import express from 'express'
import { bookRoutes, securityHeaders } from '../books.ts'
import { getUser, greet, greetVars } from '../handlers.ts'

// In any other mode, Express logs a stack trace for each malformed URL that the demo sends.
const app = express().set('env', 'test')
app.get('/users/:id', withVars({ id: param.int() }, getUser))
app.get('/hello/:name', withVars(greetVars, greet))
mount(app, bookRoutes, { use: [securityHeaders] })

export const server: Server = createServer(app)
