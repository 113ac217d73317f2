import { setImmediate as turn } from 'node:timers/promises'
import * as adapter from '@withvars/fastify'

async function host(name, module, pluginPrefix) {
  const { default: Fastify } = await import(module)
  const [cors, compress, cookie, formbody] = await Promise.all(
    ['cors', 'compress', 'cookie', 'formbody'].map((plugin) => import(pluginPrefix + plugin)),
  )

  const scope = (app) => ({
    add: (method, url, handler) => app.route({ method, url, handler }),
    mount: (routes, options) => adapter.mount(app, routes, options),
    nest: (prefix, setup) => app.register(async (child) => setup(scope(child)), { prefix }),
  })

  async function create(setup, { stack, onError, http2 }) {
    // Fastify only logs a second send or a failed stream, so its warnings count as errors.
    const write = (line) => onError(new Error(`Logged: ${line}`))
    const app = Fastify({ http2, logger: onError ? { level: 'warn', stream: { write } } : false })
    if (stack) {
      await app.register(cors.default, { origin: ['http://app.test'] })
      await app.register(compress.default)
      await app.register(cookie.default)
      await app.register(formbody.default)
      app.addHook('onRequest', async (_request, reply) => {
        reply.setCookie('host', 'yes')
      })
      app.addHook('onSend', async (_request, reply, payload) => {
        await turn()
        reply.header('x-on-send', 'ran')
        return payload
      })
    }
    if (onError) {
      app.setErrorHandler((error, _request, reply) => {
        onError(error)
        return reply.code(error.statusCode ?? 500).send('app error handler')
      })
    }
    setup({ ...scope(app), app, framework: Fastify })
    await app.ready()
    return { app, server: app.server }
  }

  return { name, family: 'fastify', adapter, create }
}

export const fastifyHosts = [
  await host('Fastify 4', 'fastify4', 'fastify4-'),
  await host('Fastify 5', 'fastify', '@fastify/'),
]
