// A form that the app's own parser has read is held to the same rule for files as any other.
import { from, route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import express from 'express'
import { expect, test } from 'vitest'
import { expressHosts } from './hosts/express.ts'
import { echo, start } from './http.ts'

test('under inherit, text is refused for a binary field', async () => {
  const form = from.form(jsonSchema({ properties: { scan: { type: 'string', format: 'binary' } } }))
  const app = await start(expressHosts[0], ({ app, mount }) => {
    app.use(express.urlencoded({ extended: true }))
    mount([route('POST /', { form }, echo)], { inherit: true })
  })
  const headers = { 'content-type': 'application/x-www-form-urlencoded' }
  const reply = await app.send('/', { method: 'POST', headers, body: 'scan=text' })
  expect(reply.json().issues).toMatchObject([{ path: ['scan'], message: 'Expected a file' }])
})
