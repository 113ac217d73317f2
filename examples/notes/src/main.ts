import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { createApp } from './app.ts'
import { openDatabase } from './store.ts'

// With DATA_DIR, the notes are kept in that folder. Otherwise they last until the process ends.
const { FRAMEWORK = 'express', PORT = '3000', DATA_DIR } = process.env

try {
  if (!/^\d+$/.test(PORT)) throw new Error(`PORT must be a number, not "${PORT}"`)
  const db = await openDatabase({ dataDir: DATA_DIR })
  try {
    const closing = new AbortController()
    const server = createServer(await createApp(FRAMEWORK, db, { closing: closing.signal }))
    await once(server.listen(Number(PORT), '127.0.0.1'), 'listening')
    const stopping = Promise.race([once(process, 'SIGTERM'), once(process, 'SIGINT')])
    console.log(`Notes on ${FRAMEWORK}: http://127.0.0.1:${(server.address() as AddressInfo).port}`)

    await stopping
    // Event streams end now, and other requests run to their end.
    closing.abort()
    // Keep-alive connections would hold the server open.
    server.keepAliveTimeout = 1
    server.prependListener('request', (_req, res) => res.setHeader('connection', 'close'))
    await once(server.close(), 'close')
  } finally {
    await db.close()
  }
} catch (error) {
  console.error(`Could not run: ${(error as Error).message}`)
  process.exitCode = 1
}
