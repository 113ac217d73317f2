// The hosts' other routers, and other modes of their usual one.

import Router15 from '@koa/router'
import { route } from '@withvars/core'
import { mount as onExpress } from '@withvars/express'
import { mount as onHono } from '@withvars/hono'
import { mount as onKoa } from '@withvars/koa'
import { createClient } from '@withvars/testing'
import express from 'express'
import { Hono } from 'hono'
import Koa from 'koa'
import Router13 from 'koa-router13'
import { expect, test } from 'vitest'

const routesOf = (paths) =>
  paths.map((path) => route(`GET ${path}`, (_req, res, vars) => res.json([path, vars])))

/** Each row: a path, a target and its vars. */
const rows = [
  ['/u/*rest', '/u/7/8', { rest: '7/8' }],
  ['/u/:id', '/u/7', { id: '7' }],
  ['/u/me', '/u/me', {}],
  ['/u/{id}.json', '/u/7.json', { id: '7' }],
  ['/slash/', '/slash/', {}],
  ['/jobs:cancel', '/jobs:cancel', {}],
]

async function expectRouted(app) {
  await using client = createClient(app)
  for (const [path, target, vars] of rows) {
    expect(await (await client.get(target)).json()).toEqual([path, vars])
  }
}

test.each(['hono/tiny', 'hono/quick', 'hono4/tiny', 'hono4/quick'])('%s routes', async (name) => {
  const app = new (await import(name)).Hono()
  onHono(app, routesOf(rows.map(([path]) => path)))
  await expectRouted(app)
})

test.each(['hono', 'hono/tiny', 'hono/quick', 'hono4', 'hono4/tiny', 'hono4/quick'])(
  "%s gives a parent's param to a route that ends in a slash",
  async (name) => {
    const { Hono } = await import(name)
    const app = new Hono().route('/:org', onHono(new Hono(), routesOf(['/', '/a/'])))
    const varsAt = async (target) => {
      const response = await app.request(target)
      return response.ok ? (await response.json())[1] : response.status
    }
    expect([await varsAt('/x'), await varsAt('/x/a/')]).toEqual([{ org: 'x' }, { org: 'x' }])
    // Only some of the routers take it without the slash.
    expect([{ org: 'x' }, 404]).toContainEqual(await varsAt('/x/a'))
  },
)

test('Hono with strict: false serves a trailing slash', async () => {
  const app = new Hono({ strict: false })
  onHono(app, routesOf(rows.map(([path]) => path)))
  await expectRouted(app)
})

test('case-sensitive routers take an escape only in the case that their guards do', async () => {
  const [app, router] = [
    express().enable('case sensitive routing'),
    new Router15({ sensitive: true }),
  ]
  onExpress(app, routesOf(['/café']))
  onKoa(router, routesOf(['/café']))
  for (const target of [app, new Koa().use(router.routes())]) {
    await using client = createClient(target)
    expect((await client.get('/caf%C3%A9')).status).toBe(200)
    expect((await client.get('/caf%c3%a9')).status).toBe(404)
  }
})

test.each([
  [13, true, Router13],
  [13, 'specificity', Router13],
  [15, true, Router15],
  [15, 'specificity', Router15],
])('@koa/router %i with exclusive: %s routes', async (_version, exclusive, Router) => {
  const router = new Router({ exclusive })
  onKoa(router, routesOf(rows.map(([path]) => path)))
  await expectRouted(new Koa().use(router.routes()))
})

test("routes that 'specificity' would confuse throw", () => {
  const router = new Router15({ exclusive: 'specificity' })
  expect(() => onKoa(router, routesOf(['/u/*rest', '/u/:a/:b']))).toThrow('Use exclusive: true')
})
