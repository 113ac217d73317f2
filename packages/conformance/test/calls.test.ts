// What the manual gives for typed clients, docs pages and downloads, run as it is written there.
import { once } from 'node:events'
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import swagger from '@fastify/swagger'
import fastifyUi from '@fastify/swagger-ui'
import { serve } from '@hono/node-server'
import { swaggerUI } from '@hono/swagger-ui'
import { route } from '@withvars/core'
import { openapi } from '@withvars/openapi'
import { createClient } from '@withvars/testing'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { koaSwagger } from 'koa2-swagger-ui'
import expressUi from 'swagger-ui-express'
import { afterAll, expect, onTestFinished, test } from 'vitest'
import { app, callsTo } from '../types/calls.ts'
import { at } from './compilers.ts'

const manual = readFileSync(at('../../../docs/openapi.md'), 'utf8')

mkdirSync(at('../.scratch/calls'), { recursive: true })
const serializers = at('../.scratch/calls/serializers.ts')
writeFileSync(serializers, /^\/\/ serializers\.ts\n(.*?)^```/ms.exec(manual)[1])

const server = serve({
  fetch: app.fetch,
  hostname: '127.0.0.1',
  port: 0,
  overrideGlobalObjects: false,
})
await once(server, 'listening')
afterAll(() => server[Symbol.asyncDispose]())
const calls = callsTo(`http://127.0.0.1:${server.address().port}`, await import(serializers))

test.each(Object.entries(calls))('%s arrives', async (_kind, [vars, byOpenapiFetch, byHc]) => {
  const { data, error } = await byOpenapiFetch()
  expect(data ?? error).toEqual(vars)
  if (byHc) expect(await (await byHc()).json()).toEqual(vars)
})

test.each([
  ['swagger-ui-express', express, { ui: expressUi }, '/docs/', '/docs/swagger-ui-init.js'],
  [
    '@fastify/swagger-ui',
    Fastify,
    { swagger, ui: fastifyUi },
    '/documentation',
    '/documentation/json',
  ],
  ['koa2-swagger-ui', () => new Koa(), { koaSwagger }, '/docs', '/docs'],
  ['@hono/swagger-ui', () => new Hono(), { swaggerUI }, '/docs', '/doc'],
])('the line for %s serves a page and the document', async (name, create, imports, page, data) => {
  const [, line] = new RegExp(`\`${name}\`:\\s+\`(.*)\``).exec(manual)
  const document = openapi([route('GET /ping', () => {})], { info: { title: 'A', version: '1' } })
  const scope = { app: create(), document, ...imports }
  new Function(...Object.keys(scope), line)(...Object.values(scope))

  await using client = createClient(scope.app)
  expect(await (await client.get(page)).text()).toContain('id="swagger-ui"')
  expect(await (await client.get(data)).text()).toContain('getPing')
})

test('the download recipe sends a file, and no other', async () => {
  const page = readFileSync(at('../../../docs/request-and-response.md'), 'utf8')
  const folder = at('../.scratch/calls')
  writeFileSync(`${folder}/download.ts`, /^\/\/ download\.ts\n(.*?)^```/ms.exec(page)[1])
  mkdirSync(`${folder}/files/folder`, { recursive: true })
  writeFileSync(`${folder}/files/a.csv`, 'a,b')
  const before = process.cwd()
  process.chdir(folder)
  onTestFinished(() => process.chdir(before))

  await using client = createClient([(await import(`${folder}/download.ts`)).download])
  const found = await client.get('/files/a.csv')
  expect(await found.text()).toBe('a,b')
  expect(found.headers.get('content-disposition')).toMatch(/^attachment; filename="?a.csv/)
  expect((await client.get('/files/b.csv')).status).toBe(404)
  expect((await client.get('/files/folder')).status).toBe(404)
  expect((await client.get('/files/a.csv/x')).status).toBe(404)
  expect((await client.get('/files/..%2Fdownload.ts')).status).toBe(400)
})
