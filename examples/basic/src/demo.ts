// Sends the same requests to the four apps and prints the answers. Exits with 1 if they disagree.
import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { server as Express } from './apps/express.ts'
import { server as Fastify } from './apps/fastify.ts'
import { server as Hono } from './apps/hono.ts'
import { server as Koa } from './apps/koa.ts'

const WIDTH = 24
const servers = { Express, Koa, Hono, Fastify }

const requests = [
  { path: '/users/42', status: 200 },
  { path: '/hello/Zo%C3%AB+a%2Fb', status: 200 },
  { path: '/hello/Ada?greeting=Good+day', status: 200 },
  { path: '/books/tides/2', status: 200 },
  { path: '/users/abc', status: 400 },
  { path: '/books/unknown', status: 404 },
  { path: '/users/id%XX1', status: 400, statusOnly: 'Express and Fastify refuse it themselves' },
]

function printColumns(cells: string[]): void {
  const columns = cells.map((cell) => cell.match(new RegExp(`.{1,${WIDTH}}`, 'g')) ?? [])
  const height = Math.max(...columns.map((lines) => lines.length))
  for (let row = 0; row < height; row++) {
    console.log(`  ${columns.map((lines) => (lines[row] ?? '').padEnd(WIDTH)).join(' │ ')}`)
  }
}

const ports: number[] = []
for (const server of Object.values(servers)) {
  await once(server.listen(0, '127.0.0.1'), 'listening')
  ports.push((server.address() as AddressInfo).port)
}

for (const { path, status, statusOnly } of requests) {
  const answers = await Promise.all(
    ports.map(async (port) => {
      const response = await fetch(`http://127.0.0.1:${port}${path}`)
      const type = response.headers.get('content-type')
      return { status: response.status, type, body: await response.text() }
    }),
  )
  const alike = statusOnly || new Set(answers.map((each) => JSON.stringify(each))).size === 1
  const agree = alike && answers.every((each) => each.status === status)
  if (!agree) process.exitCode = 1

  const note = statusOnly ? ` (${statusOnly}, so only the status is compared)` : ''
  console.log(`\n${agree ? '✓' : '✗'} GET ${path}${note}`)
  printColumns(Object.keys(servers).map((name, index) => `${name}: ${answers[index]?.status}`))
  printColumns(answers.map(({ body }) => body.replace(/\s+/g, ' ').slice(0, WIDTH * 8)))
}

console.log(process.exitCode ? '\nThe frameworks disagree.' : '\nAll four frameworks agree.')
for (const server of Object.values(servers)) server.close()
