// Step 4. A server runs the whole app over real HTTPS. Its client keeps cookies as a browser does.
import { createClient, startServer } from '@withvars/testing'
import { afterAll, expect, test } from 'vitest'
import { createApp } from '../src/app.ts'
import { openDatabase } from '../src/store.ts'
import { empty } from './database.ts'

const db = await openDatabase(await empty())
afterAll(() => db.close())

test.each(['express', 'koa', 'hono', 'fastify'])('the form works on %s', async (framework) => {
  const app = await createApp(framework, db, { secure: true })
  await using server = await startServer(app, { tls: true })
  const { client } = server

  const home = await client.get('/')
  expect(home.headers.get('set-cookie')).toContain('Secure')
  expect(home.headers.get('location')).toBe('/login')
  const [, csrf] = /name="csrf" value="(.+?)"/.exec(await (await client.get('/login')).text())

  const early = await client.post('/notes', { form: { csrf, title: 'Hi' } })
  expect(early.headers.get('location')).toBe('/login')
  const login = await client.post('/login', { form: { csrf, name: 'ada' }, redirect: 'follow' })
  expect(await login.text()).toContain('<h1>Notes</h1>')

  const forged = await client.post('/notes', { form: { csrf: 'guess', title: 'Hi' } })
  expect(forged.status).toBe(403)

  const invalid = await client.post('/notes', { form: { csrf, title: '', text: '</textarea>' } })
  expect(invalid.status).toBe(422)
  expect(await invalid.text()).toMatch(/Give the note a title.*&#60;\/textarea&#62;/s)

  const saved = await client.post('/notes', { form: { csrf, title: '<b>Zoë', text: '<script>' } })
  expect(saved.status).toBe(303)

  for (const url of [saved.headers.get('location'), '/']) {
    const html = await (await client.get(url)).text()
    expect(html).toContain('&#60;b&#62;Zoë')
    expect(html).not.toMatch(/<b>|<script>/)
  }
})

test.each(['junk', '%00', '7d444840-9dc0-41d1-b245-5ffdce74fad2'])(
  'the session %s is no login',
  async (sid) => {
    await using client = createClient(await createApp('hono', db))
    const response = await client.get('/', { headers: { cookie: `sid=${sid}` } })
    expect([response.status, response.headers.get('location')]).toEqual([303, '/login'])
  },
)
