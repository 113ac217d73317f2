import { createServer } from 'node:http'
import { createServer as createHttp2Server } from 'node:http2'
import { bodyParser } from '@koa/bodyparser'
import cors from '@koa/cors'
import Router15 from '@koa/router'
import * as adapter from '@withvars/koa'
import Koa3 from 'koa'
import compress from 'koa-compress'
import Router13 from 'koa-router13'
import session from 'koa-session'
import Koa2 from 'koa2'

function host(name, Koa, Router) {
  const scope = (router) => ({
    add: (method, path, handler) => router[method.toLowerCase()](path, handler),
    mount: (routes, options) => adapter.mount(router, routes, options),
    nest(prefix, setup) {
      const child = new Router()
      setup(scope(child))
      router.use(prefix, child.routes())
    },
  })

  function create(setup, { stack, onError, http2 }) {
    const app = new Koa()
    const router = new Router()
    app.silent = true
    if (onError) {
      app.on('error', onError)
      app.use((ctx, next) =>
        next().catch((error) => {
          onError(error)
          ctx.status = error.status ?? 500
          ctx.body = 'app error handler'
        }),
      )
    }
    if (stack) {
      app.use(cors({ origin: 'http://app.test' })).use(compress())
      app.use(bodyParser()).use(session({ key: 'host', signed: false }, app))
      app.use((ctx, next) => {
        ctx.session.seen = true
        ctx.state.user = 'ada'
        return next()
      })
    }
    setup({ ...scope(router), app, router, framework: Router })
    app.use(router.routes())
    return { app, server: (http2 ? createHttp2Server : createServer)(app.callback()) }
  }

  return { name, family: 'koa', adapter, create }
}

export const koaHosts = [host('Koa 2', Koa2, Router13), host('Koa 3', Koa3, Router15)]
