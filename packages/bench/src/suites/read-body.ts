// Uploads some megabytes of JSON to Express, in a process of its own so that its peak memory counts.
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
const count = route('POST /', async (req, res) => res.json(((await req.json()) as []).length))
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
const [start, before] = [performance.now(), process.resourceUsage().maxRSS]
await upload(Number(process.argv[2]))
const mb = ((process.resourceUsage().maxRSS - before) * 1024) / 1e6
console.log(JSON.stringify({ ms: performance.now() - start, mb }))
