// The real process, stopped as a process manager stops it.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { Agent, request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { openDatabase, storeOn } from '../src/store.ts'
import { empty } from './database.ts'

test('SIGTERM ends an event stream, lets a write finish, and keeps the note', async () => {
  const dataDir = mkdtempSync(join(tmpdir(), 'notes-'))
  onTestFinished(() => rmSync(dataDir, { recursive: true }))
  await (await openDatabase({ ...(await empty()), dataDir })).close()

  const child = spawn(process.execPath, [join(import.meta.dirname, '../src/main.ts')], {
    env: { PORT: '0', DATA_DIR: dataDir },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const agent = new Agent({ keepAlive: true, maxSockets: 1 })
  onTestFinished(() => agent.destroy())
  onTestFinished(() => void child.kill('SIGKILL'))
  const exited = once(child, 'exit')
  const [origin] = /http:\S+/.exec(await once(child.stdout, 'data'))

  const events = await fetch(`${origin}/api/notes/changes`)
  const writing = request(`${origin}/api/notes`, {
    method: 'POST',
    agent,
    headers: {
      authorization: 'Bearer ada',
      'content-type': 'application/json',
      // The server's 100 Continue shows that the request has begun.
      expect: '100-continue',
    },
  })
  await once(writing, 'continue')

  child.kill('SIGTERM')
  // This would reject if the stream were cut off.
  expect(await events.text()).not.toContain('data:')
  const [response] = await once(writing.end('{"title":"Milk"}'), 'response')
  expect(response.resume().statusCode).toBe(201)
  // A client that keeps its connection busy is told to close it, or finds it closed.
  const next = await once(request(origin, { agent }).end(), 'response').then(
    ([{ headers }]) => headers.connection,
    () => 'close',
  )
  expect(next).toBe('close')
  expect(await exited).toEqual([0, null])

  await using db = await openDatabase({ dataDir })
  expect(await storeOn(db).list()).toMatchObject([{ owner: 'ada', title: 'Milk' }])
})
