// A guard that we cannot see must not be passed by another spelling of its path.
import { createServer } from 'node:http'
import Router15 from '@koa/router'
import { route } from '@withvars/core'
import { mount as onExpress } from '@withvars/express'
import { mount as onFastify } from '@withvars/fastify'
import { mount as onHono } from '@withvars/hono'
import { mount as onKoa } from '@withvars/koa'
import express5 from 'express'
import express4 from 'express4'
import Fastify5 from 'fastify'
import Fastify4 from 'fastify4'
import { Hono } from 'hono'
import Koa from 'koa'
import compose from 'koa-compose'
import Router13 from 'koa-router13'
import { describe, expect, test } from 'vitest'
import { honoServer } from './hosts/hono.ts'
import { frameworks, hosts, pick, setups } from './hosts/index.ts'
import { echo, start, varsAt, varsAtEach } from './http.ts'

const serve = (server) => start({ create: () => ({ server }) })
const tell = (req, res, vars) => res.json([req.route, vars])

const viaFunction = (express) => (guarded, routes) => {
  const [guards, router] = [express.Router(), express.Router()]
  guards.use(guarded, (_req, res) => res.sendStatus(401))
  onExpress(router, routes)
  const app = express()
  for (const each of [guards, router]) app.use((req, res, next) => each(req, res, next))
  return createServer(app)
}

const viaCompose = (Router) => (guarded, routes) => {
  const [guards, router] = [new Router(), new Router()]
  guards.all(guarded, (ctx) => Object.assign(ctx, { status: 401 }))
  onKoa(router, routes)
  return createServer(new Koa().use(compose([guards.routes(), router.routes()])).callback())
}

describe.each([
  ['Express 4', viaFunction(express4)],
  ['Express 5', viaFunction(express5)],
  ['@koa/router 13', viaCompose(Router13)],
  ['@koa/router 15', viaCompose(Router15)],
])('%s', (_name, build) => {
  test.each([
    ['/~me', '/~me', '/~me'],
    ['/café', '/caf%C3%A9', '/caf%C3%A9'],
    ['/a|b', '/a%7Cb', '/a%7Cb'],
    ['/a[0]', '/a%5B0%5D', '/a%5B0%5D'],
    ['/@{user}', '/@:user', '/@ada'],
    ['/{sid}.json', '/:sid.json', '/a.json'],
  ])('no spelling of %s passes its guard', async (path, guarded, target) => {
    await using app = await serve(build(guarded, [route(`GET ${path}`, echo)]))
    expect(await varsAt(app, target)).toBe(401)
    const others = [...target.matchAll(/%..|[^/]/g)].flatMap(({ 0: found, index }) => {
      const other = found.length > 1 ? found.toLowerCase() : `%${found.charCodeAt(0).toString(16)}`
      return target.slice(0, index) + other + target.slice(index + found.length)
    })
    others.push(encodeURI(decodeURI(target)).replace(/%[57][B-E]/g, decodeURI))
    for (const other of others) expect([401, 404], other).toContain(await varsAt(app, other))
  })

  test('a var may hold a character that a literal beside it must have encoded', async () => {
    await using app = await serve(build('/other', [route('GET /a|b/:v', echo)]))
    expect(await varsAt(app, '/a%7Cb/x|y')).toEqual({ v: 'x|y' })
  })
})

test("Hono's guard on a path is not passed by an encoded literal of a partial segment", async () => {
  const hono = new Hono().use((c, next) => (/^\/@/.test(c.req.path) ? c.text('no', 401) : next()))
  onHono(hono, [route('GET /@{user}', echo)])
  await using app = await serve(honoServer(hono))
  expect(await varsAtEach(app, ['/@ada', '/%40ada'])).toEqual({ '/@ada': 401, '/%40ada': 404 })
})

test.each(hosts)('$name matches what url() writes', async (host) => {
  const paths = ['/café', '/~me', '/a|b', '/a[0]', '/a^b', '/a b', "/(a)!'", '/é{v}é']
  const routes = paths.map((path) => route(`GET ${path}`, tell))
  await using app = await start(host, ({ mount }) => mount(routes))
  for (const each of routes) expect((await varsAt(app, each.url({ v: 'x' })))[0]).toBe(each.path)
})

