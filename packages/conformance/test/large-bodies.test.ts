import { fork } from 'node:child_process'
import { once } from 'node:events'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { setups } from './hosts/index.ts'
import { connect, varsAt } from './http.ts'

const MB = 1024 * 1024
const body = Buffer.alloc(100 * MB)
const type = { 'content-type': 'text/csv' }
const uploads = {
  declared: { body, headers: type },
  chunked: { body, headers: type, chunked: true },
  inflated: { body: gzipSync(body), headers: { ...type, 'content-encoding': 'gzip' } },
}

test.each(setups)('$title refuses 100 MB under a 128 MB heap cap', async ({ title }) => {
  const server = fork(new URL('fixtures/upload-server.ts', import.meta.url), [title], {
    execArgv: ['--max-old-space-size=128', '--expose-gc'],
  })
  onTestFinished(() => void server.kill())
  const [port] = await once(server, 'message')

  async function send(path, request) {
    const client = connect(port)
    onTestFinished(client.destroy)
    return request ? client.send(path, { method: 'PUT', ...request }) : varsAt(client, path)
  }

  const before = await send('/peak')
  for (const [name, upload] of Object.entries(uploads)) {
    expect((await send('/', upload)).json(), name).toMatchObject({ status: 413 })
  }
  expect((await send('/', { body: 'small', headers: type })).json()).toBe(5)
  // Buffers live outside the heap, so the cap alone would not catch a body that was kept.
  expect((await send('/peak')) - before).toBeLessThan(40 * MB)
})
