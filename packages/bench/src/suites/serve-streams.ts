// Serves a slow upload and an idle event stream, in a process of its own.
import { createServer, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { from, route, toFetchHandler } from '@withvars/fetch'
import type { Entry } from '../contestants/shared.ts'

export interface Usage {
  rss: number
  peak: number
  heap: number
  timers: number
  sources: number
}

const MB = 1e6
let sources = 0

const routes = [
  route(
    'PUT /upload',
    { body: from.stream() },
    async (_req, res, { body }) => {
      let size = 0
      for await (const { length } of body) {
        if (Math.floor((size + length) / MB) > Math.floor(size / MB)) await sleep(10)
        size += length
      }
      res.json(size)
    },
    { bodyLimit: Infinity },
  ),
  route('GET /events', (_req, res) =>
    res.events(new ReadableStream({ start: () => void sources++, cancel: () => void sources-- })),
  ),
]

async function create(name: string): Promise<Server> {
  if (name === 'fetch') return createServer(getRequestListener(toFetchHandler(routes)))
  const { entry }: { entry: Entry<unknown> } = await import(`../contestants/${name}.ts`)
  return entry.create((app) => entry.mount(app, routes))
}

const server = await create(process.argv[2] as string)
server.listen(0, '127.0.0.1', () => process.send?.((server.address() as AddressInfo).port))
process.once('disconnect', () => process.exit())
process.on('message', () => {
  gc?.()
  const { rss, heapUsed } = process.memoryUsage()
  const usage: Usage = {
    rss: rss / MB,
    peak: (process.resourceUsage().maxRSS * 1024) / MB,
    heap: heapUsed / MB,
    timers: process.getActiveResourcesInfo().filter((name) => name === 'Timeout').length,
    sources,
  }
  process.send?.(usage)
})