describe.each(setups.filter(({ host }) => /express|koa/.test(host.family)))(
  'a character that clients send both ways, on $title',
  ({ host, stack }) => {
    const chars = [...'"<>[]^`|']
    const routes = chars.flatMap((char) =>
      [`/a${char}b/:v`, `/p/{x}${char}{y}`].map((path) => route(`GET ${path}`, echo)),
    )

    test('matches either way, under a parent router too', async () => {
      const setup = ({ mount, nest }) => {
        mount(routes)
        nest('/in', (child) => child.mount(routes))
      }
      await using app = await start(host, setup, { stack })
      for (const char of chars) {
        for (const sent of [char, encodeURI(char)]) {
          expect(await varsAt(app, `/a${sent}b/${sent}`)).toEqual({ v: char })
          expect(await varsAt(app, `/in/a${sent}b/%25`)).toEqual({ v: '%' })
          expect(await varsAt(app, `/p/1${sent}2`)).toEqual({ x: '1', y: '2' })
        }
      }
    })

    const escaped = (char) => (char === '|' ? '[|]' : `\\${char}`)
    test.each([
      ['as it is', escaped],
      ['encoded', encodeURI],
    ])('passes no guard that spells it %s', async (_how, spell) => {
      const refuse = pick(host, {
        express: (_req, res) => res.sendStatus(401),
        koa: (ctx) => Object.assign(ctx, { status: 401 }),
      })
      const setup = ({ add, mount }) => {
        for (const char of chars) add('GET', new RegExp(`^/(?:a|p/1)${spell(char)}`), refuse)
        mount(routes)
      }
      await using app = await start(host, setup, { stack })
      for (const sent of chars.flatMap((char) => [char, encodeURI(char)])) {
        for (const target of [`/a${sent}b/1`, `/p/1${sent}2`]) {
          expect([401, 404], target).toContain(await varsAt(app, target))
        }
      }
    })
  },
)

describe("partial segments follow the router's options", () => {
  const routes = ['/calls/{sid}.json', '/calls/:name'].map((path) => route(`GET ${path}`, echo))
  const targets = ['/calls/Ab.json/', '/CALLS/Ab.json', '/calls/Ab.JSON']
  const loose = Object.fromEntries(targets.map((target) => [target, { sid: 'Ab' }]))
  const strict = {
    '/calls/Ab.json/': 404,
    '/CALLS/Ab.json': 404,
    '/calls/Ab.JSON': { name: 'Ab.JSON' },
  }

  test.each(hosts)('by default on $name', async (host) => {
    await using app = await start(host, ({ mount }) => mount(routes))
    expect(await varsAtEach(app, targets)).toEqual(
      pick(host, { express: loose, koa: loose, other: strict }),
    )
  })

  const options = { ignoreTrailingSlash: true, caseSensitive: false }
  test.each([
    [4, () => Fastify4(options)],
    [5, () => Fastify5({ routerOptions: options })],
  ])('on a loose Fastify %i', async (_version, create) => {
    const fastify = create()
    onFastify(fastify, routes)
    await fastify.ready()
    await using app = await serve(fastify.server)
    expect(await varsAtEach(app, targets)).toEqual(loose)
  })

  test('on strict Express and Koa routers', async () => {
    const express = express5().enable('strict routing').enable('case sensitive routing')
    const router = new Router15({ strict: true, sensitive: true })
    onExpress(express, routes)
    onKoa(router, routes)
    for (const listener of [express, new Koa().use(router.routes()).callback()]) {
      await using app = await serve(createServer(listener))
      expect(await varsAtEach(app, targets)).toEqual(strict)
    }
  })
})

test.each(frameworks)("$name's own route has the user's names", async (host) => {
  const shown = ({ native }, res) =>
    res.json(
      pick(host, {
        express: () => native.req.route.path,
        koa: () => native.routerPath,
        hono: () => hono.routes.find(({ path }) => path[1] === native.req.path[1]).path,
        fastify: () => native.request.routeOptions.url,
      })(),
    )
  let hono
  const paths = ['/a/{sid}.json', '/b/{name}.{ext}', '/c/{user-id}']
  await using app = await start(host, ({ app, mount }) => {
    hono = app
    mount(paths.map((path) => route(`GET ${path}`, shown)))
  })
  expect(Object.values(await varsAtEach(app, ['/a/1.json', '/b/1.2', '/c/1']))).toEqual(
    pick(host, {
      fastify: ['/a/:sid.json', '/b/:name.:ext', '/c/:user_id'],
      other: ['/a/:sid', '/b/:name_ext', '/c/:user_id'],
    }),
  )
})
