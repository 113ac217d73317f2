import { from, param, route } from '@withvars/core'
import { mount, withVars } from '@withvars/fastify'
import { createClient } from '@withvars/testing'
import { describe, expect, test } from 'vitest'
import { z } from 'zod'

const upload = from.form({
  title: z.string(),
  tags: param.list(z.string()),
  files: param.list(z.file()),
})
const show = (files) =>
  Promise.all(files.map(async (file) => [file.name, file.type, await file.text()]))
const handler = async (_req, res, vars) =>
  res.json({ ...vars.upload, files: await show(vars.upload.files) })

const files = [
  new File(['one'], 'a.txt', { type: 'text/plain' }),
  new File(['two'], 'é.png', { type: 'image/png' }),
]
const form = { title: 'Zoë', tags: ['a', 'b'], files }
const whole = { ...form, files: await show(files) }

describe.each([
  ['fastify4', 'fastify4-multipart'],
  ['fastify', '@fastify/multipart'],
])('%s with %s', (framework, plugin) => {
  async function post(options, setup) {
    const app = (await import(framework)).default()
    await app.register((await import(plugin)).default, options)
    setup(app)
    await using client = createClient(app)
    return await (await client.post('/', { form })).json()
  }

  describe.each([undefined, true, 'keyValues'])('attachFieldsToBody: %s', (attachFieldsToBody) => {
    test('from.form under mount', async () => {
      const setup = (app) => mount(app, [route('POST /', { upload }, handler)])
      expect(await post({ attachFieldsToBody }, setup)).toEqual(whole)
    })

    test('req.form() under mount', async () => {
      const read = async (req, res) => res.json(await show((await req.form()).getAll('files')))
      const setup = (app) => mount(app, [route('POST /', read)])
      expect(await post({ attachFieldsToBody }, setup)).toEqual(whole.files)
    })

    test('from.form under withVars', async () => {
      const setup = (app) => app.post('/', withVars({ upload }, handler))
      // The plugin has thrown the names and types away before the handler is called.
      const nameless = whole.files.map(([, , text]) => ['blob', 'application/octet-stream', text])
      const expected = attachFieldsToBody === 'keyValues' ? { ...whole, files: nameless } : whole
      expect(await post({ attachFieldsToBody }, setup)).toEqual(expected)
    })
  })

  test.each([{}, { preHandler: async () => {} }])(
    'request.file() works on a mounted route (%#)',
    async (routeOptions) => {
      async function read({ native }, res) {
        const file = await native.request.file()
        res.json([file.filename, `${await file.toBuffer()}`])
      }
      const setup = (app) => mount(app, [route('POST /', read)], { routeOptions })
      expect(await post({}, setup)).toEqual(['a.txt', 'one'])
    },
  )

  test('a field that the plugin has cut short is refused', async () => {
    const options = { attachFieldsToBody: true, limits: { fieldSize: 2 } }
    const setup = (app) => app.post('/', withVars({ upload }, handler))
    expect(await post(options, setup)).toMatchObject({ status: 413 })
  })
})
