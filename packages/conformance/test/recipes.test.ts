// Runs the samples of docs/recipes.md. docs.test.ts compiles them, and runs the one that is a test.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { connect } from 'node:net'
import { join } from 'node:path'
import { text } from 'node:stream/consumers'
import { PGlite } from '@electric-sql/pglite'
import { createClient } from '@withvars/testing'
import { expect, onTestFinished, test } from 'vitest'
import { empty } from '../../../examples/notes/test/database.ts'
import { at } from './compilers.ts'

const scratch = at('../.scratch/recipes')
rmSync(scratch, { recursive: true, force: true })
mkdirSync(scratch, { recursive: true })
const page = readFileSync(at('../../../docs/recipes.md'), 'utf8')
for (const [, name, code] of page.matchAll(/^```ts\n\/\/ (\S+)\n(.*?)^```$/gms)) {
  writeFileSync(join(scratch, name), code)
}

test('an invoice is saved before the redirect, and a failed commit saves nothing', async () => {
  const before = process.cwd()
  process.chdir(scratch)
  onTestFinished(() => process.chdir(before))
  await (await PGlite.create('./data', await empty())).close()
  const { addInvoice, db, invoices } = await import(join(scratch, 'db.ts'))
  await using pg = db.$client
  await pg.exec('create table invoices (total int unique deferrable initially deferred)')

  await using client = createClient([addInvoice])
  const add = () => client.post('/invoices', { json: { total: 5 } })
  expect((await add()).status).toBe(303)
  await expect(add()).rejects.toThrow('duplicate key')
  expect(await db.select().from(invoices)).toEqual([{ total: 5 }])
})

test('only an admin who has signed in sees the dashboard', async () => {
  const { login, dashboard } = await import(join(scratch, 'auth.ts'))
  const roles = { ada: ['admin'], bob: [] }
  const verify = async (name, password) =>
    password === 'right' ? { name, roles: roles[name] } : undefined
  await using client = createClient([login(verify), dashboard])
  const signIn = async (name, password) =>
    (await client.post('/login', { form: { name, password } })).status

  expect(await signIn('ada', 'wrong')).toBe(401)
  expect((await client.get('/admin')).headers.get('location')).toBe('/login')
  expect(await signIn('bob', 'right')).toBe(303)
  expect((await client.get('/admin')).status).toBe(403)
  await signIn('ada', 'right')
  expect(await (await client.get('/admin')).text()).toBe('ada')
})

/** Runs a program beside the samples, until the test ends. */
function start(code) {
  const child = spawn(process.execPath, ['--input-type=module', '-e', code], {
    cwd: scratch,
    env: {},
  })
  onTestFinished(() => void child.kill('SIGKILL'))
  return child
}

const MAIN = `
  import { EventEmitter, on, once } from 'node:events'
  import { route } from '@withvars/core'
  import { serve } from './serve.ts'

  const events = route('GET /events', (req, res) =>
    res.events(on(new EventEmitter(), 'never', { signal: req.signal })))
  const work = route('GET /work', (req, res) => res.after(async () => {
    await once(server, 'close')
    await new Promise((resolve) => setTimeout(resolve, 20))
    console.error('The work is done')
  }).text('ok'))
  const server = serve([events, work], 0, '127.0.0.1')
  server.on('listening', () => console.log(server.address().port))`

test('SIGTERM ends an event stream, and the process ends after its last work', async () => {
  const child = start(MAIN)
  const [exited, logged] = [once(child, 'exit'), text(child.stderr)]
  const origin = `http://127.0.0.1:${Number(`${await once(child.stdout, 'data')}`)}`

  const events = await fetch(`${origin}/events`)
  expect(await (await fetch(`${origin}/work`)).text()).toBe('ok')
  child.kill('SIGTERM')
  // This would reject if the stream were cut off.
  expect(await events.text()).not.toContain('data:')
  expect([await exited, await logged]).toEqual([[0, null], 'The work is done\n'])
})

const KEEP_ALIVE = `
  import { once } from 'node:events'
  import { route } from '@withvars/core'
  import { serve } from './serve.ts'

  const stopping = once(process, 'SIGTERM')
  const quick = route('GET /quick', (req, res) => res.text('quick'))
  const busy = route('GET /busy', async (req, res) => {
    console.log('busy')
    await stopping
    res.text('finished')
  })
  const server = serve([quick, busy], 0, '127.0.0.1')
  // With this, a connection that the recipe leaves open outlasts the test.
  server.keepAliveTimeout = 600_000
  server.on('listening', () => console.log(server.address().port))`

test('SIGTERM closes keep-alive connections, idle or busy, and cuts off no response', async () => {
  const child = start(KEEP_ALIVE)
  const exited = once(child, 'exit')
  const port = Number(`${await once(child.stdout, 'data')}`)
  /** Unlike an HTTP client, a bare socket never closes the connection itself. */
  function get(path) {
    const socket = connect(port, '127.0.0.1')
    socket.write(`GET ${path} HTTP/1.1\r\nHost: a\r\n\r\n`)
    return socket
  }

  const idle = get('/quick')
  expect(`${await once(idle, 'data')}`).toMatch(/connection: keep-alive/i)
  const [idleClosed, busy] = [once(idle, 'close'), text(get('/busy'))]
  await once(child.stdout, 'data')
  child.kill('SIGTERM')
  await idleClosed
  expect(await busy).toMatch(/^HTTP\/1.1 200 .*finished$/s)
  expect(await exited).toEqual([0, null])
})
