import { from, param, route } from '@withvars/core'
import { openapi } from '@withvars/openapi'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'
import { hosts } from './hosts/index.ts'
import { echo, start } from './http.ts'

const Login = z.object({ name: z.string(), age: z.number(), meta: z.any().optional() })
const routes = [
  route('POST /', { login: from.body(Login) }, echo),
  route('POST /maybe', { login: from.body(Login.optional()) }, echo),
  route('POST /part', { login: from.body(z.object({ a: Login.or(z.string()) })) }, echo),
]
const typed = (type, body) => ({ body, headers: { 'content-type': type } })
const part = (name, text, more = '') =>
  `--b\r\nContent-Disposition: form-data; name="${name}"${more}\r\n\r\n${text}\r\n`
const multipart = (...parts) => typed('multipart/form-data; boundary=b', `${parts.join('')}--b--`)

describe.each(hosts)('$name', (host) => {
  test.each([false, true])('from.body takes JSON or a form (middleware: %s)', async (stack) => {
    await using app = await start(host, ({ mount }) => mount(routes), { stack })
    const login = { name: 'a', age: 3 }
    for (const request of [
      typed('application/json', JSON.stringify(login)),
      typed('application/x-www-form-urlencoded', 'name=a&age=3'),
      multipart(part('name', 'a'), part('age', '3')),
    ]) {
      expect((await app.send('/', request)).json()).toEqual({ login })
    }
    const asJson = part('a', JSON.stringify(login), '\r\nContent-Type: application/json')
    expect((await app.send('/part', multipart(asJson))).json()).toEqual({ login: { a: login } })
    expect((await app.send('/', typed('application/json', '{"name":"a","age":"3"}'))).status).toBe(
      422,
    )

    const other = await app.send('/', typed('text/plain', 'a'))
    expect([other.status, other.json().detail]).toEqual([
      415,
      expect.stringContaining('application/json, application/x-www-form-urlencoded or multipart'),
    ])
  })

  test('an empty POST is a validation error, or absent if the schema allows that', async () => {
    await using app = await start(host, ({ mount }) => mount(routes))
    for (const request of [{ method: 'POST' }, typed('application/json', '')]) {
      const reply = await app.send('/', request)
      expect([reply.status, reply.json().detail]).toEqual([
        422,
        'Invalid body: A value is required',
      ])
      expect((await app.send('/maybe', request)).json()).toEqual({})
    }
  })
})

test('from.body takes one object schema, and counts as the body', () => {
  expect(() => from.body(z.string())).toThrow('from.body() takes an object schema')
  expect(() => from.body({ name: param.string() })).toThrow('from.body() takes a schema')
  expect(() => route('POST /', { a: from.body(Login), b: from.json(Login) }, echo)).toThrow(
    'one body',
  )
})

test('the document lists what from.json and from.form would, together', () => {
  const bodyOf = (body) =>
    openapi([route('POST /', { body }, echo)], { info: { title: 'Bodies', version: '1' } }).paths[
      '/'
    ].post.requestBody
  const Nested = z.object({ login: Login })
  for (const schema of [Login, Nested, Login.optional(), z.object({ page: z.file().optional() })]) {
    const [json, form] = [bodyOf(from.json(schema)), bodyOf(from.form(schema))]
    const content = { ...json.content, ...form.content }
    expect(bodyOf(from.body(schema))).toEqual({ required: json.required, content })
  }
  expect(Object.keys(bodyOf(from.body(Login)).content)).toEqual([
    'application/json',
    'application/x-www-form-urlencoded',
    'multipart/form-data',
  ])
})
