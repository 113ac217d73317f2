// Uploads some megabytes of JSON to Express, in a process of its own so that its memory can be read.
import { strictEqual } from 'node:assert'
import { mount, route } from '@withvars/express'
import { startServer } from '@withvars/testing'
import express from 'express'

const ITEM = `"${'x'.repeat(97)}",`
const chunk = Buffer.from(ITEM.repeat(1000))

function* json(megabytes: number): Generator<Uint8Array> {
  yield Buffer.from('[')
  for (let sent = 0; sent < megabytes * 1e6; sent += chunk.length) yield chunk
  yield Buffer.from('0]')
}

const app = express()
let held = 0
const count = route('POST /', async (req, res) => {
  res.json(((await req.json()) as []).length)
  held = process.memoryUsage.rss()
})
mount(app, [count], { bodyLimit: 200e6 })
await using server = await startServer(app)

async function upload(megabytes: number): Promise<void> {
  const headers = { 'content-type': 'application/json' }
  const response = await server.client.post('/', {
    headers,
    body: ReadableStream.from(json(megabytes)),
  })
  strictEqual(await response.json(), (megabytes * 1e6) / ITEM.length + 1)
}

await upload(1)
const [start, before] = [performance.now(), process.memoryUsage.rss()]
await upload(Number(process.argv[2]))
console.log(JSON.stringify({ ms: performance.now() - start, mb: (held - before) / 1e6 }))
