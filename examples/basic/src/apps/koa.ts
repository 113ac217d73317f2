import { createServer, type Server } from 'node:http'
import Router from '@koa/router'
import { mount, param, withVars } from '@withvars/koa'
import Koa from 'koa'
import { bookRoutes, securityHeaders } from '../books.ts'
import { getUser, greet, greetVars } from '../handlers.ts'

const router = new Router()
router.get('/users/:id', withVars({ id: param.int() }, getUser))
router.get('/hello/:name', withVars(greetVars, greet))
mount(router, bookRoutes, { use: [securityHeaders] })

export const server: Server = createServer(new Koa().use(router.routes()).callback())
