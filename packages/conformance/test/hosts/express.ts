import { createServer } from 'node:http'
import * as adapter from '@withvars/express'
import compression from 'compression'
import cors from 'cors'
import express5 from 'express'
import session from 'express-session'
import express4 from 'express4'

function host(name, express) {
  const scope = (router) => ({
    add: (method, path, handler) => router[method.toLowerCase()](path, handler),
    mount: (routes, options) => adapter.mount(router, routes, options),
    nest(prefix, setup) {
      const child = express.Router({ mergeParams: true })
      setup(scope(child))
      router.use(prefix, child)
    },
  })

  function create(setup, { stack, onError }) {
    const app = express().set('env', 'test')
    if (stack) {
      app.use(cors({ origin: ['http://app.test'] }), compression())
      app.use(express.json(), express.urlencoded({ extended: true }), express.raw())
      app.use(session({ name: 'host', secret: 'test', resave: false, saveUninitialized: true }))
      app.use((_req, res, next) => {
        res.locals.user = 'ada'
        next()
      })
    }
    setup({ ...scope(app), app, framework: express })
    if (onError) {
      app.use((error, _req, res, _next) => {
        onError(error)
        if (!res.headersSent) res.status(error.status ?? 500).end('app error handler')
      })
    }
    return { app, server: createServer(app) }
  }

  return { name, family: 'express', adapter, create }
}

export const expressHosts = [host('Express 4', express4), host('Express 5', express5)]
