import { strictEqual } from 'node:assert'
import { fork } from 'node:child_process'
import { once } from 'node:events'
import { type ClientRequest, request } from 'node:http'
import { Readable } from 'node:stream'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { progress, type Report, type Settings, table, titleOf } from '../report.ts'
import type { Usage } from './serve-streams.ts'

const STREAMS = 1000

async function startServer(name: string) {
  const child = fork(new URL('serve-streams.ts', import.meta.url), [name], {
    execArgv: ['--expose-gc'],
  })
  const reply = async () =>
    (await once(child, 'message', { signal: AbortSignal.timeout(60_000) }))[0]
  const port: number = await reply()
  return {
    open: (method: string, path: string) =>
      request({ host: '127.0.0.1', port, method, path, agent: false }),
    usage(): Promise<Usage> {
      child.send('usage')
      return reply()
    },
    [Symbol.dispose]: () => void child.kill(),
  }
}

async function peakOfUpload(name: string, megabytes: number): Promise<string> {
  using server = await startServer(name)
  const idle = await server.usage()
  const req = server.open('PUT', '/upload').setHeader('content-type', 'application/octet-stream')
  Readable.from(Array(megabytes).fill(Buffer.alloc(1e6))).pipe(req)
  const [res] = await once(req, 'response')
  strictEqual(await json(res), megabytes * 1e6)
  return `${((await server.usage()).peak - idle.rss).toFixed(0)} MB`
}

async function leftByEvents(name: string): Promise<string[]> {
  using server = await startServer(name)
  async function openAndClose(): Promise<Usage> {
    const open: ClientRequest[] = []
    while (open.length < STREAMS) {
      const req = server.open('GET', '/events').on('error', () => {})
      await once(req.end(), 'response')
      open.push(req)
    }
    strictEqual((await server.usage()).sources, STREAMS)
    for (const req of open) req.destroy()
    await sleep(1000)
    return server.usage()
  }
  // The first round also compiles code and fills pools.
  const [first, second] = [await openAndClose(), await openAndClose()]
  return [`${second.timers + second.sources}`, `${(second.heap - first.heap).toFixed(1)} MB`]
}

export async function streams({ frameworks }: Settings): Promise<Report> {
  const rows: string[][] = []
  for (const name of [...frameworks, 'fetch']) {
    progress(`streams on ${name}`)
    const peaks = [await peakOfUpload(name, 100), await peakOfUpload(name, 1000)]
    rows.push([titleOf(name), ...peaks, ...(await leftByEvents(name))])
  }
  return {
    text: table(
      ['Adapter', '100 MB upload', '1 GB upload', 'Timers and sources left', 'Heap left'],
      rows,
    ),
  }
}
