import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createApp } from './app.ts'
import { createMemoryStore } from './store.ts'

const { FRAMEWORK = 'express', PORT = '3000' } = process.env

try {
  if (!/^\d+$/.test(PORT)) throw new Error(`PORT must be a number, not "${PORT}"`)
  const server = createServer(await createApp(FRAMEWORK, createMemoryStore()))
  await once(server.listen(Number(PORT), '127.0.0.1'), 'listening')
  console.log(`Notes on ${FRAMEWORK}: http://127.0.0.1:${(server.address() as AddressInfo).port}`)
} catch (error) {
  console.error(`Could not start: ${(error as Error).message}`)
  process.exitCode = 1
}
