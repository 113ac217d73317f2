// Step 4. A server runs the whole app over real HTTPS. Its client keeps cookies as a browser does.
import { startServer } from '@withvars/testing'
import { expect, test } from 'vitest'
import { createApp } from '../src/app.ts'
import { createMemoryStore } from '../src/store.ts'

test.each(['express', 'koa', 'hono', 'fastify'])('the form works on %s', async (framework) => {
  const app = await createApp(framework, createMemoryStore(), true)
  await using server = await startServer(app, { tls: true })
  const { client } = server

  const home = await client.get('/')
  expect(home.headers.get('set-cookie')).toContain('Secure')
  const [, csrf] = /name="csrf" value="(.+?)"/.exec(await home.text())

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
